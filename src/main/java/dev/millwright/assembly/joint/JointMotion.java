package dev.millwright.assembly.joint;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.schema.ValueType.ListOf;
import java.util.List;
import java.util.Optional;

/**
 * How a joint lets its parts move from where it places them.
 *
 * @param swing about its axis, in degrees
 * @param travel along its axis, in mm
 */
public record JointMotion(boolean turns, Optional<Interval> swing, Optional<Interval> travel) {
    static final Key<Boolean> TURNS = Key.flag(
            "turns",
            false,
            "The two turn about the fit's axis or the placed part's Z; in a bought bearing they always do");
    static final Key<List<Double>> SWING = Key.of(
            "swing", new ListOf<>(ValueType.ANGLE), "[from, to] that the hole's part swings, about the shaft's +Z");
    static final Key<List<Double>> TRAVEL = Key.of(
            "travel",
            new ListOf<>(ValueType.SIGNED_LENGTH),
            "[from, to] that the hole's part or the placed one slides");

    static final JointMotion NONE = new JointMotion(false, Optional.empty(), Optional.empty());

    static JointMotion read(Fields keys) {
        boolean turns = keys.find(TURNS).orElse(false);
        if (turns) {
            keys.forbid("beside 'turns'", SWING);
        }
        return new JointMotion(turns, range(keys, SWING), range(keys, TRAVEL));
    }

    private static Optional<Interval> range(Fields keys, Key<List<Double>> key) {
        return keys.find(key).map(ends -> {
            if (ends.size() != 2) {
                throw keys.refusal(key, "this takes two values", "write it as [0, 40]");
            }
            return Interval.between(ends.get(0), ends.get(1));
        });
    }
}
