package dev.millwright.model.gear;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.ScalarSearch;
import dev.millwright.base.standards.BasicRack;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** Tests whether an involute gear can be cut, and suggests values that would work if not. Each is tried first. */
public final class Cuttability {
    /** The greatest shift either way, and the greatest tip shortening, that a file may give. */
    public static final double MOST_SHIFT = 3;

    public static final double MOST_SHORTENING = 1.5;

    private Cuttability() {}

    private enum CuttingFlaw {
        NO_ROOT,
        NO_INVOLUTE,
        POINTED_TEETH,
        POINTED_SPACES,
        NO_FLANKS
    }

    public static boolean canCut(InvoluteGear gear) {
        return flaw(gear).isEmpty();
    }

    private static Optional<CuttingFlaw> flaw(InvoluteGear gear) {
        double module = gear.module();
        if (gear.rootDiameter() < module / 2) {
            return Optional.of(CuttingFlaw.NO_ROOT);
        }
        if (gear.depth() < module / 2 || (!gear.internal() && gear.tipDiameter() < gear.baseDiameter() + module / 10)) {
            return Optional.of(CuttingFlaw.NO_INVOLUTE);
        }
        if (!gear.rack().hasFloor() || (gear.internal() && !GearProfile.canBeShaped(gear))) {
            return Optional.of(CuttingFlaw.POINTED_SPACES);
        }
        if (gear.tipThickness() < module / 100) {
            return Optional.of(CuttingFlaw.POINTED_TEETH);
        }
        GearProfile profile = GearProfile.of(gear);
        Interval fillet = new Interval(gear.rootDiameter() / 2, profile.formRadius());
        boolean neckless = gear.isUndercut()
                && ScalarSearch.peak(profile::halfGap, fillet, 6).y() > 0.95 * Math.PI / gear.teeth();
        return neckless || gear.sign() * (gear.tipDiameter() - 2 * profile.formRadius()) < module / 10
                ? Optional.of(CuttingFlaw.NO_FLANKS)
                : Optional.empty();
    }

    /**
     * Refuses a gear that cannot be cut.
     *
     * @param shifted the gear as another shift would make it; in a pair, its tips are then shortened otherwise
     */
    static void require(InvoluteGear gear, DoubleFunction<InvoluteGear> shifted) {
        Optional<CuttingFlaw> flaw = flaw(gear);
        if (flaw.isEmpty()) {
            return;
        }
        String name = (gear.internal() ? "an internal gear of " : "a gear of ") + gear.teeth()
                + " teeth with a shift of " + Numbers.upTo(gear.shift(), 3);
        throw switch (flaw.get()) {
            case NO_ROOT -> new Refusal(name + " has no root circle", "give it more teeth or more shift");
            case NO_INVOLUTE ->
                new Refusal(name + " has no involute below its tips", "raise the shift, or shorten the tips less");
            case POINTED_TEETH ->
                new Refusal("the teeth of " + name + " come to a point below their tips", blunter(gear, shifted));
            case POINTED_SPACES ->
                new Refusal("the spaces of " + name + " come to a point above their root", shallower(gear));
            case NO_FLANKS -> new Refusal("the cutter takes away the flanks of " + name, fuller(gear, shifted));
        };
    }

    private static String blunter(InvoluteGear gear, DoubleFunction<InvoluteGear> shifted) {
        String byShift = ScalarSearch.firstRound(
                        less -> canCut(shifted.apply(less)), gear.shift(), Math.min(0, gear.shift()), 3)
                .map(limit -> "keep the shift to at most " + Numbers.plain(limit))
                .orElse("use more teeth or a smaller pressure angle, or thin them less");
        return byShift + shortening(gear).map(words -> ", or give " + words).orElse("");
    }

    private static Optional<String> shortening(InvoluteGear gear) {
        return ScalarSearch.firstRound(more -> canCut(gear.shortened(more)), gear.shortening(), MOST_SHORTENING, 3)
                .map(least -> "a tip_shortening of at least " + Numbers.plain(least));
    }

    private static String shallower(InvoluteGear gear) {
        return deepestDedendum(gear.rack(), rack -> canCut(gear.cutBy(rack)))
                .map(words -> "give " + words + ", or use a smaller pressure angle")
                .orElse("use a smaller pressure angle, more teeth or a shift nearer to zero");
    }

    /** The greatest dedendum that passes a test, formatted for a remedy. */
    public static Optional<String> deepestDedendum(BasicRack rack, Predicate<BasicRack> serves) {
        return ScalarSearch.firstRound(
                        less -> serves.test(rack.withDedendum(less)), rack.dedendum(), rack.leastDedendum(), 2)
                .map(most -> "'basic_rack' a dedendum of at most " + Numbers.plain(most));
    }

    private static String fuller(InvoluteGear gear, DoubleFunction<InvoluteGear> shifted) {
        if (gear.internal()) {
            return "give it more teeth or less shift";
        }
        return ScalarSearch.firstRound(more -> canCut(shifted.apply(more)), gear.shift(), MOST_SHIFT, 2)
                .map(least -> "give it more teeth, or a shift of at least " + Numbers.plain(least))
                .orElse("give it more teeth, or shorten the tips less");
    }

    /** Further advice for when the shift that removes a gear's undercut would leave its teeth pointed. */
    static String besideShift(InvoluteGear gear, double shift) {
        InvoluteGear whole = gear.shifted(shift);
        return canCut(whole)
                ? ""
                : shortening(whole).map(words -> " with " + words).orElse("");
    }
}
