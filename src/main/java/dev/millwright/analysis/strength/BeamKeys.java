package dev.millwright.analysis.strength;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.check.Spelling;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.RawScalar;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The keys of supports and loads that a shaft and a plain beam share. */
final class BeamKeys {
    private static final int MOST_SUPPORTS = 50;

    static final Key<RawScalar> AT = Key.required(
            "at",
            new ValueType.Parsed<>("mm, or a step's name", scalar -> scalar),
            "Its z, or the step whose middle it is at");
    static final Key<RawScalar> TO = Key.of("to", AT.type(), "Spreads the force evenly from 'at' to here");
    static final Key<Double> Y = Key.of("y", DisplayUnit.NEWTONS.signed().type(), "Force along +Y");
    static final Key<Boolean> FIXED = Key.flag("fixed", false, "Built in, so that it takes a moment");
    static final Key<Double> STIFFNESS =
            Key.of("stiffness", DisplayUnit.STIFFNESS.type(), "Across the axis; by default rigid");
    static final Key<List<Fields>> SUPPORTS = Key.required(
            "supports",
            new ValueType.ListOf<>(ValueType.KeyGroup.withShorthand("support", AT, FIXED, STIFFNESS)),
            "Two or more, or one that is fixed");

    private BeamKeys() {}

    /** The z that a key gives, by a name or as an expression. */
    static double place(Fields keys, Key<RawScalar> key, Map<String, Double> named, double length) {
        return keys.at(key, () -> {
            RawScalar scalar = keys.get(key);
            double z = Optional.ofNullable(named.get(word(scalar, named.keySet())))
                    .orElseGet(() -> amount(scalar, named.keySet()));
            if (!new Interval(0, length).contains(z)) {
                throw new Refusal(
                        Numbers.plain(z) + " lies beyond the ends", "give a z from 0 to " + Numbers.plain(length));
            }
            return new Interval(0, length).clamp(z);
        });
    }

    /** A step goes before a param of its name. */
    static String word(RawScalar scalar, Set<String> steps) {
        return steps.contains(scalar.text()) ? scalar.text() : scalar.word();
    }

    private static double amount(RawScalar scalar, Set<String> steps) {
        try {
            return scalar.quantity().amountAs(Dimension.LENGTH);
        } catch (Refusal refusal) {
            boolean meantAsStep = !steps.isEmpty() && scalar.text().matches("\\p{L}[\\p{L}\\d_]*");
            if (!meantAsStep) {
                throw refusal;
            }
            throw new Refusal(
                    "'" + scalar.text() + "' is neither a step nor a length", Spelling.remedy(scalar.text(), steps));
        }
    }

    /** The stretch that a load acts on. */
    static Interval span(Fields load, Map<String, Double> named, double length) {
        double from = place(load, AT, named, length);
        return Interval.between(from, load.has(TO) ? place(load, TO, named, length) : from);
    }

    /** A support on a step has that step's name, and any other is support_1, support_2 and so on. */
    static String name(Fields keys, int index, Set<String> steps) {
        String word = word(keys.get(SUPPORTS).get(index).get(AT), steps);
        return steps.contains(word) ? word : "support_" + (index + 1);
    }

    static List<BeamSolver.BeamSupport> supports(Fields keys, Map<String, Double> named, double length) {
        List<BeamSolver.BeamSupport> supports = new ArrayList<>();
        for (Fields support : keys.get(SUPPORTS)) {
            double z = place(support, AT, named, length);
            if (supports.stream().anyMatch(other -> Math.abs(other.z() - z) < ValueType.SHORTEST)) {
                throw support.refusal("two supports stand at z " + Numbers.plain(z), "move or remove one");
            }
            String name = name(keys, supports.size(), named.keySet());
            double compliance =
                    support.find(STIFFNESS).map(stiffness -> 1 / stiffness).orElse(0.0);
            supports.add(new BeamSolver.BeamSupport(name, z, support.get(FIXED), compliance));
        }
        if (supports.size() > MOST_SUPPORTS
                || (supports.size() < 2 && supports.stream().noneMatch(BeamSolver.BeamSupport::fixed))) {
            throw keys.refusal(
                    SUPPORTS,
                    "these supports cannot be solved",
                    "give 2 to " + MOST_SUPPORTS + ", or one with 'fixed: true'");
        }
        return supports;
    }
}
