package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Box3;
import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.brep.Wireframe.WireEdge;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the points at which a curved edge just touches other edges in a way that STEP readers cannot follow. */
record DegenerateVertices(Wireframe frame, Predicate<WireEdge> judged) {
    /** A curved face within this distance, in mm, is too small to tell its inside from its outside. */
    private static final double SPECK = 0.025;

    /** A point that is three vertices at once. */
    Optional<Vec3> triplePoint() {
        BoxTree<Vec3> tree = BoxTree.of(frame.vertices(), vertex -> new Box3(vertex, vertex));
        return frame.wires().stream()
                .filter(judged)
                .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                .distinct()
                .map(frame.vertices()::get)
                .filter(place -> tree.near(new Box3(place, place).grown(Precision.ROUNDING))
                                .size()
                        > 2)
                .findFirst();
    }

    /** A corner of the face, if the face is only a speck between fitted curves. */
    Optional<Vec3> speck(int face) {
        List<WireEdge> border =
                frame.edges(face).stream().map(frame.wires()::get).toList();
        return border.stream()
                .filter(wire -> wire.trimmed().curve() instanceof EdgeCurve.BSplineCurve && judged.test(wire))
                .findFirst()
                .map(wire -> wire.trimmed().start())
                .filter(corner -> border.stream()
                        .allMatch(wire -> wire.trimmed().atFraction(0.5).distance(corner) < SPECK
                                && wire.trimmed().start().distance(corner) < SPECK));
    }

    /** A vertex that a cylinder's border comes back to, if it lies in line with the seam, or on a whole rim that has no seam. */
    Optional<Vec3> onSeam(int face) {
        Map<Boolean, List<WireEdge>> bySeam = frame.edges(face).stream()
                .map(frame.wires()::get)
                .collect(Collectors.partitioningBy(wire -> wire.left() == wire.right()));
        List<WireEdge> seams = bySeam.getOrDefault(true, List.of());
        List<WireEdge> border = bySeam.getOrDefault(false, List.of());
        return border.stream()
                .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                .collect(Collectors.groupingBy(vertex -> vertex, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(ends -> ends.getValue() > 2)
                .map(Map.Entry::getKey)
                .filter(vertex -> seams.isEmpty()
                        ? isOnWholeRim(vertex, border)
                        : seams.stream()
                                .anyMatch(seam -> isInLine(frame.vertices().get(vertex), seam.trimmed())))
                .map(frame.vertices()::get)
                .findFirst();
    }

    private static boolean isOnWholeRim(int vertex, List<WireEdge> border) {
        List<WireEdge> meeting = border.stream()
                .filter(wire -> wire.from() == vertex || wire.to() == vertex)
                .toList();
        return meeting.stream()
                        .anyMatch(wire ->
                                wire.from() == wire.to() && wire.trimmed().curve() instanceof EdgeCurve.Conic)
                && meeting.stream().anyMatch(wire -> wire.trimmed().curve() instanceof EdgeCurve.BSplineCurve);
    }

    private static boolean isInLine(Vec3 place, TrimmedCurve seam) {
        return !seam.endsNear(place, SPECK)
                && place.minus(seam.start())
                                .cross(seam.end().minus(seam.start()).unit())
                                .length()
                        < Precision.LAST_DECIMAL;
    }
}
