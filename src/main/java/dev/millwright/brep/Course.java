package dev.millwright.brep;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;

/** The part of an edge curve between two parameters, directed toward the higher one. */
record Course(Track track, Interval range) {
    static Course straight(Vec3 from, Vec3 to) {
        return new Course(new Track.Line(from, to.minus(from).unit()), new Interval(0, from.distance(to)));
    }

    Vec3 start() {
        return track.at(range.low());
    }

    Vec3 end() {
        return track.at(range.high());
    }

    boolean endsNear(Vec3 point, double reach) {
        return Math.min(point.distance(start()), point.distance(end())) < reach;
    }

    Vec3 atFraction(double fraction) {
        return track.at(range.at(fraction));
    }

    /** The same after a rigid motion. */
    Course moved(Placement motion) {
        if (track instanceof Track.Line line) {
            return new Course(new Track.Line(motion.point(line.origin()), motion.direction(line.direction())), range);
        }
        if (track instanceof Track.Conic conic) {
            return new Course(new Track.Conic(motion.place(conic.frame()), conic.major(), conic.minor()), range);
        }
        Track.Spline spline = (Track.Spline) track;
        return new Course(
                new Track.Spline(
                        spline.basis(),
                        spline.poles().stream().map(motion::point).toList()),
                range);
    }
}
