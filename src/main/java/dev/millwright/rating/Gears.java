package dev.millwright.rating;

import static dev.millwright.formula.Scale.DEGREES;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.NUMBER;

import dev.millwright.calc.Calculation;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.formula.Scale;
import dev.millwright.formula.Worksheet;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.GearTeeth;
import dev.millwright.gearing.Involute;
import dev.millwright.gearing.Pair;
import dev.millwright.gearing.ParallelPair;
import dev.millwright.gearing.Wheel;
import dev.millwright.gearing.WormSet;
import dev.millwright.gearing.WormWheel;
import dev.millwright.measure.Size;
import dev.millwright.schema.Derivation;
import dev.millwright.schema.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The pair that a rating applies to, and the look-ups of its geometry. */
final class Gears {
    static final Predicate<Fields> PARALLEL = keys -> family(keys) == Family.PARALLEL;
    static final Predicate<Fields> CROSSED = keys -> family(keys) == Family.CROSSED;
    static final Predicate<Fields> BEVEL = keys -> family(keys) == Family.BEVEL;
    static final Predicate<Fields> WORM = keys -> family(keys) == Family.WORM;

    /** What a figure is called, and its unit. */
    private record Figure(String symbol, Scale scale, String help) {}

    private static final List<Figure> LISTED = List.of(
            new Figure("z#", NUMBER, "Teeth"),
            new Figure("mn", MM, "Module"),
            new Figure("αn", DEGREES, "Normal pressure angle"),
            new Figure("β#", DEGREES, "Helix angle"),
            new Figure("β", DEGREES, "Helix or spiral angle"),
            new Figure("b", MM, "Face width that bears"),
            new Figure("d#", MM, "Reference diameter"),
            new Figure("δ#", DEGREES, "Pitch cone angle"),
            new Figure("Re", MM, "Cone distance"),
            new Figure("Q", NUMBER, "Accuracy class"),
            new Figure("a", MM, "Centre distance"),
            new Figure("x#", NUMBER, "Shift"),
            new Figure("xE#", NUMBER, "Shift as cut"),
            new Figure("da#", MM, "Tip diameter"),
            new Figure("df#", MM, "Root diameter"),
            new Figure("hfP", NUMBER, "Dedendum of the rack, in modules"),
            new Figure("ρfP", NUMBER, "Its root radius, in modules"),
            new Figure("αwt", DEGREES, "Working pressure angle"),
            new Figure("εα", NUMBER, "Transverse contact ratio"));

    private static final Derivation<Map<String, Double>> FIGURES = new Derivation<>(keys -> figures(pair(keys)));

    /** A worm counts as a helical gear whose helix angle is the complement of its lead angle. */
    static final Method GEOMETRY = geometry();

    /** The kinds of pair, each with forces of its own. */
    enum Family {
        PARALLEL,
        CROSSED,
        BEVEL,
        WORM
    }

    private Gears() {}

    private static Method geometry() {
        Draft draft = new Draft();
        for (Figure figure : LISTED) {
            draft.reads(
                    "",
                    figure.symbol(),
                    figure.scale(),
                    figure.help(),
                    "the pair's",
                    sheet -> read(sheet, figure.symbol()));
        }
        return draft.reads("", "εβ", NUMBER, "Overlap ratio", "the pair's", Gears::overlap)
                .from("b")
                .fragment();
    }

    /** It grows with the face width, so that a remedy which tries a wider face is rated with that face's overlap. */
    private static double overlap(Worksheet sheet) {
        return read(sheet, "εβ") * (sheet.get("b") / read(sheet, "b"));
    }

    private static double read(Worksheet sheet, String symbol) {
        String own = symbol.replace("#", Integer.toString(sheet.member() + 1));
        return Objects.requireNonNull(FIGURES.of(sheet.keys()).get(own), own);
    }

    /** The pair that the keys name, or else the one that they design. */
    static Pair pair(Fields keys) {
        return keys.declares(Calculation.PAIR)
                ? keys.at(
                        Calculation.PAIR,
                        () -> keys.named(keys.get(Calculation.PAIR), Calculation.class)
                                .pair())
                : GearDesign.PAIR.of(keys);
    }

    static Family family(Fields keys) {
        if (!keys.declares(Calculation.PAIR)) {
            return Family.PARALLEL;
        }
        Pair pair = pair(keys);
        if (pair.pinion() instanceof GearTeeth) {
            return pair.setting().shaftAngle().orElse(0.0) == 0 ? Family.PARALLEL : Family.CROSSED;
        }
        return pair.pinion() instanceof BevelTeeth ? Family.BEVEL : Family.WORM;
    }

    static boolean isInternal(Fields keys) {
        return keys.declares(Calculation.PAIR) && ((Wheel) pair(keys).wheel()).internal();
    }

    /** A condition that refuses any pair that the method is not for, and otherwise holds. */
    static Predicate<Fields> only(Predicate<Fields> suits, String what) {
        return keys -> {
            if (!suits.test(keys)) {
                throw keys.refusal(
                        Calculation.PAIR,
                        "this method rates " + what + " alone",
                        "gear_rating and agma_rating take external spur and helical gears, lewis_rating those, internal and bevel gears, and worm_rating worms");
            }
            return true;
        };
    }

    static Wheel member(Pair pair, int member) {
        return (Wheel) (member == 0 ? pair.pinion() : pair.wheel());
    }

    static Map<String, Double> figures(Pair pair) {
        Map<String, Double> figures = new HashMap<>();
        for (int member = 1; member <= 2; member++) {
            Wheel wheel = member(pair, member - 1);
            figures.put("z" + member, (double) wheel.count());
            figures.put("d" + member, wheel.pitchDiameter());
            if (wheel instanceof GearTeeth teeth) {
                figures.put("β" + member, Math.abs(teeth.gear().helix()));
                figures.put("x" + member, teeth.gear().shift());
                figures.put("xE" + member, teeth.gear().cutShift());
                figures.put("da" + member, teeth.gear().tipDiameter());
                figures.put("df" + member, teeth.gear().rootDiameter());
            } else if (wheel instanceof BevelTeeth teeth) {
                figures.put("δ" + member, teeth.cone().angle());
            }
        }
        figures.put("Q", (double) member(pair, 0).shop().accuracy());
        figures.put(
                "b",
                Math.min(
                        pair.pinion().faceWidth().nominal(),
                        pair.wheel().faceWidth().nominal()));
        if (pair.pinion() instanceof GearTeeth pinion && pair.wheel() instanceof GearTeeth wheel) {
            figures.putAll(cylindrical(pair, pinion, wheel));
        } else if (pair.pinion() instanceof BevelTeeth pinion) {
            figures.putAll(Map.of(
                    "mn",
                    pinion.cone().module(),
                    "αn",
                    pinion.pressureAngle(),
                    "β",
                    pinion.spiral().map(BevelTeeth.Spiral::angle).orElse(0.0),
                    "Re",
                    pinion.cone().coneDistance()));
        } else if (pair.wheel() instanceof WormWheel wheel) {
            WormSet set = wheel.set();
            figures.putAll(Map.of(
                    "mn",
                    set.normalModule(),
                    "αn",
                    set.pressureAngle(),
                    "β1",
                    90 - set.leadAngle(),
                    "β2",
                    set.leadAngle(),
                    "b",
                    wheel.faceWidth().nominal(),
                    "a",
                    set.centreDistance()));
        }
        return figures;
    }

    private static Map<String, Double> cylindrical(Pair pair, GearTeeth pinion, GearTeeth wheel) {
        Involute gear = pinion.gear();
        double face = Math.min(pinion.faceWidth().nominal(), wheel.faceWidth().nominal())
                - pinion.gap().orElse(0.0);
        Map<String, Double> figures = new HashMap<>(Map.of(
                "mn",
                gear.module(),
                "αn",
                gear.rack().pressureAngle(),
                "β",
                Math.abs(gear.helix()),
                "b",
                face,
                "hfP",
                gear.rack().dedendum(),
                "ρfP",
                gear.rack().rootRadius()));
        if (pair.setting().shaftAngle().orElse(0.0) == 0) {
            ParallelPair both = new ParallelPair(gear, wheel.gear());
            double distance = pair.setting().centreDistance().map(Size::nominal).orElseGet(both::naturalDistance);
            // The two halves of a double helical gear overlap alike, so each counts alone.
            double overlap = both.overlapRatio(pinion.gap().isPresent() ? face / 2 : face);
            figures.putAll(Map.of(
                    "a",
                    distance,
                    "αwt",
                    both.workingPressureAngle(distance),
                    "εα",
                    both.transverseContactRatio(distance),
                    "εβ",
                    overlap));
        }
        return figures;
    }
}
