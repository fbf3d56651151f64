package dev.millwright.turned;

import dev.millwright.calc.GearFigures;
import dev.millwright.calc.TeethKeys;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.GearTeeth;
import dev.millwright.gearing.Involute;
import dev.millwright.gearing.Shop;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.Wheel;
import dev.millwright.measure.Size;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.Output;
import dev.millwright.schema.ValueType;
import dev.millwright.standards.SplineSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The keys that put teeth, a spline or V-grooves on a step, and the sizes that they give that step. */
public final class ToothKeys {
    private static final Key<SplineSize> SIZE = Key.of(
                    "size",
                    ValueType.designation("spline", SplineSize::parse),
                    "Count x minor x major of ISO 14; add x width for any other")
            .needed();
    private static final Key<Spline.Mounting> FIT = Key.of(
                    "fit", ValueType.choice(Spline.Mounting.class), "Sets a shaft's classes")
            .orElse("sliding");
    private static final Key<Size> FULL_LENGTH =
            Key.of("length", ValueType.SIZE, "Of full depth on a shaft, from the free end; by default the whole step");

    /** Splines have no accuracy class of their own; this one gives their flanks a usual roughness. */
    private static final int SPLINE_CLASS = 8;

    public static final Key<Fields> TEETH =
            Key.of("teeth", TeethKeys.GROUP.giving(outputs()), "Gear, worm or sprocket teeth");
    static final Key<Fields> SPLINE = Key.of(
            "spline",
            ValueType.Group.led("spline", SIZE, FIT, FULL_LENGTH, TeethKeys.CUTTER, TeethKeys.ROUGHNESS)
                    .giving(
                            Output.length(
                                    "minor",
                                    "The centring diameter",
                                    keys -> keys.get(SIZE).minor()),
                            Output.length(
                                    "major",
                                    "The larger diameter",
                                    keys -> keys.get(SIZE).major()),
                            Output.length(
                                    "width",
                                    "Of a shaft's tooth",
                                    keys -> keys.get(SIZE).width())),
            "A straight-sided spline");

    /** Stands for a face width where only the diameters are wanted. */
    private static final Optional<Size> ANY_LENGTH = Optional.of(Size.of(ValueType.LONGEST));

    private ToothKeys() {}

    /** Whether the step has teeth or a spline. */
    static boolean isToothed(Fields step) {
        return step.has(TEETH) || step.has(SPLINE);
    }

    private static boolean isBore(Fields step) {
        return step.declares(StepKeys.BORE_DIAMETER);
    }

    /** The toothing of a step, whose length stands for a face width that is not given. */
    static TeethKeys.Cut read(Fields step, Optional<Size> length) {
        if (step.has(TEETH)) {
            step.forbid("beside 'teeth'", SPLINE, VeeGrooves.KEY);
            return TeethKeys.read(step.get(TEETH), length, isBore(step));
        }
        step.forbid("beside 'spline'", VeeGrooves.KEY);
        Fields keys = step.get(SPLINE);
        if (isBore(step)) {
            keys.forbid("in a bore, where a spline is broached right through", FIT, FULL_LENGTH, TeethKeys.CUTTER);
        }
        Size full = keys.find(FULL_LENGTH).or(() -> length).orElseGet(() -> step.get(StepKeys.LENGTH));
        Shop shop = new Shop(
                SPLINE_CLASS,
                Optional.empty(),
                Optional.empty(),
                keys.find(TeethKeys.CUTTER),
                keys.find(TeethKeys.ROUGHNESS));
        return new TeethKeys.Cut(new Spline(keys.get(SIZE), isBore(step), keys.get(FIT), full, shop), Optional.empty());
    }

    /** The step's teeth, for their diameters alone. */
    static Wheel wheel(Fields step) {
        return read(step, ANY_LENGTH).teeth();
    }

    /** The length that its teeth give a step. */
    static Size length(Fields step) {
        Wheel teeth = read(step, Optional.empty()).teeth();
        return teeth instanceof BevelTeeth bevel
                ? Size.of(BevelBlank.read(step, bevel).length())
                : teeth.faceWidth();
    }

    private static List<Output> outputs() {
        Function<Fields, Wheel> teeth = keys -> wheel(keys.parent());
        Function<Fields, Involute> gear = keys -> TeethKeys.isLoneGear(keys)
                ? TeethKeys.involute(keys, isBore(keys.parent()))
                : ((GearTeeth) teeth.apply(keys)).gear();
        Predicate<Fields> involute = keys -> TeethKeys.isLoneGear(keys) || teeth.apply(keys) instanceof GearTeeth;
        List<Output> outputs = new ArrayList<>();
        GearFigures.of(gear).forEach(output -> outputs.add(output.when(involute)));
        Stream.of(
                        Output.number(
                                "count",
                                "Of teeth or starts",
                                keys -> teeth.apply(keys).count()),
                        Output.length(
                                "pitch_diameter",
                                "The reference diameter",
                                keys -> teeth.apply(keys).pitchDiameter()),
                        Output.length(
                                "tip_diameter",
                                "The blank's",
                                keys -> teeth.apply(keys).crestDiameter()),
                        Output.length(
                                "root_diameter",
                                "As cut",
                                keys -> teeth.apply(keys).rootDiameter()))
                .forEach(output -> outputs.add(output.when(involute.negate())));
        outputs.add(Output.size(
                        "face_width",
                        "As given, or from the pair or the chain",
                        keys -> teeth.apply(keys).faceWidth())
                .when(keys -> !TeethKeys.isLoneGear(keys)));
        outputs.add(Output.length(
                        "mounting_distance",
                        "Of a bevel gear",
                        keys -> BevelBlank.read(keys.parent(), (BevelTeeth) teeth.apply(keys))
                                .mountingDistance())
                .when(keys -> !TeethKeys.isLoneGear(keys) && teeth.apply(keys) instanceof BevelTeeth));
        return outputs;
    }
}
