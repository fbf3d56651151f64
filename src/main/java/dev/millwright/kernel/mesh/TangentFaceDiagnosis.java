package dev.millwright.kernel.mesh;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the cause of an unsound mesh in the design: two features whose exact faces touch just where it is flawed. */
final class TangentFaceDiagnosis {
    /** Two faces closer than this, in mm, have nothing between them that could be made. */
    private static final double HAIR = Precision.HAIRLINE;

    /** The sine of the angle up to which two faces lie along each other. */
    private static final double ALONGSIDE = 0.02;

    private TangentFaceDiagnosis() {}

    static Optional<Refusal> diagnose(Mesh mesh) {
        Map<Vec3, Set<FaceTag>> tags = new HashMap<>();
        SortedSet<Integer> flaws = flaws(mesh);
        flaws.forEach(number -> tags.put(spot(mesh, number), new LinkedHashSet<>()));
        for (Mesh.Triangle triangle : mesh.triangles()) {
            for (DirectedEdge side : triangle.sides()) {
                Optional.ofNullable(tags.get(spot(mesh, side.from()))).ifPresent(near -> near.add(triangle.tag()));
            }
        }
        return flaws.stream()
                .flatMap(number ->
                        tangency(
                                List.copyOf(tags.getOrDefault(spot(mesh, number), Set.of())),
                                mesh.points().get(number))
                                .stream())
                .findFirst();
    }

    /** The point's cell in a grid of {@link #HAIR}, so that close points share a key. */
    private static Vec3 spot(Mesh mesh, int number) {
        Vec3 hairs = mesh.points().get(number).times(1 / HAIR);
        return new Vec3(Math.round(hairs.x()), Math.round(hairs.y()), Math.round(hairs.z()));
    }

    /** The ends of each side that is shared twice over or not at all, and the corners of slivers. */
    private static SortedSet<Integer> flaws(Mesh mesh) {
        Map<DirectedEdge, Integer> uses = new HashMap<>();
        SortedSet<Integer> flaws = new TreeSet<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            triangle.sides().forEach(side -> uses.merge(side, 1, Integer::sum));
            if (SliverRemover.isFlat(mesh, triangle)) {
                flaws.addAll(List.of(triangle.a(), triangle.b(), triangle.c()));
            }
        }
        uses.forEach((side, count) -> {
            if (count > 1 || !uses.containsKey(side.reversed())) {
                flaws.addAll(List.of(side.from(), side.to()));
            }
        });
        Map<Vec3, Integer> rounded = new HashMap<>();
        for (DirectedEdge side : uses.keySet()) {
            Integer twin =
                    rounded.putIfAbsent(SliverRemover.rounded(mesh.points().get(side.from())), side.from());
            if (twin != null && twin != side.from()) {
                flaws.addAll(List.of(twin, side.from()));
            }
        }
        return flaws;
    }

    private static Optional<Refusal> tangency(List<FaceTag> near, Vec3 place) {
        for (int i = 0; i < near.size(); i++) {
            for (FaceTag other : near.subList(0, i)) {
                if (touch(near.get(i), other, place)) {
                    return Optional.of(new Refusal(
                            "two faces just touch at " + place.text(2) + ", where '" + other.feature()
                                    + "' and '" + near.get(i).feature() + "' are less than " + Numbers.plain(HAIR)
                                    + " apart",
                            "move or resize one, to leave some metal or to break through"));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean touch(FaceTag one, FaceTag other, Vec3 place) {
        Surface first = one.surface();
        Surface second = other.surface();
        if (first.coincides(second) || first instanceof Surface.ToothFlank || second instanceof Surface.ToothFlank) {
            return false;
        }
        Vec3 onFirst = place.along(first.gradient(place), -first.distance(place));
        return !one.feature().equals(other.feature())
                && Math.abs(second.distance(onFirst)) < HAIR
                && first.gradient(onFirst).cross(second.gradient(onFirst)).length() < ALONGSIDE;
    }
}
