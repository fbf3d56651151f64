package dev.millwright.flat;

import dev.millwright.body.Spacing;
import dev.millwright.measure.Groups;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The lengths of a block that its sheet gives before any other. */
final class Spacings {
    private record Plane(Axis axis, double level) {}

    private Spacings() {}

    /** Those that the file gives, and then those between precise bores. */
    static List<Prismatic.Distance> wanted(Prismatic block) {
        return Stream.concat(block.distances.stream(), PreciseBores.spacings(block).stream())
                .toList();
    }

    /** As on the sheet, a distance is left out if those before it settle it. */
    static List<Spacing> of(Prismatic block) {
        List<Prismatic.Distance> wanted = wanted(block);
        Map<Plane, Integer> planes = new HashMap<>();
        ToIntFunction<Plane> number = plane -> planes.computeIfAbsent(plane, unused -> planes.size());
        Groups joined = new Groups(2 * wanted.size());
        List<Spacing> spacings = new ArrayList<>();
        for (Prismatic.Distance distance : wanted) {
            double low = Ordinates.key(distance.between().low());
            double high = Ordinates.key(distance.between().high());
            int one = number.applyAsInt(new Plane(distance.axis(), low));
            int other = number.applyAsInt(new Plane(distance.axis(), high));
            if (joined.root(one) != joined.root(other)) {
                joined.join(one, other);
                Vec3 way = distance.axis().unit();
                spacings.add(new Spacing(way.times(low), way.times(high), distance.size()));
            }
        }
        return spacings;
    }
}
