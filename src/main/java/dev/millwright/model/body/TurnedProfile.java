package dev.millwright.model.body;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.util.Lists;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.model.face.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * A turned body's finished half section, running clockwise in the plane of z (x) and radius (y).
 *
 * @param outer from the start face to the end face
 * @param inner back through the bores and along the axis
 */
public record TurnedProfile(List<ProfileSegment> outer, List<ProfileSegment> inner) {
    public List<ProfileSegment> loop() {
        return Lists.concat(outer, inner);
    }

    public Region region() {
        List<Vec2> corners = new ArrayList<>();
        for (ProfileSegment side : loop()) {
            List<Vec2> points = side.curve().points();
            corners.addAll(points.subList(0, points.size() - 1));
        }
        return Region.of(corners);
    }

    /** The least and greatest radius of the outside over a stretch of z, the faces at its ends aside. */
    public Interval outerRadii(Interval stretch) {
        return radii(outer, stretch);
    }

    /** The same of the bores; a solid stretch has the radius zero. */
    public Interval innerRadii(Interval stretch) {
        return radii(inner, stretch);
    }

    /** The radii of the outermost ring of the face at z = 0. */
    public Interval firstFace() {
        return outer.stream()
                .map(side -> Box.around(side.curve().points()))
                .filter(box -> Numbers.same(box.x().high(), 0))
                .map(Box::y)
                .reduce((inner, next) -> next)
                .orElse(new Interval(0, 0));
    }

    /** What is left of a step's own surface once its edges and grooves are cut. */
    public List<Curve> surfaceOf(Step step) {
        return named(step.id());
    }

    /** The sides that belong to one feature. */
    public List<Curve> named(FeatureId feature) {
        return loop().stream()
                .filter(side -> side.feature().equals(feature))
                .map(ProfileSegment::curve)
                .toList();
    }

    private static Interval radii(List<ProfileSegment> sides, Interval stretch) {
        double least = Double.MAX_VALUE;
        double most = 0;
        for (ProfileSegment side : sides) {
            List<Vec2> points = side.curve().points();
            for (int i = 1; i < points.size(); i++) {
                Vec2 from = points.get(i - 1);
                Vec2 to = points.get(i);
                Interval shared = Interval.between(from.x(), to.x()).intersection(stretch);
                if (shared.length() > Precision.ROUNDING) {
                    double slope = (to.y() - from.y()) / (to.x() - from.x());
                    double atLow = from.y() + slope * (shared.low() - from.x());
                    double atHigh = from.y() + slope * (shared.high() - from.x());
                    least = Math.min(least, Math.min(atLow, atHigh));
                    most = Math.max(most, Math.max(atLow, atHigh));
                }
            }
        }
        return new Interval(Math.min(least, most), most);
    }
}
