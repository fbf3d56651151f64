package dev.millwright.assembly.joint;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.units.Size;
import dev.millwright.model.body.PlaneDistance;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares the distance between a housing's bores with the centre distance that a mesh's backlash was worked out for.
 */
final class BoreSpacingCheck {
    /** One spacing of a part that is made, as it lies in the assembly. */
    private record HousingSpacing(Arrangement.Instance housing, PlaneDistance spacing) {}

    private BoreSpacingCheck() {}

    /** A warning for each part that is made with a bore on both gears' axes, and lets them stray further than the mesh does. */
    static List<Check> checks(List<Arrangement.PlacedMesh> meshes, List<Arrangement.Instance> instances) {
        if (meshes.isEmpty()) {
            return List.of();
        }
        List<HousingSpacing> spacings = instances.stream()
                .filter(housing -> !housing.part().existing())
                .flatMap(housing -> housing.part().body().spacings().stream()
                        .map(spacing -> new HousingSpacing(housing, spacing.placed(housing.placement()))))
                .toList();
        return meshes.stream()
                .flatMap(meshed -> warnings(meshed, instances, spacings))
                .toList();
    }

    private static Stream<Check> warnings(
            Arrangement.PlacedMesh meshed, List<Arrangement.Instance> instances, List<HousingSpacing> spacings) {
        GearMesh mesh = meshed.mesh();
        Optional<Size> needed = mesh.meshing().centreDistance().map(size -> size.rounded(3));
        if (needed.isEmpty()) {
            return Stream.empty();
        }
        Placement first = meshed.frame(instances, true);
        Placement second = meshed.frame(instances, false);
        return spacings.stream()
                .filter(held -> isLooser(held.spacing().size(), needed.get()))
                .filter(held -> held.spacing().spans(first.origin(), second.origin(), MeshPlacing.AGREED))
                .filter(held -> hasBore(held.housing(), first) && hasBore(held.housing(), second))
                .map(held -> warning(mesh, needed.get(), held));
    }

    /** Whether the two are one length, and the first may lie outside the second's limits. */
    private static boolean isLooser(Size held, Size needed) {
        Interval allowed = needed.deviations().orElseThrow().grown(Precision.ROUNDING);
        return Math.abs(held.nominal() - needed.nominal()) <= MeshPlacing.AGREED
                && held.deviations().filter(allowed::contains).isEmpty();
    }

    private static boolean hasBore(Arrangement.Instance housing, Placement axis) {
        return housing.part().body().seats().stream()
                .filter(seat -> seat.step().internal())
                .flatMap(seat -> seat.frames().stream())
                .anyMatch(frame -> housing.placement().place(frame).isCoaxial(axis));
    }

    private static Check warning(GearMesh mesh, Size needed, HousingSpacing held) {
        String housing = held.housing().part().name();
        return BuiltInCheck.BORE_SPACING
                .warn("the backlash holds for a centre distance of " + needed + ", but '" + housing + "' has its bores "
                        + held.spacing().size()
                        + " apart; give the same size in its 'lengths' and as the mesh's 'centre_distance'")
                .on(mesh.name(), List.of(housing));
    }
}
