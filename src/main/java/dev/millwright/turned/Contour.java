package dev.millwright.turned;

import dev.millwright.gearing.Pair;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.SprocketTeeth;
import dev.millwright.gearing.Wheel;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.standards.Iso286;
import dev.millwright.standards.ScrewThread;
import dev.millwright.standards.Taper;
import java.util.List;
import java.util.Optional;

/** The form of one step. "Low" and "high" are its ends of lesser and greater z. */
public sealed interface Contour {
    /** A plain diameter. */
    record Cylinder(Size diameter) implements Contour {}

    /** A cylinder with a thread over a stretch of z. */
    record Threaded(ScrewThread thread, Interval stretch) implements Contour {
        /** ISO 6410 draws a nut's roots at the nominal diameter, whatever clearance they have. */
        double drawnRoot(boolean internal) {
            return (internal ? thread.major() : thread.rootDiameter(false)) / 2;
        }
    }

    /** A cone. The file gives two of its far diameter, length and angle; the sheet states those two. */
    record Cone(Size low, Size high, boolean byAngle) implements Contour {}

    /** A standard taper with the z of its gauge plane. */
    record Tapered(Taper taper, double gauge) implements Contour {}

    /**
     * The blank of some teeth.
     *
     * @param origin the z of the toothing's own origin
     * @param outline a bevel gear's, in place of a cylinder
     * @param mountingDistance from the face that locates a bevel gear to its apex
     */
    record Toothed(Wheel teeth, double origin, Optional<Pair> pair, List<Curve> outline, double mountingDistance)
            implements Contour {
        /** The diameter that a cylindrical blank is turned to, as its sheet gives it. */
        Size crest() {
            if (teeth instanceof Spline spline) {
                return spline.internal() ? spline.minor() : spline.major();
            }
            String usual = teeth instanceof SprocketTeeth ? "h11" : teeth.internal() ? "H9" : "h9";
            double diameter = Numbers.round(teeth.crestDiameter(), 3);
            // ISO 286 ends at 3150.
            return diameter > 3150 ? Size.of(diameter) : Iso286.size(diameter, usual);
        }
    }

    /** The hollow in front of a bevel gear's teeth. */
    record Dished(List<Curve> outline) implements Contour {}

    /** An arc between two diameters; with a positive radius the material bulges. */
    record Curved(Size low, Size high, double radius) implements Contour {}
}
