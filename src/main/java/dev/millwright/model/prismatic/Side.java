package dev.millwright.model.prismatic;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.schema.ValueType;
import java.util.List;
import java.util.Locale;

/** One of the six ways that a part can be seen or cut from. */
record Side(Axis axis, int sign) {
    static final ValueType<Side> TYPE = ValueType.designation("+x, -x, +y, -y, +z or -z", Side::parse);

    static final Side FRONT = new Side(Axis.Z, 1);

    static final Side LEFT = new Side(Axis.X, -1);

    /** In the order that a draughtsman would add their views. */
    static final List<Side> ALL =
            List.of(FRONT, LEFT, new Side(Axis.Y, 1), new Side(Axis.X, 1), new Side(Axis.Y, -1), new Side(Axis.Z, -1));

    static Side parse(String word) {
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
