package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.UnionFind;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.util.Lists;
import dev.millwright.model.body.PlaneDistance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The lengths of a block that its sheet gives before any other. */
final class BlockDistances {
    private record AxisPlane(Axis axis, double level) {}

    private BlockDistances() {}

    /** Those that the file gives, and then those between precise bores. */
    static List<PrismaticBody.AxisDistance> wanted(PrismaticBody block) {
        return Lists.concat(block.distances, PreciseBores.spacings(block));
    }

    /** As on the sheet, a distance is left out if those before it settle it. */
    static List<PlaneDistance> of(PrismaticBody block) {
        List<PrismaticBody.AxisDistance> wanted = wanted(block);
        Map<AxisPlane, Integer> planes = new HashMap<>();
        ToIntFunction<AxisPlane> number = plane -> planes.computeIfAbsent(plane, unused -> planes.size());
        UnionFind joined = new UnionFind(2 * wanted.size());
        List<PlaneDistance> spacings = new ArrayList<>();
        for (PrismaticBody.AxisDistance distance : wanted) {
            double low = Ordinates.key(distance.between().low());
            double high = Ordinates.key(distance.between().high());
            int one = number.applyAsInt(new AxisPlane(distance.axis(), low));
            int other = number.applyAsInt(new AxisPlane(distance.axis(), high));
            if (joined.root(one) != joined.root(other)) {
                joined.join(one, other);
                Vec3 way = distance.axis().unit();
                spacings.add(new PlaneDistance(way.times(low), way.times(high), distance.size()));
            }
        }
        return spacings;
    }
}
