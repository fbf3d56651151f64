package dev.millwright.analysis.general;

import static dev.millwright.base.formula.DisplayUnit.MM;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.NamedOutput;
import dev.millwright.base.schema.RawScalar;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Size;
import dev.millwright.model.calculation.CalcKind;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The {@code tolerance_transfer} calculation: the limits of a size that is easier to measure than the one that matters. */
public final class ToleranceTransfer {
    private static final ValueType<Size> LIMITED =
            new ValueType.Parsed<>("size with limits, mm", ToleranceTransfer::limited);
    private static final Key<Size> FUNCTIONAL = Key.required("functional", LIMITED, "The size that must be held");
    private static final Key<Size> OTHER =
            Key.required("other", LIMITED, "The size that lies between its end and the face measured from");

    private static final CalcMethod METHOD = new MethodBuilder()
            .keys(FUNCTIONAL, OTHER)
            .reads("Fmax", MM, "Functional size, greatest")
            .by("", limit(FUNCTIONAL, Interval::high))
            .reads("Fmin", MM, "Functional size, least")
            .by("", limit(FUNCTIONAL, Interval::low))
            .reads("Omax", MM, "Other size, greatest")
            .by("", limit(OTHER, Interval::high))
            .reads("Omin", MM, "Other size, least")
            .by("", limit(OTHER, Interval::low))
            .reads("L", MM, "Their nominal sum")
            .by("", sheet -> nominal(sheet.keys()))
            .gives("upper", "es = Fmax + Omin − L", MM, "Upper deviation of the sum")
            .gives("lower", "ei = Fmin + Omax − L", MM, "Lower deviation of the sum")
            .check("transfer", "Fmax − Fmin ≥ Omax − Omin + [0.001 mm]", MM, "the functional tolerance")
            .advice("tighten the other size, which uses all of it")
            .build("Transfer of a tolerance", "the worst-case sum of limits");

    public static final CalcKind KIND = CalcKind.of(
                    "tolerance_transfer",
                    "The limits of the sum of two sizes that keep the first within its own",
                    METHOD,
                    "functional: 44 b9, other: 10 +0.027/0")
            .withOutputs(List.of(NamedOutput.size(
                            "size",
                            "The sum with its limits, which a size that names it takes",
                            ToleranceTransfer::size)
                    .prescribing()));

    private ToleranceTransfer() {}

    private static Size limited(RawScalar scalar) {
        Size size = scalar.carriedSize();
        if (!size.isToleranced()) {
            throw new Refusal("'" + scalar.text() + "' has no limits", "give a class or a pair of deviations");
        }
        return size;
    }

    private static ToDoubleFunction<Worksheet> limit(Key<Size> key, ToDoubleFunction<Interval> end) {
        return sheet -> end.applyAsDouble(sheet.keys().get(key).limits().orElseThrow());
    }

    private static double nominal(Fields keys) {
        return Numbers.tidy(keys.get(FUNCTIONAL).nominal() + keys.get(OTHER).nominal());
    }

    private static Size size(Fields keys) {
        Interval deviations = Interval.between(
                METHOD.sheet(keys).get("ei"), METHOD.sheet(keys).get("es"));
        return Size.of(nominal(keys), deviations.high(), deviations.low());
    }
}
