package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rings of vertices that the teeth have already fixed, by the profile point at which the teeth end. */
record SharedRings(Map<Vec2, List<Vec3>> rings) {
    Optional<List<Vec3>> at(Vec2 point) {
        for (Map.Entry<Vec2, List<Vec3>> ring : rings.entrySet()) {
            if (ring.getKey().distance(point) < Precision.COINCIDENT) {
                return Optional.of(ring.getValue());
            }
        }
        return Optional.empty();
    }

    /**
     * The same, where each point that lies within reach of a ring's gets a ring with the same angles. On so narrow a
     * ledge, as between a root and a neck just under it, the chords of unlike rings would cross.
     *
     * @param sides the corners of each side of the profile
     */
    SharedRings carriedAlong(List<List<Vec2>> sides, double reach) {
        for (List<Vec2> side : rings.isEmpty() ? List.<List<Vec2>>of() : sides) {
            for (int i = 1; i < side.size(); i++) {
                boolean forward = at(side.get(i - 1)).isPresent();
                Vec2 known = side.get(forward ? i - 1 : i);
                Vec2 next = side.get(forward ? i : i - 1);
                if (known.distance(next) < reach
                        && next.y() > reach
                        && at(known).isPresent()
                        && at(next).isEmpty()) {
                    return with(known, next).carriedAlong(sides, reach);
                }
            }
        }
        return this;
    }

    private SharedRings with(Vec2 known, Vec2 next) {
        double scale = next.y() / known.y();
        Map<Vec2, List<Vec3>> more = new LinkedHashMap<>(rings);
        more.put(
                next,
                at(known).orElseThrow().stream()
                        .map(point -> new Vec3(scale * point.x(), scale * point.y(), next.x()))
                        .toList());
        return new SharedRings(more);
    }
}
