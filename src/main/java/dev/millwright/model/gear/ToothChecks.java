package dev.millwright.model.gear;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.geometry.Numbers;
import java.util.function.DoubleFunction;

/** The checks that every family of gear shares. */
final class ToothChecks {
    /** Thinner tips than this many modules chip, the more so when they are hardened. */
    private static final double THIN_TIP = 0.2;

    private ToothChecks() {}

    static Verdict tip(double thickness, double module, String remedy) {
        double advised = THIN_TIP * module;
        return BuiltInCheck.POINTED_TIP.atLeast(
                thickness,
                0,
                advised,
                "the tips are " + Numbers.upTo(thickness, 3) + " thick",
                "under " + Numbers.upTo(advised, 3) + " they chip, so " + remedy);
    }

    static Verdict undercut(double shift, double leastShift) {
        return undercut(shift, leastShift, unused -> "");
    }

    /** The same where the least shift needs more beside it, which {@code beside} puts in words. */
    static Verdict undercut(double shift, double leastShift, DoubleFunction<String> beside) {
        double advised = Math.ceil(Numbers.tidy(1000 * leastShift)) / 1000;
        return shift >= leastShift
                ? BuiltInCheck.UNDERCUT.pass("the teeth are not undercut")
                : BuiltInCheck.UNDERCUT.warn(
                        "the cutter undercuts the teeth, which weakens them; use more teeth, or a shift x ≥ "
                                + Numbers.plain(advised) + beside.apply(advised));
    }
}
