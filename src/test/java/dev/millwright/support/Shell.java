package dev.millwright.support;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** An STL's triangles in a tree of boxes, to find where two surfaces pass through each other. Touching does not count. */
public final class Shell {
    /** In mm; above the rounding of 32-bit corners. */
    private static final double TOUCH = 1e-3;

    private static final int LEAF = 8;
    private static final Vec3 SKEW = new Vec3(1, 0.618, 0.382);

    private final Node root;

    private record Node(Vec3 low, Vec3 high, List<Node> halves, List<Vec3[]> faces) {}

    public Shell(StlFile stl) {
        root = node(stl.faces());
    }

    private static Node node(List<Vec3[]> faces) {
        Vec3 low = faces.get(0)[0];
        Vec3 high = low;
        for (Vec3[] face : faces) {
            for (int i = 0; i < 3; i++) {
                low = least(low, face[i]);
                high = most(high, face[i]);
            }
        }
        if (faces.size() <= LEAF) {
            return new Node(low, high, List.of(), faces);
        }
        Vec3 along = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .max(Comparator.comparingDouble(
                        axis -> spread(faces, face -> middle(face).dot(axis))))
                .orElseThrow();
        List<Vec3[]> sorted = new ArrayList<>(faces);
        sorted.sort(Comparator.comparingDouble(face -> middle(face).dot(along)));
        int half = sorted.size() / 2;
        return new Node(
                low,
                high,
                List.of(node(sorted.subList(0, half)), node(sorted.subList(half, sorted.size()))),
                List.of());
    }

    private static Vec3 middle(Vec3[] face) {
        return face[0].plus(face[1]).plus(face[2]);
    }

    private static double spread(List<Vec3[]> faces, ToDoubleFunction<Vec3[]> place) {
        return faces.stream().mapToDouble(place).max().orElseThrow()
                - faces.stream().mapToDouble(place).min().orElseThrow();
    }

    private static Vec3 least(Vec3 one, Vec3 other) {
        return new Vec3(Math.min(one.x(), other.x()), Math.min(one.y(), other.y()), Math.min(one.z(), other.z()));
    }

    private static Vec3 most(Vec3 one, Vec3 other) {
        return new Vec3(Math.max(one.x(), other.x()), Math.max(one.y(), other.y()), Math.max(one.z(), other.z()));
    }

    /** A place, in this one's frame, where the two pierce each other once the other is moved into that frame. */
    public Optional<Vec3> clash(Shell other, Placement motion) {
        return piercedBy(other.root, motion)
                .or(() -> other.piercedBy(root, motion.inverse()).map(motion::point));
    }

    private Optional<Vec3> piercedBy(Node theirs, Placement motion) {
        Vec3 centre = motion.point(theirs.low().toward(theirs.high(), 0.5));
        Vec3 half = theirs.high().minus(theirs.low()).times(0.5);
        Vec3 reach = absolute(motion.x())
                .times(half.x())
                .along(absolute(motion.y()), half.y())
                .along(absolute(motion.z()), half.z());
        if (!reaches(root, centre.minus(reach), centre.plus(reach))) {
            return Optional.empty();
        }
        for (Vec3[] face : theirs.faces()) {
            for (int i = 0; i < 3; i++) {
                Vec3 from = motion.point(face[i]);
                Vec3 to = motion.point(face[(i + 1) % 3]);
                // The triangle beyond has the same side the other way round.
                Optional<Vec3> hit = from.dot(SKEW) < to.dot(SKEW)
                        ? pierced(root, from, to, least(from, to), most(from, to))
                        : Optional.empty();
                if (hit.isPresent()) {
                    return hit;
                }
            }
        }
        return theirs.halves().stream()
                .flatMap(part -> piercedBy(part, motion).stream())
                .findFirst();
    }

    private static Vec3 absolute(Vec3 way) {
        return most(way, way.times(-1));
    }

    private static boolean meets(Node node, Vec3 low, Vec3 high) {
        return low.x() <= node.high().x()
                && low.y() <= node.high().y()
                && low.z() <= node.high().z()
                && high.x() >= node.low().x()
                && high.y() >= node.low().y()
                && high.z() >= node.low().z();
    }

    private static boolean reaches(Node node, Vec3 low, Vec3 high) {
        return meets(node, low, high)
                && (node.halves().isEmpty()
                        || reaches(node.halves().get(0), low, high)
                        || reaches(node.halves().get(1), low, high));
    }

    private static Optional<Vec3> pierced(Node node, Vec3 from, Vec3 to, Vec3 low, Vec3 high) {
        if (!meets(node, low, high)) {
            return Optional.empty();
        }
        for (Vec3[] face : node.faces()) {
            double before = from.minus(face[0]).dot(face[3]);
            double after = to.minus(face[0]).dot(face[3]);
            if (Math.min(before, after) < -TOUCH && Math.max(before, after) > TOUCH) {
                Vec3 point = from.toward(to, before / (before - after));
                if (isWithin(face, point)) {
                    return Optional.of(point);
                }
            }
        }
        for (Node half : node.halves()) {
            Optional<Vec3> hit = pierced(half, from, to, low, high);
            if (hit.isPresent()) {
                return hit;
            }
        }
        return Optional.empty();
    }

    private static boolean isWithin(Vec3[] face, Vec3 point) {
        for (int i = 0; i < 3; i++) {
            Vec3 way = face[(i + 1) % 3].minus(face[i]).unit();
            if (way.cross(point.minus(face[i])).dot(face[3]) < TOUCH) {
                return false;
            }
        }
        return true;
    }
}
