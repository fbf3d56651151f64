package dev.millwright.model.turned;

import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Dimension;
import java.util.List;

/** The keys of what is done where a step meets its neighbour. */
final class EdgeKeys {
    static final Key<Double> SIZE = Key.required("size", ValueType.LENGTH, "Along the axis");
    static final Key<Double> ANGLE =
            Key.amount("angle", Dimension.ANGLE, 5, 85, "To the axis").orElse("45");
    static final Key<AxialEnd> AT =
            Key.of("at", ValueType.choice(AxialEnd.class), "Which end; by default each that has such a corner");
    static final Key<Double> RADIUS = Key.required("radius", ValueType.LENGTH, "The radius");
    static final Key<UndercutForm> FORM = Key.of(
                    "form", ValueType.choice(UndercutForm.class), "F relieves the shoulder too")
            .orElse("E");
    static final Key<ReliefForm> RELIEF_FORM =
            Key.choice("form", ReliefForm.AUTO, "Sizes that are not given come from DIN 76");
    static final Key<Double> ROOT_RADIUS =
            Key.of("radius", ValueType.LENGTH, "At the shoulder; by default the table's");
    static final Key<Double> WIDTH = Key.of("width", ValueType.LENGTH, "From the shoulder; by default the table's");
    static final Key<Double> DEPTH = Key.of("depth", ValueType.LENGTH, "Below the step; by default the table's");
    static final Key<Double> DIAMETER = Key.of("diameter", ValueType.LENGTH, "At the floor; by default the table's");

    private static final ValueType<List<Fields>> CHAMFERS =
            new ValueType.ListOf<>(ValueType.KeyGroup.withShorthand("chamfer", SIZE, ANGLE, AT));
    private static final ValueType<List<Fields>> BLENDS =
            new ValueType.ListOf<>(ValueType.KeyGroup.withShorthand("radius", RADIUS, AT));

    static final Key<List<Fields>> CHAMFER = Key.of("chamfer", CHAMFERS, "On the step's outside corners");
    static final Key<List<Fields>> ROUND = Key.of("round", BLENDS, "A radius on the step's outside corners");
    static final Key<List<Fields>> FILLET = Key.of("fillet", BLENDS, "A radius where the step meets a shoulder");
    static final Key<List<Fields>> UNDERCUT = Key.listOf(
            "undercut",
            ValueType.KeyGroup.withShorthand("undercut", FORM, ROOT_RADIUS, DEPTH, WIDTH, AT),
            "A DIN 509 relief where the step meets a shoulder");
    static final Key<List<Fields>> RELIEF = Key.listOf(
            "relief",
            ValueType.KeyGroup.withShorthand("thread relief", RELIEF_FORM, DIAMETER, WIDTH, ROOT_RADIUS, AT),
            "A thread's run-out groove at the shoulder; one with its own width is square");
    static final Key<List<Fields>> END_CHAMFER = Key.of("chamfer", CHAMFERS, "On the outside of both ends");
    static final Key<Double> EVERY_FILLET =
            Key.of("fillet", ValueType.LENGTH, "At every outside shoulder that has nothing else");

    private EdgeKeys() {}

    /** The forms of DIN 509. */
    enum UndercutForm {
        AUTO,
        E,
        F
    }

    /** Thread reliefs have one form. */
    enum ReliefForm {
        AUTO
    }
}
