package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A solid's tooth flanks, seen along z. One is fitted for each side of each set of teeth, and turned for the rest. */
final class FlankOutlines {
    private final IdentityHashMap<Surface, FlankSet> families = new IdentityHashMap<>();
    private final Map<Surface.ToothFlank, FlankSet> unturned = new HashMap<>();
    private final Map<FlankSet, FlankArcs> fitted = new HashMap<>();
    private final IdentityHashMap<Surface, FlankArcs> turned = new IdentityHashMap<>();

    /** The flanks that differ only by their turn. */
    private static final class FlankSet {
        private final Surface.ToothFlank first;

        /** The mesh's points on the first, in their chart. */
        private final List<Vec2> points = new ArrayList<>();

        /** Of them all, since a hole may have cut the first short. */
        private double lowest = Double.MAX_VALUE;

        private double highest;

        FlankSet(Surface.ToothFlank first) {
            this.first = first;
        }

        void add(Surface.ToothFlank flank, Vec3 point) {
            Vec2 chart = flank.space().chart(point.meridian());
            double height = chart.y() < Precision.ROUNDING ? 0 : chart.y();
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
            if (flank.turn() == first.turn()) {
                points.add(new Vec2(chart.x(), height));
            }
        }

        boolean isStraight() {
            return points.stream().distinct().allMatch(chart -> {
                Vec2 level = new Vec2(points.get(0).x(), chart.y());
                return seen(chart).distance(seen(level)) < Precision.COINCIDENT;
            });
        }

        private Vec2 seen(Vec2 chart) {
            return first.space().point(first.side(), chart).xy();
        }

        FlankArcs fit() {
            return FlankArcs.of(first.space(), first.side(), points.get(0).x(), new Interval(lowest, highest));
        }
    }

    FlankOutlines(Solid solid) {
        for (Mesh.Triangle triangle : solid.mesh().triangles()) {
            if (triangle.tag().surface() instanceof Surface.ToothFlank flank) {
                FlankSet family = familyOf(flank);
                solid.mesh().corners(triangle).forEach(corner -> family.add(flank, corner));
            }
        }
    }

    private FlankSet familyOf(Surface.ToothFlank flank) {
        FlankSet family = families.get(flank);
        if (family == null) {
            Surface.ToothFlank sort = new Surface.ToothFlank(flank.space(), flank.side(), 0);
            family = unturned.computeIfAbsent(sort, unused -> new FlankSet(flank));
            families.put(flank, family);
        }
        return family;
    }

    /** Whether each is the same at every z: no helix, no cone, and no running out into a hub. */
    boolean areStraight() {
        return unturned.values().stream().allMatch(FlankSet::isStraight);
    }

    FlankArcs arcs(Surface.ToothFlank flank) {
        return turned.computeIfAbsent(
                flank,
                unused -> fitted.computeIfAbsent(familyOf(flank), FlankSet::fit).turned(flank.turn()));
    }
}
