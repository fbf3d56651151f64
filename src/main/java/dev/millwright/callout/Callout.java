package dev.millwright.callout;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Vec2;
import java.util.List;
import java.util.Optional;

/** One thing that a view must say. Points are in the view's plane, in mm of the part. */
public sealed interface Callout {
    /** What it is, for messages. */
    String name();

    /** What it settles about the part's sizes. */
    default List<Equation> fixes() {
        return List.of();
    }

    /** A callout that ends in an arrow or a point on the outline. */
    sealed interface Pointing extends Callout {
        /** Where it could end, the best place first. */
        List<Aim> aims();
    }

    /**
     * A length or diameter.
     *
     * @param direction the unit vector along which it is measured
     * @param datum the letter that makes the feature's axis a datum
     * @param control a tolerance on the feature's axis or middle plane
     */
    record Linear(
            String name,
            List<Equation> fixes,
            Legend legend,
            Vec2 direction,
            List<Stand> stands,
            Optional<String> datum,
            Optional<Control> control)
            implements Callout {
        public static Linear of(String name, Equation fix, Legend legend, Vec2 direction, List<Stand> stands) {
            return new Linear(name, List.of(fix), legend, direction, stands, Optional.empty(), Optional.empty());
        }

        /** The same in brackets, settling nothing. */
        public Linear auxiliary() {
            Legend bracketed = legend.as(Legend.Style.AUXILIARY);
            return new Linear(name, List.of(), bracketed, direction, stands, datum, control);
        }

        /** The same without brackets, settling nothing. */
        public Linear informing() {
            return new Linear(name, List.of(), legend, direction, stands, datum, control);
        }

        public Linear with(Optional<String> letter, Optional<Control> tolerance) {
            return new Linear(name, fixes, legend, direction, stands, letter, tolerance);
        }

        public Linear standing(List<Stand> others) {
            return new Linear(name, fixes, legend, direction, others, datum, control);
        }
    }

    /** The angle between two edges, each of which runs away from where they would meet. */
    record Angular(String name, List<Equation> fixes, double degrees, Curve.Line first, Curve.Line second)
            implements Callout {}

    /**
     * Words on a leader.
     *
     * @param radial whether the leader must be square to the edge, as that of a radius is
     */
    record Leader(
            String name,
            List<Equation> fixes,
            List<Phrase> lines,
            List<Aim> aims,
            boolean radial,
            Optional<Control> control)
            implements Pointing {
        public static Leader of(String name, List<Equation> fixes, Phrase words, List<Aim> aims) {
            return new Leader(name, fixes, List.of(words), aims, false, Optional.empty());
        }

        public static Leader radius(String name, double radius, List<Aim> aims) {
            List<Phrase> words = List.of(Phrase.of("R{}", radius));
            return new Leader(name, List.of(Equation.of(name)), words, aims, true, Optional.empty());
        }
    }

    /** An item's number in a circle. Its leader ends in an arrow on an edge, or in a dot if its aim has no outward way. */
    record Balloon(String name, int item, List<Aim> aims) implements Pointing {}

    /** A fillet weld all round, by its throat (ISO 2553). */
    record Weld(String name, double throat, List<Aim> aims) implements Pointing {}

    /** A geometrical tolerance on a surface. */
    record Controlled(String name, Control control, List<Aim> aims) implements Pointing {}

    /** A surface's roughness Ra, in µm. */
    record Texture(String name, double roughness, List<Aim> aims) implements Pointing {}
}
