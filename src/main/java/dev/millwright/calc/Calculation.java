package dev.millwright.calc;

import dev.millwright.formula.Worksheet;
import dev.millwright.gearing.Pair;
import dev.millwright.measure.Refusal;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.standards.RollingBearing;
import java.util.function.Function;

/** One calculation of a design, as the keys of others see it. */
public record Calculation(CalcKind kind, Fields keys) {
    /** How a calculation names the gears that it is about. */
    public static final Key<String> PAIR = Key.of("pair", ValueType.TEXT, "The calculation that makes the two gears")
            .needed();

    /** The rolling bearing that it is about, or a refusal. */
    public RollingBearing bearing() {
        return kind.keys()
                .key("bearing")
                .flatMap(keys::find)
                .filter(RollingBearing.class::isInstance)
                .map(RollingBearing.class::cast)
                .orElseThrow(() -> new Refusal(
                        "'" + keys.name() + "' names no bearing of the catalogue",
                        "name a bearing_life calculation that has 'bearing'"));
    }

    /** The toothings that it makes, or a refusal. */
    public Pair pair() {
        return kind.pair()
                .orElseThrow(() -> new Refusal(
                        "'" + keys.name() + "' is a " + kind.name() + ", and makes no teeth",
                        "name a gear_pair, gear_design, bevel_pair or worm_pair"))
                .of(keys);
    }

    /** What one of its members puts on its shaft, or a refusal. */
    public WheelLoad load(String member) {
        Function<Worksheet, WheelLoad> load = kind.load()
                .orElseThrow(() -> new Refusal(
                        "'" + keys.name() + "' is a " + kind.name() + ", and gives no forces",
                        "name a gear rating, mesh_forces, roller_chain or v_belt"));
        int index = kind.members().indexOf(member.equals("worm") ? "pinion" : member);
        if (index < 0) {
            throw new Refusal(
                    "'" + keys.name() + "' has no member '" + member + "'",
                    "use ." + String.join(" or .", kind.members()));
        }
        return load.apply(kind.method().orElseThrow().sheet(keys).of(index));
    }
}
