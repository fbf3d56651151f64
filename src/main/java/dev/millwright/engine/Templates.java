package dev.millwright.engine;

import dev.millwright.measure.Refusal;
import dev.millwright.measure.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The design files that ship with Millwright. */
public final class Templates {
    private static final List<String> NAMES = List.of(
            "gearbox-shaft",
            "live-centre",
            "spur-pair",
            "helical-pair",
            "bevel-pair",
            "worm-set",
            "countershaft",
            "reducer",
            "planetary",
            "rolling-mill",
            "fit-coupon");

    private Templates() {}

    public static List<String> names() {
        return NAMES;
    }

    public static byte[] bytes(String name) {
        if (!NAMES.contains(name)) {
            throw new Refusal("there is no template '" + name + "'", Spelling.remedy(name, NAMES));
        }
        try (InputStream stream = Templates.class.getResourceAsStream("/dev/millwright/templates/" + name + ".yaml")) {
            return Objects.requireNonNull(stream, "a bundled template is missing")
                    .readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The comment on its first line. */
    public static String summary(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8)
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^# *", "");
    }
}
