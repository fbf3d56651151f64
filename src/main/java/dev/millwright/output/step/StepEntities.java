package dev.millwright.output.step;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** The numbered entities of a STEP file (ISO 10303-21), written one at a time. */
final class StepEntities {
    private static final long UNIT = 1_000_000_000_000L;
    private static final int DECIMALS = 12;

    /** A line is broken at the first comma past this many characters. */
    private static final int LINE = 100;

    /** The header must have one, and it is fixed so that the same design gives the same bytes. */
    private static final String TIME_STAMP = "2000-01-01T00:00:00+00:00";

    private final StringBuilder text = new StringBuilder();
    private int count;
    private int lineStart;

    /** Starts an entity of this type; arguments follow, and {@link #end} closes it. */
    StepEntities start(String type) {
        lineStart = text.length();
        text.append('#').append(++count).append('=').append(type).append('(');
        return this;
    }

    /** Starts an entity whose first argument, its name, is empty. */
    StepEntities unnamed(String type) {
        return start(type).word("''");
    }

    /** Closes the entity, and gives its number. */
    int end() {
        text.append(");\n");
        return count;
    }

    private StringBuilder next() {
        if (text.charAt(text.length() - 1) != '(') {
            text.append(',');
        }
        if (text.length() - lineStart > LINE) {
            lineStart = text.append('\n').length();
        }
        return text;
    }

    /** An argument that is written as it is. */
    StepEntities word(String word) {
        next().append(word);
        return this;
    }

    StepEntities string(String words) {
        return word(quoted(words));
    }

    StepEntities flag(boolean value) {
        return word(value ? ".T." : ".F.");
    }

    StepEntities whole(int value) {
        next().append(value);
        return this;
    }

    StepEntities ref(int entity) {
        next().append('#').append(entity);
        return this;
    }

    StepEntities refs(List<Integer> entities) {
        open();
        entities.forEach(this::ref);
        return close();
    }

    StepEntities open() {
        return open("");
    }

    /** Opens a list, or a value of a named type. */
    StepEntities open(String type) {
        next().append(type).append('(');
        return this;
    }

    StepEntities close() {
        text.append(')');
        return this;
    }

    /** A length, to the picometre. */
    StepEntities length(double value) {
        return real(Math.rint(value * 1e9) / 1e9, 9);
    }

    StepEntities real(double value) {
        return real(value, DECIMALS);
    }

    /** Written digit by digit, since a gear has hundreds of thousands and {@code Numbers} would take longer than all else. */
    private StepEntities real(double value, int decimals) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("a STEP solid holds a value that is not a number");
        }
        long units = (long) Math.abs(value);
        long scale = decimals == DECIMALS ? UNIT : UNIT / 1000;
        long fraction = Math.round((Math.abs(value) - (double) units) * (double) scale);
        StringBuilder out = next();
        if (value < 0 && units + fraction > 0) {
            out.append('-');
        }
        int point = out.append(units + fraction / scale).length();
        // The leading one keeps the fraction's zeros, and gives way to the point.
        out.append(scale + fraction % scale).setCharAt(point, '.');
        while (out.charAt(out.length() - 1) == '0') {
            out.setLength(out.length() - 1);
        }
        return this;
    }

    int point(Vec3 point) {
        return unnamed("CARTESIAN_POINT")
                .open()
                .length(point.x())
                .length(point.y())
                .length(point.z())
                .close()
                .end();
    }

    int direction(Vec3 unit) {
        return unnamed("DIRECTION")
                .open()
                .real(unit.x())
                .real(unit.y())
                .real(unit.z())
                .close()
                .end();
    }

    int placement(Placement frame) {
        int origin = point(frame.origin());
        int axis = direction(frame.z());
        int reference = direction(frame.x());
        return unnamed("AXIS2_PLACEMENT_3D")
                .ref(origin)
                .ref(axis)
                .ref(reference)
                .end();
    }

    /** A whole entity that is written as it is. */
    int entity(String written) {
        text.append('#').append(++count).append('=').append(written).append(";\n");
        return count;
    }

    /** A string. Quotes go by their code, like all that is not ASCII, since OpenCascade trips on a doubled one before a comma. */
    static String quoted(String words) {
        StringBuilder quoted = new StringBuilder("'");
        HexFormat hex = HexFormat.of().withUpperCase();
        words.codePoints().forEach(letter -> {
            if (letter >= ' ' && letter <= '~' && letter != '\'' && letter != '\\') {
                quoted.appendCodePoint(letter);
            } else if (Character.isBmpCodePoint(letter)) {
                quoted.append("\\X2\\").append(hex.toHexDigits((char) letter)).append("\\X0\\");
            } else {
                quoted.append("\\X4\\").append(hex.toHexDigits(letter)).append("\\X0\\");
            }
        });
        return quoted.append('\'').toString();
    }

    /** The file. */
    byte[] bytes(String name) {
        String header = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((" + quoted(name) + "),'2;1');\n"
                + "FILE_NAME(" + quoted(name) + "," + quoted(TIME_STAMP) + ",(''),(''),'Millwright','Millwright','');\n"
                + "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n";
        return (header + text + "ENDSEC;\nEND-ISO-10303-21;\n").getBytes(StandardCharsets.US_ASCII);
    }
}
