package dev.millwright.base.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;

/** Area, crossing and clipping of polygons, each given by its corners in order. {@link Region} tests containment. */
public final class Polygons {
    private Polygons() {}

    /** The corners as JTS takes them, with the first repeated at the end. */
    public static Coordinate[] ring(List<Vec2> corners) {
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Arrays.setAll(ring, i -> coordinate(corners.get(i % corners.size())));
        return ring;
    }

    private static Coordinate coordinate(Vec2 point) {
        return new Coordinate(point.x(), point.y());
    }

    /** Positive if the corners run anticlockwise. */
    public static double signedArea(List<Vec2> corners) {
        return corners.isEmpty() ? 0 : -Area.ofRingSigned(ring(corners));
    }

    /** Where two sides cross between their ends, by exact arithmetic. */
    public static Optional<Vec2> crossing(Curve one, Curve other) {
        LineIntersector intersector = new RobustLineIntersector();
        intersector.computeIntersection(
                coordinate(one.start()), coordinate(one.end()), coordinate(other.start()), coordinate(other.end()));
        return intersector.isProper()
                ? Optional.of(new Vec2(intersector.getIntersection(0).x, intersector.getIntersection(0).y))
                : Optional.empty();
    }

    /** The part of a polygon that lies within a convex, anticlockwise one (Sutherland and Hodgman). */
    public static List<Vec2> clipped(List<Vec2> polygon, List<Vec2> convex) {
        List<Vec2> corners = polygon;
        for (int side = 0; side < convex.size(); side++) {
            Vec2 start = convex.get(side);
            Vec2 run = convex.get((side + 1) % convex.size()).minus(start);
            List<Vec2> kept = new ArrayList<>();
            for (int i = 0; i < corners.size(); i++) {
                Vec2 here = corners.get(i);
                Vec2 next = corners.get((i + 1) % corners.size());
                double within = run.cross(here.minus(start));
                double nextWithin = run.cross(next.minus(start));
                if (within >= 0) {
                    kept.add(here);
                }
                if (within * nextWithin < 0) {
                    kept.add(here.toward(next, within / (within - nextWithin)));
                }
            }
            corners = kept;
        }
        return corners;
    }
}
