package dev.millwright.model.prismatic;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.util.Lists;
import dev.millwright.kernel.shape.FaceId;
import dev.millwright.kernel.shape.FaceRole;
import dev.millwright.model.face.NamedFace;
import dev.millwright.model.face.PlanarFace;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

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
        return Lists.first(ALL, side -> side.word().equals(typed) || side.word().equals("+" + typed))
                .orElseThrow(() -> new Refusal("'" + word + "' is not a side", "use one of: +x, -x, +y, -y, +z, -z"));
    }

    /** Of the two sides on this axis, the one that a sheet shows first. */
    static Side usual(Axis axis) {
        return new Side(axis, axis == Axis.X ? -1 : 1);
    }

    FaceRole role() {
        return switch (axis) {
            case X -> sign > 0 ? FaceRole.PLUS_X : FaceRole.MINUS_X;
            case Y -> sign > 0 ? FaceRole.PLUS_Y : FaceRole.MINUS_Y;
            case Z -> sign > 0 ? FaceRole.PLUS_Z : FaceRole.MINUS_Z;
        };
    }

    String word() {
        return role().word();
    }

    Side opposite() {
        return new Side(axis, -sign);
    }

    /** The six sides of a part that has this reach along each axis. */
    static List<NamedFace> ofPart(Function<Axis, Interval> extent) {
        return Lists.map(
                ALL,
                side -> new PlanarFace(
                        FaceId.ofPart(side.role()),
                        side.axis.unit().times(side.end(extent.apply(side.axis))),
                        side.outward()));
    }

    Vec3 outward() {
        return axis.unit().times(sign);
    }

    /** The end of a stretch that lies on this side. */
    double end(Interval stretch) {
        return sign > 0 ? stretch.high() : stretch.low();
    }
}
