package dev.millwright.gearing;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.asin;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Size;
import dev.millwright.measure.Verdict;
import dev.millwright.shape.ToothSpace;
import dev.millwright.standards.Iso286;
import dev.millwright.standards.SplineSize;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A straight-sided spline, centred on its minor diameter (ISO 14). A shaft's tooth and a hub's space lie on +X.
 *
 * @param faceWidth the length of full depth
 */
public record Spline(SplineSize size, boolean internal, Mounting mounting, Size faceWidth, Shop shop) implements Wheel {
    /** How a hub sits on the shaft, with the classes of the shaft's minor diameter and width. */
    public enum Mounting {
        SLIDING("f7", "d10"),
        CLOSE("g7", "f9"),
        FIXED("h7", "h10");

        private final String minor;
        private final String width;

        Mounting(String minor, String width) {
            this.minor = minor;
            this.width = width;
        }
    }

    /** As a drawing gives it. */
    public String designation() {
        return (size.listed() ? "ISO 14 - " : "Spline ") + size.designation();
    }

    public Size minor() {
        return Iso286.size(size.minor(), internal ? "H7" : mounting.minor);
    }

    public Size major() {
        return Iso286.size(size.major(), internal ? "H10" : "a11");
    }

    public Size width() {
        return Iso286.size(size.width(), internal ? "H9" : mounting.width);
    }

    @Override
    public int count() {
        return size.count();
    }

    @Override
    public Wheel madeBy(Shop other) {
        return new Spline(size, internal, mounting, faceWidth, other);
    }

    @Override
    public String family() {
        return internal ? "splined bore" : "spline";
    }

    @Override
    public double crestDiameter() {
        return internal ? size.minor() : size.major();
    }

    @Override
    public double pitchDiameter() {
        return (size.minor() + size.major()) / 2;
    }

    @Override
    public double rootDiameter() {
        return internal ? size.major() : size.minor();
    }

    @Override
    public ToothSpace space(double origin) {
        DoubleUnaryOperator halfKey = radius -> asin(size.width() / (2 * radius));
        return new Helicoid(
                count(),
                rootDiameter() / 2,
                internal ? -1 : 1,
                internal ? halfKey : radius -> PI / count() - halfKey.applyAsDouble(radius),
                z -> internal ? 0 : PI / count(),
                Interval.around(origin, faceWidth.nominal() / 2),
                shop.cutterDiameter(depth()) / 2,
                List.of(),
                List.of());
    }

    @Override
    public List<Verdict> verdicts() {
        return List.of();
    }

    @Override
    public DataTable data() {
        return new DataTable()
                .text("Straight-sided", "", designation())
                .number("Number, equally spaced", "N", count())
                .size(
                        internal ? "Major diameter" : "Minor diameter, centring",
                        internal ? "D" : "d",
                        internal ? major() : minor())
                .size(internal ? "Width of a space" : "Width of a tooth", "B", width())
                .roughness(shop);
    }
}
