package dev.millwright.drawing.graphics;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Numbers;
import java.util.List;
import java.util.stream.Stream;

/** The colours of parts, the same in every format. */
public final class PartColours {
    private PartColours() {}

    /** The same in linear light, by the transfer function of IEC 61966-2-1. */
    public static List<Double> linear(int part) {
        return colour(part).stream()
                .map(coded -> coded <= 0.04045 ? coded / 12.92 : StrictMath.pow((coded + 0.055) / 1.055, 2.4))
                .map(channel -> Numbers.round(channel, 5))
                .toList();
    }

    /** Red, green and blue in sRGB, from 0 to 1. Steps of the golden angle keep the hues of neighbours in the list apart. */
    public static List<Double> colour(int part) {
        double hue = 210 + 137.5 * part;
        return Stream.of(0, 120, 240)
                .map(channel -> Numbers.round(0.5 + 0.22 * Degrees.cos(hue - channel), 3))
                .toList();
    }
}
