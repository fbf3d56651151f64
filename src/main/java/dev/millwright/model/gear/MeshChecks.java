package dev.millwright.model.gear;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.max;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.standards.BasicRack;
import dev.millwright.base.units.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** Collects the verdicts on one pair. All mismatches between the two gears are merged into the first verdict. */
final class MeshChecks {
    /** Sizes that agree within this, in mm or degrees, are the same. */
    private static final double ALIKE = 5e-4;

    /** Gears whose backlash is further below zero than this, in mm, cannot be put together. */
    private static final double JAMMED = -0.001;

    private final Toothing first;
    private final Toothing second;
    private final Meshing.AxisSetting setting;
    private final List<String> mismatches = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private Optional<Meshing.RunningFigures> running = Optional.empty();

    MeshChecks(Toothing first, Toothing second, Meshing.AxisSetting setting) {
        this.first = first;
        this.second = second;
        this.setting = setting;
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            mismatches.add(otherwise);
        }
    }

    /** The two must have this in common; {@code what} is plural. */
    void same(String what, double one, double other, String unit) {
        require(
                abs(one - other) < ALIKE,
                "the " + what + " differ, " + Numbers.upTo(one, 4) + unit + " and " + Numbers.upTo(other, 4) + unit);
    }

    /** Involute teeth need one module and one pressure angle. */
    void sameRack(String modules, InvoluteGear gear, double module, BasicRack rack) {
        same(modules, gear.module(), module, "");
        same("pressure angles", gear.rack().pressureAngle(), rack.pressureAngle(), "°");
    }

    /** Helices on parallel axes have one angle, and opposite hands unless one gear is internal. */
    void parallelHelices(double one, double other, boolean internal) {
        same("helix angles", abs(one), abs(other), "°");
        require(
                one * other * (internal ? -1 : 1) <= 0,
                internal
                        ? "an internal gear needs the hand of its pinion, and these hands differ"
                        : "both have a " + Hand.of(one).word() + " hand, and parallel axes need opposite hands");
    }

    /** Whether nothing so far keeps the two from running. */
    boolean matched() {
        return mismatches.isEmpty();
    }

    /** The least and the most that is taken off the teeth of both together. */
    Interval thinning() {
        return new Interval(
                first.thinning().low() + second.thinning().low(),
                first.thinning().high() + second.thinning().high());
    }

    /** Judges a pair whose backlash follows from its centre distance and from the thinning of both gears together. */
    void run(double contactRatio, Size distance, DoubleBinaryOperator backlash) {
        Interval limits = distance.limits().orElseThrow();
        boolean internal = second instanceof WheelTeeth wheel && wheel.internal();
        double least = backlash.applyAsDouble(
                internal ? limits.high() : limits.low(), thinning().low());
        double most = backlash.applyAsDouble(
                internal ? limits.low() : limits.high(), thinning().high());
        run(contactRatio, backlash.applyAsDouble(distance.nominal(), thinning().low()), new Interval(least, most));
    }

    /** Judges the contact ratio and the backlash. */
    void run(double contactRatio, double backlash, Interval limits) {
        running = Optional.of(new Meshing.RunningFigures(contactRatio, backlash, limits));
        verdicts.add(
                BuiltInCheck.CONTACT_RATIO.atLeast(
                        contactRatio,
                        1,
                        1.1,
                        "the contact ratio is " + Numbers.down(max(0, contactRatio), 3),
                        "under 1 each tooth lets go before the next takes over, and 1.1 is the least advised; use more teeth, less shift or a shorter centre distance"));

        String found = "the backlash is " + Numbers.fixed(limits.low(), 3) + " to " + Numbers.fixed(limits.high(), 3)
                + " at the tolerance limits";
        String remedy = "; the teeth can bind, so add at least " + Numbers.up(-limits.low(), 3) + " of backlash";
        if (backlash < JAMMED) {
            verdicts.add(BuiltInCheck.BACKLASH.fail(
                    "the teeth overlap by " + Numbers.upTo(-backlash, 3) + " at this centre distance; " + found));
        } else if (limits.low() < -Precision.ROUNDING) {
            // Only a tolerance that the file itself sets can fail.
            boolean binding =
                    setting.centreDistance().filter(Size::isToleranced).isPresent();
            verdicts.add(BuiltInCheck.BACKLASH.verdict(binding ? Status.FAIL : Status.WARN, found + remedy));
        } else {
            verdicts.add(BuiltInCheck.BACKLASH.pass(found));
        }
    }

    /** Judges the least gap between a tip and the mate's root. */
    void clearance(double gap, double module) {
        verdicts.add(BuiltInCheck.TIP_CLEARANCE.atLeast(
                gap,
                0,
                0.1 * module,
                "the tips clear the roots by " + Numbers.upTo(gap, 3),
                "shorten the tips, or deepen the roots"));
    }

    /** Judges whether tips cut into the mate below its working flank; each fault says where. */
    void interference(List<String> faults) {
        verdicts.add(
                faults.isEmpty()
                        ? BuiltInCheck.TIP_INTERFERENCE.pass("no tip touches the mate outside its involute")
                        : BuiltInCheck.TIP_INTERFERENCE.fail(String.join("; ", faults)));
    }

    /** The fault of tips that work below the end of a gear's involute, at this radius of curvature. */
    static Optional<String> belowForm(InvoluteGear gear, double roll) {
        // An undercut gives the mate's tips room, and the form circle then only shortens the contact.
        boolean clear = gear.isUndercut() || roll > gear.curvatureRadius(gear.formDiameter()) - gear.module() / 100;
        return Optional.of("the mate's tips run into the root fillets of the gear of " + gear.teeth()
                        + " teeth, so give the mate more tip_shortening, or this gear a smaller root radius")
                .filter(unused -> !clear);
    }

    Meshing finish(Optional<Size> centreDistance, double shaftAngle, Placement seating) {
        List<Verdict> all = new ArrayList<>(verdicts);
        all.add(
                0,
                matched()
                        ? BuiltInCheck.MESH.pass("the " + first.kindName() + " of " + first.count() + " and the "
                                + second.kindName() + " of " + second.count() + " match")
                        : BuiltInCheck.MESH.fail("these cannot run together: " + String.join("; ", mismatches)));
        return new Meshing(first, second, centreDistance, shaftAngle, running, List.copyOf(all), seating);
    }
}
