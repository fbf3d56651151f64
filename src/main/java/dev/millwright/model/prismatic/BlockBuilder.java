package dev.millwright.model.prismatic;

import dev.millwright.base.check.DesignLimit;
import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.standards.ScrewThread;
import dev.millwright.base.units.Size;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.SheetNote;
import dev.millwright.model.callout.SizeEquation;
import dev.millwright.model.feature.HoleForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A block that is being put together. */
final class BlockBuilder {
    final List<BlockHoles> holes = new ArrayList<>();
    final List<SheetNote> remarks = new ArrayList<>();
    final List<PrismaticBody.AxisDistance> distances = new ArrayList<>();
    final List<PrismaticBody.AxisDistance> depths = new ArrayList<>();
    final Map<String, PointPattern.PitchCircle> rings = new HashMap<>();
    final Map<String, Side> entries = new HashMap<>();
    final List<Double> sections = new ArrayList<>();
    Optional<Supplier<PrismaticBody>> otherHalf = Optional.empty();
    Optional<Weldment.WeldingSpec> welding = Optional.empty();

    /** The y that is left of a housing once it is split. */
    Interval kept = Interval.around(0, 4 * ValueType.LONGEST);

    private final List<Extrusion> lumps = new ArrayList<>();
    private int cuts;
    private int added;

    /** One diameter of a bore, down to a depth from the face or else right through. */
    record BoreStep(String name, Size diameter, Optional<Size> depth) {}

    void add(Extrusion lump) {
        if (!lump.isAdded()) {
            count(1);
        } else if (!lumps.isEmpty()) {
            added++;
            DesignLimit.ADDED.require(added);
        }
        lumps.add(lump);
    }

    /** Cuts out the inside of a box. A piece that was added within the box, as a rib or a lid is, stays. */
    void hollow(Extrusion inside) {
        Extrusion box = lumps.get(0);
        List<Extrusion> within = lumps.stream()
                .skip(1)
                .filter(lump -> lump.isAdded()
                        && Stream.of(Axis.values())
                                .allMatch(axis -> box.extent(axis).contains(lump.extent(axis))))
                .toList();
        lumps.removeAll(within);
        add(inside);
        lumps.addAll(within);
    }

    /** Refuses so many more shapes if they are too many, before any time is spent on them. */
    void count(int more) {
        cuts += more;
        DesignLimit.HOLES.require(cuts);
    }

    ExtrusionStack stack() {
        return new ExtrusionStack(List.copyOf(lumps));
    }

    Interval extent(Axis axis) {
        return axis == Axis.Y ? stack().extent(axis).intersection(kept) : stack().extent(axis);
    }

    /** A note that settles the sizes of one feature. */
    void note(String feature, CalloutText words) {
        remarks.add(new SheetNote(words, List.of(SizeEquation.of(feature))));
    }

    /** Cuts an outline in from a side, to a depth below the material round it or else right through. */
    void cutPocket(String name, Side side, Outline outline, Optional<Size> depth) {
        entries.put(name, side);
        Interval all = stack().extent(side.axis());
        double top = stack().surface(side, rim(outline))
                .orElseThrow(() -> new Refusal("'" + name + "' meets no material", "check 'at' and 'from'"));
        double floor = depth.map(size -> Numbers.tidy(top - side.sign() * size.nominal()))
                .orElse(side.opposite().end(all));
        if (depth.isPresent() && !all.grown(-ValueType.SHORTEST).contains(floor)) {
            throw new Refusal("'" + name + "' is as deep as the part", "leave its depth out to cut right through");
        }
        depth.ifPresent(size ->
                depths.add(new PrismaticBody.AxisDistance(name, side.axis(), Interval.between(top, floor), size)));
        CalloutText words = depth.map(size -> CalloutText.of("↧{}", size)).orElse(CalloutText.of("through"));
        double mouth = Overhang.clearing(stack(), side, outline, top);
        add(Extrusion.of(name, side.axis(), outline, Interval.between(mouth, floor), Extrusion.ExtrusionRole.CUT)
                .withWords(words));
    }

    /** Places just outside an outline, and just inside it. */
    private static List<Vec2> rim(Outline outline) {
        List<Vec2> places = new ArrayList<>();
        for (Curve curve : outline.curves()) {
            for (double fraction = 0.06; fraction < 1; fraction += 0.125) {
                Vec2 across = curve.at(fraction + 0.001)
                        .minus(curve.at(fraction))
                        .unit()
                        .left();
                places.addAll(List.of(
                        curve.at(fraction).along(across, 0.3),
                        curve.at(fraction).along(across, -0.3)));
            }
        }
        return places.stream().filter(outline::contains).toList();
    }

    /** Bores the steps from the deepest to the mouth, so that each depth counts from the same face. */
    void bore(Side side, PointPattern pattern, List<BoreStep> steps) {
        for (Vec2 place : pattern.places()) {
            Outline widest = Outline.circle(place, steps.get(0).diameter());
            double top = stack().surface(side, rim(widest))
                    .orElseThrow(() ->
                            new Refusal("'" + steps.get(0).name() + "' meets no material", "check 'at' and 'from'"));
            Interval all = stack().extent(side.axis());
            double reached = top;
            double start = Overhang.clearing(stack(), side, widest, top);
            for (BoreStep step : steps) {
                double floor = step.depth()
                        .map(size -> Numbers.tidy(top - side.sign() * size.nominal()))
                        .orElse(side.opposite().end(all));
                if (side.sign() * (reached - floor) < ValueType.SHORTEST || !all.contains(floor)) {
                    throw new Refusal(
                            "the depths of '" + steps.get(0).name() + "' do not rise, or pass the part",
                            "list the steps from the mouth, each with its depth from the face");
                }
                step.depth()
                        .ifPresent(size -> depths.add(new PrismaticBody.AxisDistance(
                                step.name(), side.axis(), Interval.between(top, floor), size)));
                CalloutText words =
                        step.depth().map(size -> CalloutText.of("↧{}", size)).orElse(CalloutText.of("through"));
                add(Extrusion.of(
                                step.name(),
                                side.axis(),
                                Outline.circle(place, step.diameter()),
                                Interval.between(start, floor),
                                Extrusion.ExtrusionRole.CUT)
                        .withWords(words));
                pattern.ring().ifPresent(ring -> rings.put(step.name(), ring));
                entries.put(step.name(), side);
                reached = floor;
                start = floor;
            }
        }
        if (side.axis() != Axis.X && (steps.size() > 1 || steps.get(0).depth().isPresent())) {
            sections.add(pattern.places().get(0).x());
        }
    }

    void drill(
            String name,
            Side side,
            PointPattern pattern,
            HoleForm drilling,
            Optional<ScrewThread> screw,
            Optional<Double> tolerance) {
        count(pattern.places().size());
        if (!pattern.places().isEmpty()) {
            holes.add(BlockHoles.drilled(
                    name, side, pattern, drilling, screw, tolerance, new BlockHoles.DrilledStock(stack(), false)));
        }
    }

    /** Whether a place across an axis lies in the half that is kept. */
    boolean holds(Axis axis, Vec2 place) {
        return axis == Axis.Y || kept.contains(axis.point(place, 0).y());
    }
}
