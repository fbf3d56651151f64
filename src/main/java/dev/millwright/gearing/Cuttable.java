package dev.millwright.gearing;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Search;
import dev.millwright.standards.BasicRack;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** Tests whether an involute gear can be cut, and suggests values that would work if not. Each is tried first. */
public final class Cuttable {
    /** The greatest shift either way, and the greatest tip shortening, that a file may give. */
    public static final double MOST_SHIFT = 3;

    public static final double MOST_SHORTENING = 1.5;

    private Cuttable() {}

    private enum Flaw {
        NO_ROOT,
        NO_INVOLUTE,
        POINTED_TEETH,
        POINTED_SPACES,
        NO_FLANKS
    }

    public static boolean is(Involute gear) {
        return flaw(gear).isEmpty();
    }

    private static Optional<Flaw> flaw(Involute gear) {
        double module = gear.module();
        if (gear.rootDiameter() < module / 2) {
            return Optional.of(Flaw.NO_ROOT);
        }
        if (gear.depth() < module / 2 || (!gear.internal() && gear.tipDiameter() < gear.baseDiameter() + module / 10)) {
            return Optional.of(Flaw.NO_INVOLUTE);
        }
        if (!gear.rack().hasFloor() || (gear.internal() && !GearProfile.canBeShaped(gear))) {
            return Optional.of(Flaw.POINTED_SPACES);
        }
        if (gear.tipThickness() < module / 100) {
            return Optional.of(Flaw.POINTED_TEETH);
        }
        GearProfile profile = GearProfile.of(gear);
        Interval fillet = new Interval(gear.rootDiameter() / 2, profile.formRadius());
        boolean neckless =
                gear.isUndercut() && Search.peak(profile::halfGap, fillet, 6).y() > 0.95 * Math.PI / gear.teeth();
        return neckless || gear.sign() * (gear.tipDiameter() - 2 * profile.formRadius()) < module / 10
                ? Optional.of(Flaw.NO_FLANKS)
                : Optional.empty();
    }

    /**
     * Refuses a gear that cannot be cut.
     *
     * @param shifted the gear as another shift would make it; in a pair, its tips are then shortened otherwise
     */
    static void require(Involute gear, DoubleFunction<Involute> shifted) {
        Optional<Flaw> flaw = flaw(gear);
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

    private static String blunter(Involute gear, DoubleFunction<Involute> shifted) {
        String byShift = Search.firstRound(less -> is(shifted.apply(less)), gear.shift(), Math.min(0, gear.shift()), 3)
                .map(limit -> "keep the shift to at most " + Numbers.plain(limit))
                .orElse("use more teeth or a smaller pressure angle, or thin them less");
        return byShift + shortening(gear).map(words -> ", or give " + words).orElse("");
    }

    private static Optional<String> shortening(Involute gear) {
        return Search.firstRound(more -> is(gear.shortened(more)), gear.shortening(), MOST_SHORTENING, 3)
                .map(least -> "a tip_shortening of at least " + Numbers.plain(least));
    }

    private static String shallower(Involute gear) {
        return deepest(gear.rack(), rack -> is(gear.cutBy(rack)))
                .map(words -> "give " + words + ", or use a smaller pressure angle")
                .orElse("use a smaller pressure angle, more teeth or a shift nearer to zero");
    }

    /** The greatest dedendum that passes a test, formatted for a remedy. */
    public static Optional<String> deepest(BasicRack rack, Predicate<BasicRack> serves) {
        return Search.firstRound(less -> serves.test(rack.withDedendum(less)), rack.dedendum(), rack.leastDedendum(), 2)
                .map(most -> "'basic_rack' a dedendum of at most " + Numbers.plain(most));
    }

    private static String fuller(Involute gear, DoubleFunction<Involute> shifted) {
        if (gear.internal()) {
            return "give it more teeth or less shift";
        }
        return Search.firstRound(more -> is(shifted.apply(more)), gear.shift(), MOST_SHIFT, 2)
                .map(least -> "give it more teeth, or a shift of at least " + Numbers.plain(least))
                .orElse("give it more teeth, or shorten the tips less");
    }

    /** Further advice for when the shift that removes a gear's undercut would leave its teeth pointed. */
    static String besideShift(Involute gear, double shift) {
        Involute whole = gear.shifted(shift);
        return is(whole) ? "" : shortening(whole).map(words -> " with " + words).orElse("");
    }
}
