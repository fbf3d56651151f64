package dev.millwright.brep;

import dev.millwright.measure.BoxTree;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the points at which a curved edge just touches other edges in a way that STEP readers cannot follow. */
record Knots(Wireframe frame, Predicate<Wireframe.Wire> judged) {
    /** A curved face within this distance, in mm, is too small to tell its inside from its outside. */
    private static final double SPECK = 0.025;

    private static final double IN_LINE = 1e-4;

    /** A point that is three vertices at once. */
    Optional<Vec3> triplePoint() {
        BoxTree.Builder boxes = new BoxTree.Builder();
        frame.vertices().forEach(vertex -> boxes.add(vertex, vertex));
        BoxTree tree = boxes.build();
        Vec3 reach = new Vec3(1, 1, 1).times(Numbers.EPSILON);
        return frame.wires().stream()
                .filter(judged)
                .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                .distinct()
                .map(frame.vertices()::get)
                .filter(place -> {
                    List<Integer> near = new ArrayList<>();
                    tree.each(place.minus(reach), place.plus(reach), near::add);
                    return near.size() > 2;
                })
                .findFirst();
    }

    /** A corner of the face, if the face is only a speck between fitted curves. */
    Optional<Vec3> speck(int face) {
        List<Wireframe.Wire> border =
                frame.edges(face).stream().map(frame.wires()::get).toList();
        return border.stream()
                .filter(wire -> wire.course().track() instanceof Track.Spline && judged.test(wire))
                .findFirst()
                .map(wire -> wire.course().start())
                .filter(corner -> border.stream()
                        .allMatch(wire -> wire.course().atFraction(0.5).distance(corner) < SPECK
                                && wire.course().start().distance(corner) < SPECK));
    }

    /** A vertex that a cylinder's border comes back to, if it lies in line with the seam, or on a whole rim that has no seam. */
    Optional<Vec3> onSeam(int face) {
        Map<Boolean, List<Wireframe.Wire>> bySeam = frame.edges(face).stream()
                .map(frame.wires()::get)
                .collect(Collectors.partitioningBy(wire -> wire.left() == wire.right()));
        List<Wireframe.Wire> seams = bySeam.getOrDefault(true, List.of());
        List<Wireframe.Wire> border = bySeam.getOrDefault(false, List.of());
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
                                .anyMatch(seam -> isInLine(frame.vertices().get(vertex), seam.course())))
                .map(frame.vertices()::get)
                .findFirst();
    }

    private static boolean isOnWholeRim(int vertex, List<Wireframe.Wire> border) {
        List<Wireframe.Wire> meeting = border.stream()
                .filter(wire -> wire.from() == vertex || wire.to() == vertex)
                .toList();
        return meeting.stream()
                        .anyMatch(wire ->
                                wire.from() == wire.to() && wire.course().track() instanceof Track.Conic)
                && meeting.stream().anyMatch(wire -> wire.course().track() instanceof Track.Spline);
    }

    private static boolean isInLine(Vec3 place, Course seam) {
        return !seam.endsNear(place, SPECK)
                && place.minus(seam.start())
                                .cross(seam.end().minus(seam.start()).unit())
                                .length()
                        < IN_LINE;
    }
}
