package dev.millwright.model.turned;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.units.Dimension;

/** A roll's barrel that bulges along an arc. Its diameter is that of its ends. */
record Crown(double amount) implements TurnedFeature {
    static final Key<Double> KEY = Key.amount(
            "crown", Dimension.LENGTH, 0.01, 20, "How much larger the diameter is in the middle than at the ends");

    /** Of the arc, in whole millimetres. */
    static double radius(Fields keys, double length) {
        double rise = keys.get(KEY) / 2;
        if (rise > length / 10 + Precision.ROUNDING) {
            throw keys.refusal(
                    KEY,
                    "this crown is too high for the barrel's length",
                    "give at most " + Numbers.down(length / 5, 3));
        }
        return Math.rint((length * length / 4 + rise * rise) / (2 * rise));
    }

    @Override
    public void addCallouts(TurnedSheet sheet) {
        sheet.note("The barrel's arc is a crown of {} on the diameter", amount);
    }
}
