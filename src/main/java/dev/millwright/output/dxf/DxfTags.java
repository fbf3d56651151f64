package dev.millwright.output.dxf;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec2;
import java.util.Locale;

/** A run of DXF tags: group codes, each with its value on the next line. */
final class DxfTags {
    /** Numbers have nine decimals, which keeps the centre of a nearly straight arc where it belongs. */
    private static final long STEPS = 1_000_000_000L;

    private final StringBuilder text = new StringBuilder();

    DxfTags add(int code, String value) {
        code(code).append(value).append('\n');
        return this;
    }

    DxfTags whole(int code, int value) {
        code(code).append(value).append('\n');
        return this;
    }

    DxfTags real(int code, double value) {
        if (!(Math.abs(value) < STEPS)) {
            throw new IllegalStateException("a DXF cannot hold the number " + value);
        }
        long steps = Math.round(Math.abs(value) * STEPS);
        Numbers.append(code(code), value < 0 ? -steps : steps, STEPS, ".0");
        text.append('\n');
        return this;
    }

    /** A point of two coordinates. */
    DxfTags flat(int code, Vec2 point) {
        return real(code, point.x()).real(code + 10, point.y());
    }

    /** A point of three, at z = 0. */
    DxfTags point(int code, Vec2 point) {
        return flat(code, point).add(code + 20, "0.0");
    }

    DxfTags handle(int code, int handle) {
        return add(code, Integer.toHexString(handle).toUpperCase(Locale.ROOT));
    }

    DxfTags append(DxfTags more) {
        text.append(more.text);
        return this;
    }

    DxfTags section(String name, DxfTags content) {
        return add(0, "SECTION").add(2, name).append(content).add(0, "ENDSEC");
    }

    private StringBuilder code(int code) {
        return text.append(code < 10 ? "  " : code < 100 ? " " : "")
                .append(code)
                .append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
