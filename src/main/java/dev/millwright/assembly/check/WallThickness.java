package dev.millwright.assembly.check;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.CheckSite;
import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Surface;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.model.body.Body;
import dev.millwright.model.part.Part;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a solid's thinnest wall: the least metal between two faces that look away from each other and share no edge. */
public final class WallThickness {
    /** Faces are the two sides of a wall if they are within 37° of parallel, as a drill's point and a flat are. */
    private static final double OPPOSED = 0.8;

    /** A wall is too thin under this, in mm, or in a small part under the share of its size that follows. */
    private static final double THINNEST = 0.5;

    private static final double SHARE = 0.02;

    private final Solid solid;
    private final Mesh mesh;
    private final Set<List<Integer>> neighbours = new HashSet<>();
    private final List<Vec3> normals;
    private Optional<ThinWall> thinnest = Optional.empty();
    private double limit;

    /** The metal between two features, at a point of the first. */
    record ThinWall(double thickness, FeatureId feature, FeatureId other, Vec3 point, Vec3 normal) {}

    private WallThickness(Solid solid, List<Vec3> normals, double limit) {
        this.solid = solid;
        this.limit = limit;
        mesh = solid.mesh();
        this.normals = normals;
        for (int i = 0; i < normals.size(); i++) {
            for (int side = 0; side < 3; side++) {
                int beyond = solid.faceOf(solid.neighbour(i, side));
                if (beyond != solid.faceOf(i)) {
                    neighbours.add(List.of(solid.faceOf(i), beyond));
                }
            }
        }
    }

    /** The thinnest under a limit, if there is one. */
    static Optional<ThinWall> under(double limit, Solid solid, List<Vec3> normals, List<List<Integer>> faces) {
        return new WallThickness(solid, normals, limit).search(faces);
    }

    /** A warning if a part that is made has a wall too thin to cut. Its whole thickness is that of its stock, and no wall. */
    public static Optional<Check> check(Part part, Solid drawn) {
        Body body = part.body();
        double size = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .mapToDouble(way -> body.reach(way) + body.reach(way.times(-1)))
                .sorted()
                .toArray()[1];
        double least = Math.min(THINNEST, SHARE * size);
        return under(least - 1e-6, drawn, CollisionBody.normals(drawn.mesh()), CollisionBody.faces(drawn))
                .filter(wall -> wall.thickness()
                        < body.reach(wall.normal()) + body.reach(wall.normal().times(-1)) - Collisions.TOUCH)
                .map(wall -> BuiltInCheck.WALL
                        .warn("the wall between '" + wall.feature() + "' and '" + wall.other() + "' is "
                                + Numbers.upTo(wall.thickness(), 2) + " thick at " + Collisions.place(wall.point())
                                + ", and would break through or bend as it is cut; leave at least "
                                + Numbers.up(least, 1))
                        .at(new CheckSite.PartPoint(wall.point()))
                        .onPart(part.name()));
    }

    private Optional<ThinWall> search(List<List<Integer>> faces) {
        List<Vec3[]> boxes = faces.stream().map(this::box).toList();
        BoxTree.Builder builder = new BoxTree.Builder();
        boxes.forEach(box -> builder.add(box[0], box[1]));
        BoxTree tree = builder.build();
        Map<Integer, BoxTree> trees = new HashMap<>();
        for (int face = 0; face < faces.size(); face++) {
            int own = face;
            Vec3 margin = new Vec3(limit, limit, limit);
            tree.each(boxes.get(own)[0].minus(margin), boxes.get(own)[1].plus(margin), other -> {
                boolean smaller = faces.get(own).size() < faces.get(other).size()
                        || (faces.get(own).size() == faces.get(other).size() && own <= other);
                if (smaller && !neighbours.contains(List.of(own, other)) && couldBeNear(own, other)) {
                    BoxTree triangles = trees.computeIfAbsent(other, unused -> tree(faces.get(other)));
                    faces.get(own).forEach(triangle -> measure(triangle, faces.get(other), triangles));
                }
            });
        }
        return thinnest;
    }

    private Vec3[] box(List<Integer> triangles) {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int triangle : triangles) {
            for (int corner = 0; corner < 3; corner++) {
                mesh.points().get(mesh.triangles().get(triangle).corner(corner)).expandBounds(low, high);
            }
        }
        return new Vec3[] {new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2])};
    }

    private BoxTree tree(List<Integer> triangles) {
        BoxTree.Builder builder = new BoxTree.Builder();
        triangles.stream().map(triangle -> box(List.of(triangle))).forEach(box -> builder.add(box[0], box[1]));
        return builder.build();
    }

    /** Planes and cylinders are measured from their exact sizes. A face is its own other side only if it is a thin pin. */
    private boolean couldBeNear(int one, int other) {
        Surface first = solid.faces().get(one).surface();
        Surface second = solid.faces().get(other).surface();
        if (one == other) {
            return first instanceof Surface.Cylinder pin && 2 * pin.radius() < limit;
        }
        if (first instanceof Surface.Plane plane && second instanceof Surface.Plane facing) {
            double lean = Math.abs(plane.normal().dot(facing.normal()));
            return lean > OPPOSED
                    && (lean < 1 - 1e-9
                            || Math.abs(plane.distance(facing.normal().times(facing.offset()))) < limit - 1e-6);
        }
        if (first instanceof Surface.Cylinder round
                && second instanceof Surface.Cylinder facing
                && round.axis().cross(facing.axis()).length() < 1e-9) {
            double apart =
                    round.origin().minus(facing.origin()).cross(round.axis()).length();
            return Math.max(
                            apart - round.radius() - facing.radius(),
                            Math.abs(round.radius() - facing.radius()) - apart)
                    < limit;
        }
        return !isEndOf(first, second) && !isEndOf(second, first);
    }

    private static boolean isEndOf(Surface one, Surface other) {
        return one instanceof Surface.Plane plane
                && other instanceof Surface.Cylinder round
                && Math.abs(plane.normal().dot(round.axis())) > OPPOSED;
    }

    /** Casts a ray into the metal along one triangle's normal. */
    private void measure(int triangle, List<Integer> others, BoxTree tree) {
        Vec3 normal = normals.get(triangle);
        Vec3[] box = box(List.of(triangle));
        Vec3 inward = normal.times(-limit);
        Vec3 low = box[0].plus(new Vec3(Math.min(0, inward.x()), Math.min(0, inward.y()), Math.min(0, inward.z())));
        Vec3 high = box[1].plus(new Vec3(Math.max(0, inward.x()), Math.max(0, inward.y()), Math.max(0, inward.z())));
        tree.each(low, high, index -> {
            int other = others.get(index);
            if (normal.dot(normals.get(other)) < -OPPOSED) {
                measure(triangle, other);
            }
        });
    }

    private void measure(int triangle, int other) {
        Placement sight = Placement.of(Vec3.ZERO, normals.get(triangle).anyPerpendicular(), normals.get(triangle));
        Placement seen = sight.inverse();
        ProjectedTriangle near = ProjectedTriangle.of(mesh, triangle, seen);
        ProjectedTriangle far = ProjectedTriangle.of(mesh, other, seen);
        if (near.isSliver() || far.isSliver() || far.low.z() > near.low.z() || !near.covers(far, 1e-3)) {
            return;
        }
        for (Vec2 corner : near.shared(far)) {
            double thickness = near.at(corner).z() - far.at(corner).z();
            if (thickness > 1e-4 && thickness < limit) {
                limit = thickness;
                thinnest = Optional.of(new ThinWall(
                        thickness,
                        mesh.triangles().get(triangle).tag().feature(),
                        mesh.triangles().get(other).tag().feature(),
                        sight.point(near.at(corner)),
                        normals.get(triangle)));
            }
        }
    }
}
