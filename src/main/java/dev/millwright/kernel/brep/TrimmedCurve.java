package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import java.util.List;

/** The part of an edge curve between two parameters, directed toward the higher one. */
record TrimmedCurve(EdgeCurve curve, Interval range) {
    static TrimmedCurve straight(Vec3 from, Vec3 to) {
        return new TrimmedCurve(
                new EdgeCurve.StraightLine(from, to.minus(from).unit()), new Interval(0, from.distance(to)));
    }

    Vec3 start() {
        return curve.at(range.low());
    }

    Vec3 end() {
        return curve.at(range.high());
    }

    boolean endsNear(Vec3 point, double reach) {
        return Math.min(point.distance(start()), point.distance(end())) < reach;
    }

    Vec3 atFraction(double fraction) {
        return curve.at(range.at(fraction));
    }

    /** The same after a rigid motion. */
    TrimmedCurve moved(Placement motion) {
        if (curve instanceof EdgeCurve.StraightLine line) {
            return new TrimmedCurve(
                    new EdgeCurve.StraightLine(motion.point(line.origin()), motion.direction(line.direction())), range);
        }
        if (curve instanceof EdgeCurve.Conic conic) {
            return new TrimmedCurve(
                    new EdgeCurve.Conic(motion.place(conic.frame()), conic.major(), conic.minor()), range);
        }
        EdgeCurve.BSplineCurve spline = (EdgeCurve.BSplineCurve) curve;
        List<Vec3> poles = spline.poles().stream().map(motion::point).toList();
        return new TrimmedCurve(new EdgeCurve.BSplineCurve(spline.basis(), poles), range);
    }
}
