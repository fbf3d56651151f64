package dev.millwright.output.step;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** The numbered entities of a STEP file (ISO 10303-21), written one at a time. */
final class StepEntities {
    /** Lengths are written to nine decimals, and other numbers to twelve. */
    private static final long LENGTH_SCALE = 1_000_000_000L;

    private static final long RATIO_SCALE = 1000 * LENGTH_SCALE;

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

    /** A whole entity whose arguments, after its empty name, are these references. */
    int linking(String type, int... entities) {
        return unnamed(type).ref(entities).end();
    }

    /** A whole curve or surface, from its placement and its radii. */
    int round(String type, int placement, double... radii) {
        unnamed(type).ref(placement);
        for (double radius : radii) {
            length(radius);
        }
        return end();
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

    StepEntities strings(String... texts) {
        for (String each : texts) {
            word(quoted(each));
        }
        return this;
    }

    StepEntities flag(boolean value) {
        return word(value ? ".T." : ".F.");
    }

    StepEntities whole(int value) {
        next().append(value);
        return this;
    }

    /** References, each an argument of its own. */
    StepEntities ref(int... entities) {
        for (int entity : entities) {
            next().append('#').append(entity);
        }
        return this;
    }

    /** A list of references. */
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
        return real(Math.rint(value * 1e9) / 1e9, LENGTH_SCALE);
    }

    StepEntities real(double value) {
        return real(value, RATIO_SCALE);
    }

    private StepEntities real(double value, long scale) {
        if (!(Math.abs(value) * (double) scale < 0x1p62)) {
            throw new IllegalStateException("a STEP solid cannot hold the number " + value);
        }
        // The fraction is rounded alone, since the whole number of steps may have more digits than a double.
        long units = (long) Math.abs(value);
        long steps = units * scale + Math.round((Math.abs(value) - (double) units) * (double) scale);
        Numbers.append(next(), value < 0 ? -steps : steps, scale, ".");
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
        return linking("AXIS2_PLACEMENT_3D", point(frame.origin()), direction(frame.z()), direction(frame.x()));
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
