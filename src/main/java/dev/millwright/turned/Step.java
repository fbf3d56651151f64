package dev.millwright.turned;

import dev.millwright.body.Sizing;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.Spline;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import java.util.Optional;

/**
 * One stretch of the outside or of a bore, before any edge is broken.
 *
 * @param reversed whether the step starts at its high end, as a bore from the part's end does
 * @param low the z (x) and radius (y) of the end with lesser z
 */
public record Step(String name, boolean internal, boolean reversed, Vec2 low, Vec2 high, Contour contour) {
    public Interval span() {
        return new Interval(low.x(), high.x());
    }

    /** The diameter of a plain cylinder, with its tolerance. */
    public Optional<Size> diameter() {
        return contour instanceof Contour.Cylinder cylinder ? Optional.of(cylinder.diameter()) : Optional.empty();
    }

    /** The z at a distance from the step's start. */
    public double z(double distance) {
        return Numbers.tidy(reversed ? high.x() - distance : low.x() + distance);
    }

    boolean isCylindrical() {
        return contour instanceof Contour.Cylinder
                || contour instanceof Contour.Threaded
                || (contour instanceof Contour.Toothed toothed
                        && toothed.outline().isEmpty());
    }

    /** Its spline, if it has one. */
    public Optional<Spline> spline() {
        return contour instanceof Contour.Toothed toothed && toothed.teeth() instanceof Spline spline
                ? Optional.of(spline)
                : Optional.empty();
    }

    /** The radius from which the metal is whole: the root of a thread or of teeth, else the further end. */
    double solidRadius() {
        if (contour instanceof Contour.Toothed toothed) {
            return toothed.teeth() instanceof BevelTeeth bevel
                    ? BevelBlank.toeRoot(bevel).y()
                    : toothed.teeth().rootDiameter() / 2;
        }
        if (contour instanceof Contour.Threaded threaded) {
            return threaded.thread().rootDiameter(internal) / 2;
        }
        return internal ? radius() : Math.min(low.y(), high.y());
    }

    /** Whether the step is made to locate another part. */
    boolean isSeat() {
        return diameter().filter(Size::isToleranced).isPresent() || contour instanceof Contour.Tapered;
    }

    /** The largest radius at either end. */
    double radius() {
        return Math.max(low.y(), high.y());
    }

    /** The same as a sizing cuts it. */
    double sizedRadius(Sizing sizing) {
        return radius() + diameter().map(sizing::change).orElse(0.0) / 2;
    }

    /** One outside and minus one in a bore: the sign of the way out of the material. */
    int outward() {
        return internal ? -1 : 1;
    }

    /** The nominal outline from low to high. */
    Curve curve() {
        if (!(contour instanceof Contour.Curved curved)) {
            return new Curve.Line(low, high);
        }
        double halfChord = low.distance(high) / 2;
        double rise = Math.sqrt(Math.max(0, curved.radius() * curved.radius() - halfChord * halfChord));
        double bulge = Math.signum(curved.radius()) * outward();
        Vec2 centre = low.toward(high, 0.5).along(high.minus(low).unit().left(), -bulge * rise);
        double sweep = 2 * Degrees.atan2(halfChord, rise);
        return new Curve.Arc(
                centre, Math.abs(curved.radius()), low.minus(centre).angle(), -bulge * sweep);
    }
}
