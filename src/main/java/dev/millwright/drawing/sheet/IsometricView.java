package dev.millwright.drawing.sheet;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.LineType;
import dev.millwright.base.util.Lazy;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.sheet.SheetComposer.SheetPlan;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.projection.Projection;
import dev.millwright.model.callout.PartView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A small pictorial view. Its space on the sheet is reserved first, and its lines are computed only if a page is
 * wanted.
 */
final class IsometricView {
    /** The view is no larger than this, in mm on A3, and is left out where the room for it is under a third as large. */
    private static final double LARGEST = 75;

    /** A part that is this many times longer than it is thick gets none. */
    private static final double THREADLIKE = 25;

    private IsometricView() {}

    /** Keeps room on the first sheet for the real solid, which lies within the drawn one. */
    static Optional<Supplier<List<Ink>>> reserve(Solid drawn, Supplier<Solid> real, PartView view, SheetPlan plan) {
        Placement principal = view.eye();
        Box side = extent(drawn, principal);
        if (side.width() >= THREADLIKE * side.height()) {
            return Optional.empty();
        }
        // A gear turns its hub or its cones to the viewer, and any other part its start.
        boolean gear = view.sectionDepth().isPresent() && !view.unhatched().isEmpty();
        Vec3 toward = principal.direction(new Vec3(gear ? 1 : -1, 1, 1).unit());
        Placement eye = Placement.of(Vec3.ZERO, principal.y().cross(toward).unit(), toward);
        Box own = extent(drawn, eye);
        double size = Math.max(own.width(), own.height());
        ToDoubleFunction<Box> fitting =
                free -> Math.min((free.width() - 16) / own.width(), (free.height() - 16) / own.height());
        BlockPacker sheet = plan.sheets().get(0);
        double largest = LARGEST * Math.sqrt(plan.format().width() / SheetFormat.A3.width());
        return sheet.free().stream().max(Comparator.comparingDouble(fitting)).flatMap(free -> {
            double scale = Math.min(
                    fitting.applyAsDouble(free),
                    Math.min(largest / size, plan.paper().scale()));
            if (scale * size < 0.35 * LARGEST) {
                return Optional.empty();
            }
            Supplier<Box> place = sheet.reserve(Box.of(0, 0, scale * own.width(), scale * own.height()), free);
            return Optional.of(new Lazy<>(() -> ink(real.get(), eye, own, place.get())));
        });
    }

    private static Box extent(Solid solid, Placement eye) {
        List<Vec2> seen = new ArrayList<>();
        solid.mesh().points().forEach(point -> seen.add(new Vec2(point.dot(eye.x()), point.dot(eye.y()))));
        return Box.around(seen);
    }

    private static List<Ink> ink(Solid solid, Placement eye, Box own, Box place) {
        double scale = place.width() / own.width();
        Vec2 offset = place.lowerLeft().along(own.lowerLeft(), -scale);
        List<Curve> lines = Projection.outside(solid, eye).lines();
        // Many teeth would run together in a line of the usual width.
        LineType pen = lines.size() > 200 ? LineType.HATCH : LineType.NARROW;
        return lines.stream()
                .<Ink>map(line -> new Ink.Stroke(line.scaled(scale, offset), pen))
                .toList();
    }
}
