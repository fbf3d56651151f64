package dev.millwright.drawing.graphics;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Vec2;
import java.util.function.UnaryOperator;

/** The points on paper that a dimension measures between. */
public sealed interface DimensionGeometry {
    /** In mm of paper, or in degrees. */
    double measured();

    DimensionGeometry mapped(UnaryOperator<Vec2> move);

    /**
     * A distance along a dimension line.
     *
     * @param first where the extension line to the start of that line leaves the view
     * @param line from one arrow's tip to the other's
     * @param drawn the same as far as it runs on to a datum or a tolerance frame
     */
    record LinearSpan(Vec2 first, Vec2 second, Curve.Line line, Curve.Line drawn) implements DimensionGeometry {
        @Override
        public double measured() {
            return line.length();
        }

        @Override
        public LinearSpan mapped(UnaryOperator<Vec2> move) {
            return new LinearSpan(move.apply(first), move.apply(second), moved(line, move), moved(drawn, move));
        }
    }

    /** The angle anticlockwise from the direction of one edge to that of another. */
    record AngularSpan(Curve.Line first, Curve.Line second, Vec2 onArc) implements DimensionGeometry {
        @Override
        public double measured() {
            Vec2 from = first.to().minus(first.from());
            Vec2 to = second.to().minus(second.from());
            return new Vec2(from.dot(to), from.cross(to)).angle();
        }

        @Override
        public AngularSpan mapped(UnaryOperator<Vec2> move) {
            return new AngularSpan(moved(first, move), moved(second, move), move.apply(onArc));
        }
    }

    /** The radius or the diameter of the arc that an arrow's tip touches. */
    record RadialSpan(Vec2 centre, Vec2 tip, boolean diameter) implements DimensionGeometry {
        @Override
        public double measured() {
            return (diameter ? 2 : 1) * centre.distance(tip);
        }

        @Override
        public RadialSpan mapped(UnaryOperator<Vec2> move) {
            return new RadialSpan(move.apply(centre), move.apply(tip), diameter);
        }
    }

    private static Curve.Line moved(Curve.Line line, UnaryOperator<Vec2> move) {
        return new Curve.Line(move.apply(line.from()), move.apply(line.to()));
    }
}
