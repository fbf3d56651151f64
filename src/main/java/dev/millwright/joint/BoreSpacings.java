package dev.millwright.joint;

import dev.millwright.body.Spacing;
import dev.millwright.measure.Check;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;
import dev.millwright.measure.Status;
import dev.millwright.turned.Seated;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds the distance between a housing's bores to the centre distance that a mesh's backlash was worked out for. */
final class BoreSpacings {
    private BoreSpacings() {}

    /** A warning for each part that is made with a bore on both gears' axes, and lets them stray further than the mesh does. */
    static List<Check> checks(Arrangement.Meshed meshed, List<Arrangement.Instance> instances) {
        GearMesh mesh = meshed.mesh();
        Optional<Size> needed = mesh.meshing().centreDistance().map(size -> size.rounded(3));
        if (needed.isEmpty()) {
            return List.of();
        }
        Placement first =
                instances.get(meshed.first()).placement().place(mesh.first().frame());
        Placement second =
                instances.get(meshed.second()).placement().place(mesh.second().frame());
        List<Check> warnings = new ArrayList<>();
        for (Arrangement.Instance housing : instances) {
            for (Spacing spacing : housing.part().body().spacings()) {
                if (isLooser(spacing.size(), needed.get())
                        && !housing.part().existing()
                        && spacing.placed(housing.placement())
                                .spans(first.origin(), second.origin(), MeshPlacing.AGREED)
                        && hasBore(housing, first)
                        && hasBore(housing, second)) {
                    warnings.add(warning(mesh, needed.get(), housing.part().name(), spacing.size()));
                }
            }
        }
        return warnings;
    }

    /** Whether the two are one length, and the first may lie outside the second's limits. */
    private static boolean isLooser(Size held, Size needed) {
        Interval allowed = needed.deviations().orElseThrow().grown(Numbers.EPSILON);
        return Math.abs(held.nominal() - needed.nominal()) <= MeshPlacing.AGREED
                && held.deviations().filter(allowed::contains).isEmpty();
    }

    private static boolean hasBore(Arrangement.Instance housing, Placement axis) {
        return housing.part().body() instanceof Seated seated
                && seated.seats().stream()
                        .filter(seat -> seat.step().internal())
                        .flatMap(seat -> seat.frames().stream())
                        .anyMatch(frame -> housing.placement().place(frame).isCoaxial(axis));
    }

    private static Check warning(GearMesh mesh, Size needed, String housing, Size held) {
        return new Check(
                "bore_spacing",
                mesh.name(),
                Status.WARN,
                "the backlash holds for a centre distance of " + needed + ", but '" + housing + "' has its bores "
                        + held + " apart; give the same size in its 'lengths' and as the mesh's 'centre_distance'",
                List.of(housing));
    }
}
