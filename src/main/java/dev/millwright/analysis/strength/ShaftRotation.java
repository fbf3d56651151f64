package dev.millwright.analysis.strength;

import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.schema.DerivedValue;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.model.calculation.Calculation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which way a shaft turns, seen from +Z. */
enum ShaftRotation {
    ANTICLOCKWISE(1),
    CLOCKWISE(-1),
    NONE(0);

    static final Key<ShaftRotation> KEY = Key.of(
            "rotation",
            ValueType.choice(ShaftRotation.class),
            "Seen from +Z; a fixed axle has none. By default as the shafts that are geared to it make it turn, or anticlockwise");

    private static final DerivedValue<ShaftRotation> DRIVEN = new DerivedValue<>(ShaftRotation::driven);

    private final int sense;

    ShaftRotation(int sense) {
        this.sense = sense;
    }

    /** One or minus one. An axle's loads are taken as if it turned anticlockwise. */
    static int sense(Fields keys) {
        return keys.find(KEY).orElseGet(() -> keys.settled(DRIVEN, ANTICLOCKWISE)) == CLOCKWISE ? -1 : 1;
    }

    static boolean turns(Fields keys) {
        return keys.find(KEY).filter(NONE::equals).isEmpty();
    }

    /** It follows a shaft whose rotation the file gives, or else the first shaft of its train. */
    private static ShaftRotation driven(Fields keys) {
        List<Calculation> all = MachineModel.of(keys).calculations(ShaftCheck.NAME);
        Stream<Calculation> earlier =
                all.stream().takeWhile(each -> !each.name().equals(keys.name()));
        return Stream.concat(all.stream().filter(each -> each.keys().has(KEY)), earlier)
                .flatMap(other -> following(keys, other.keys()).stream())
                .findFirst()
                .orElse(ANTICLOCKWISE);
    }

    /** The way that one calculation's shaft turns if that of another turns as its keys say. */
    static Optional<ShaftRotation> following(Fields keys, Fields other) {
        String shaft = keys.get(LoadedShaft.SHAFT);
        String otherShaft = other.get(LoadedShaft.SHAFT);
        if (!turns(other) || shaft.equals(otherShaft)) {
            return Optional.empty();
        }
        return MachineModel.of(keys)
                .relativeSense(shaft, otherShaft)
                .map(relative ->
                        relative * other.find(KEY).orElse(ANTICLOCKWISE).sense > 0 ? ANTICLOCKWISE : CLOCKWISE);
    }
}
