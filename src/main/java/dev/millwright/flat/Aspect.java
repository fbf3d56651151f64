package dev.millwright.flat;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec3;
import dev.millwright.schema.ValueType;
import java.util.List;
import java.util.Locale;

/** One of the six ways that a part can be seen or cut from. */
record Aspect(Axis axis, int sign) {
    static final ValueType<Aspect> TYPE = ValueType.designation("+x, -x, +y, -y, +z or -z", Aspect::parse);

    static final Aspect FRONT = new Aspect(Axis.Z, 1);

    static final Aspect LEFT = new Aspect(Axis.X, -1);

    /** In the order that a draughtsman would add their views. */
    static final List<Aspect> ALL = List.of(
            FRONT, LEFT, new Aspect(Axis.Y, 1), new Aspect(Axis.X, 1), new Aspect(Axis.Y, -1), new Aspect(Axis.Z, -1));

    static Aspect parse(String word) {
        String typed = word.toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(side -> side.word().equals(typed) || side.word().equals("+" + typed))
                .findFirst()
                .orElseThrow(() -> new Refusal("'" + word + "' is not a side", "use one of: +x, -x, +y, -y, +z, -z"));
    }

    String word() {
        return (sign > 0 ? "+" : "-") + ValueType.word(axis);
    }

    Vec3 outward() {
        return axis.unit().times(sign);
    }

    /** The end of a stretch that lies on this side. */
    double end(Interval stretch) {
        return sign > 0 ? stretch.high() : stretch.low();
    }
}
