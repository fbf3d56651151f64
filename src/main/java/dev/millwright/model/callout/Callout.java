package dev.millwright.model.callout;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import java.util.List;
import java.util.Optional;

/** One thing that a view must say. Points are in the view's plane, in mm of the part. */
public sealed interface Callout {
    /** What it is, for messages. */
    String name();

    /** What it settles about the part's sizes. */
    default List<SizeEquation> settles() {
        return List.of();
    }

    /** A callout that ends in an arrow or a point on the outline. */
    sealed interface Pointing extends Callout {
        /** Where it could end, the best place first. */
        List<LeaderTarget> targets();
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
            List<SizeEquation> settles,
            DimensionText text,
            Vec2 direction,
            List<DimensionSite> sites,
            Optional<String> datum,
            Optional<FeatureControlFrame> control)
            implements Callout {
        public static Linear of(
                String name, SizeEquation fix, DimensionText legend, Vec2 direction, List<DimensionSite> stands) {
            return new Linear(name, List.of(fix), legend, direction, stands, Optional.empty(), Optional.empty());
        }

        /** The same in brackets, settling nothing. */
        public Linear auxiliary() {
            DimensionText bracketed = text.as(DimensionText.FigureStyle.AUXILIARY);
            return new Linear(name, List.of(), bracketed, direction, sites, datum, control);
        }

        /** The same without brackets, settling nothing. */
        public Linear informing() {
            return new Linear(name, List.of(), text, direction, sites, datum, control);
        }

        public Linear with(Optional<String> letter, Optional<FeatureControlFrame> tolerance) {
            return new Linear(name, settles, text, direction, sites, letter, tolerance);
        }

        public Linear withSites(List<DimensionSite> others) {
            return new Linear(name, settles, text, direction, others, datum, control);
        }
    }

    /** The angle between two edges, each of which runs away from where they would meet. */
    record Angular(String name, List<SizeEquation> settles, double degrees, Curve.Line first, Curve.Line second)
            implements Callout {}

    /**
     * Words on a leader.
     *
     * @param radial whether the leader must be square to the edge, as that of a radius is
     */
    record Leader(
            String name,
            List<SizeEquation> settles,
            List<CalloutText> lines,
            List<LeaderTarget> targets,
            boolean radial,
            Optional<FeatureControlFrame> control)
            implements Pointing {
        public static Leader of(String name, List<SizeEquation> fixes, CalloutText words, List<LeaderTarget> aims) {
            return new Leader(name, fixes, List.of(words), aims, false, Optional.empty());
        }

        public static Leader radius(String name, double radius, List<LeaderTarget> aims) {
            List<CalloutText> words = List.of(CalloutText.of("R{}", radius));
            return new Leader(name, List.of(SizeEquation.of(name)), words, aims, true, Optional.empty());
        }
    }

    /** An item's number in a circle. Its leader ends in an arrow on an edge, or in a dot if its aim has no outward way. */
    record Balloon(String name, int item, List<LeaderTarget> targets) implements Pointing {}

    /** A fillet weld all round, by its throat (ISO 2553). */
    record WeldSymbol(String name, double throat, List<LeaderTarget> targets) implements Pointing {}

    /** A geometrical tolerance on a surface. */
    record ToleranceFrame(String name, FeatureControlFrame control, List<LeaderTarget> targets) implements Pointing {}

    /** A surface's roughness Ra, in µm. */
    record RoughnessSymbol(String name, double roughness, List<LeaderTarget> targets) implements Pointing {}
}
