package dev.millwright.app.cli;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.standards.BasicRack;
import dev.millwright.base.units.Dimension;
import dev.millwright.input.evaluation.NameScope;
import dev.millwright.model.calculation.GearKeys;
import dev.millwright.model.gear.GearIdentification;
import dev.millwright.model.gear.InvoluteGear;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code identify} command, for replacing a gear that has no drawing. */
final class IdentifyCommand {
    private static final int MOST_LISTED = 6;

    /** A candidate with at least this share of the best one's weight is a rival to it. */
    private static final double RIVAL = 0.1;

    private static final Pattern SPAN = Pattern.compile(" *(\\d{1,3}) *[:=](.+)");

    private IdentifyCommand() {}

    static int run(Invocation call) {
        PrintWriter out = call.out();
        GearIdentification gear = measurements(call);
        Optional<Double> face = length(call, CliOption.FACE);
        List<GearIdentification.CandidateGear> candidates = gear.candidates();
        if (candidates.isEmpty()) {
            out.println("No standard module or diametral pitch gives these measurements.");
            out.println(
                    "Check the tooth count, how many teeth each span covers, and whether the teeth are helical (--helix).");
            return Main.CHECK_FAILED;
        }
        String columns = "%-7s %-12s %-15s %-7s %-9s %s";
        out.println(String.format(Locale.ROOT, columns, "Likely", "Size", "Pressure angle", "Shift", "Tip", "Root"));
        for (GearIdentification.CandidateGear each : candidates.stream()
                .filter(each -> each.share() >= 0.005)
                .limit(MOST_LISTED)
                .toList()) {
            InvoluteGear teeth = each.gear();
            out.println(String.format(
                    Locale.ROOT,
                    columns,
                    Math.round(100 * each.share()) + " %",
                    size(each),
                    angle(each),
                    Numbers.plain(teeth.shift()),
                    Numbers.fixed(teeth.tipDiameter(), 3),
                    Numbers.fixed(teeth.rootDiameter(), 3)));
        }
        out.println();
        advise(gear, candidates, out);
        out.println();
        printPart(candidates.get(0), face, out);
        return Main.PASSED;
    }

    private static GearIdentification measurements(Invocation call) {
        double count = number(call, CliOption.TEETH, new ValueType.Amount(Dimension.NUMBER, 5, GearKeys.MOST_TEETH))
                .filter(value -> value == Math.rint(value))
                .orElseThrow(() -> CliOption.TEETH.fault(
                        "the number of teeth is needed", "give a whole number, as in --teeth 40"));
        double tip = length(call, CliOption.TIP)
                .orElseThrow(() -> CliOption.TIP.fault("the tip diameter is needed", "give it as in --tip 66.6"));
        SortedMap<Integer, Double> spans = new TreeMap<>();
        for (String typed : call.values(CliOption.SPAN)) {
            Matcher span = SPAN.matcher(typed);
            int over = span.matches() ? Integer.parseInt(span.group(1)) : 0;
            if (over < 2 || over > count / 2 || spans.containsKey(over)) {
                throw CliOption.SPAN.fault(
                        "'" + typed + "' is not a span, or repeats one",
                        "give the teeth that it covers, from 2 to half of all, and its size, as in 4:17.2");
            }
            spans.put(over, CliOption.SPAN.place().locating(() -> amount(span.group(2), ValueType.LENGTH)));
        }
        return new GearIdentification(
                (int) count,
                tip,
                number(call, CliOption.HELIX, GearKeys.HELICES).orElse(0.0),
                spans,
                length(call, CliOption.ROOT));
    }

    private static Optional<Double> length(Invocation call, CliOption flag) {
        return number(call, flag, ValueType.LENGTH);
    }

    private static Optional<Double> number(Invocation call, CliOption flag, ValueType.Amount type) {
        return call.value(flag).map(typed -> flag.place().locating(() -> amount(typed, type)));
    }

    private static double amount(String typed, ValueType.Amount type) {
        return type.checked(NameScope.literal(typed).amountAs(type.dimension()));
    }

    private static String size(GearIdentification.CandidateGear candidate) {
        return candidate
                .size()
                .diametralPitch()
                .map(pitch -> Numbers.plain(pitch) + " DP")
                .orElse("module " + Numbers.plain(candidate.size().module()));
    }

    private static String angle(GearIdentification.CandidateGear candidate) {
        return Numbers.plain(candidate.gear().rack().pressureAngle()) + "°"
                + (candidate.profile() == BasicRack.RackProfile.STUB ? " stub" : "");
    }

    private static void advise(
            GearIdentification gear, List<GearIdentification.CandidateGear> candidates, PrintWriter out) {
        List<GearIdentification.CandidateGear> rivals = candidates.stream()
                .filter(each -> each.share() > RIVAL * candidates.get(0).share())
                .limit(MOST_LISTED)
                .toList();
        if (rivals.size() == 1 && !gear.spans().isEmpty()) {
            out.println("The first stands well ahead of the others.");
        } else {
            // No diameter shows the pressure angle, so without a span the next ones are rivals however rare they are.
            List<GearIdentification.CandidateGear> open =
                    rivals.size() > 1 ? rivals : candidates.stream().limit(3).toList();
            gear.decidingMeasurement(open)
                    .ifPresentOrElse(
                            test -> {
                                out.println("To settle it, measure " + test.what() + ". It should be:");
                                for (int i = 0; i < open.size(); i++) {
                                    GearIdentification.CandidateGear each = open.get(i);
                                    out.println(
                                            "  " + Numbers.fixed(test.readings().get(i), 3) + " for " + size(each)
                                                    + ", " + angle(each) + ", shift "
                                                    + Numbers.plain(each.gear().shift()));
                                }
                            },
                            () -> out.println(
                                    "No further measurement of this gear tells these apart; identify its mate, and check their centre distance."));
        }
        if (gear.teeth() % 2 == 1) {
            out.println(
                    "With an odd count no two tips lie opposite: take the tip diameter as the bore plus twice the wall from bore to tip.");
        }
    }

    private static void printPart(GearIdentification.CandidateGear best, Optional<Double> face, PrintWriter out) {
        InvoluteGear gear = best.gear();
        List<String> keys = new ArrayList<>(List.of("count: " + gear.teeth()));
        keys.add(best.size()
                .diametralPitch()
                .map(pitch -> "diametral_pitch: " + Numbers.plain(pitch))
                .orElse("module: " + Numbers.plain(gear.module())));
        keys.add("pressure_angle: " + Numbers.plain(gear.rack().pressureAngle()));
        if (best.profile() != BasicRack.RackProfile.A) {
            keys.add("basic_rack: " + ValueType.word(best.profile()));
        }
        Map<String, Double> optional = new LinkedHashMap<>();
        optional.put("helix", gear.helix());
        optional.put("shift", gear.shift());
        optional.put("thinning", gear.thinning().low());
        optional.forEach(
                (key, value) -> keys.addAll(value == 0 ? List.of() : List.of(key + ": " + Numbers.plain(value))));
        keys.add("face_width: " + Numbers.plain(face.orElse(Math.ceil(8 * gear.module()))));
        out.println("The first, to paste into a design file:");
        out.println("parts:");
        out.println("  gear:");
        out.println("    kind: gear");
        out.println("    teeth: {" + String.join(", ", keys) + "}");
        out.println("    # Add the bore, keyway, hub and material"
                + (gear.helix() == 0 ? "" : ", and 'hand: left' if it is")
                + (face.isPresent() ? "." : "; the face width is a guess."));
    }
}
