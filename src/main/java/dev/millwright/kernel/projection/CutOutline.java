package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import java.util.List;
import java.util.function.UnaryOperator;

/** A flat part's cutting outline: closed loops, each with the material on its left. */
public record CutOutline(List<BulgeArc> outside, List<List<BulgeArc>> holes) {
    /**
     * The same with a new diameter for the round hole at this place, if it has one in the range now. The hole may lie
     * aside from the place, as it does at the middle of a tolerance, and it stays where it is.
     */
    public CutOutline withHoleResized(Vec2 place, Interval range, double diameter) {
        UnaryOperator<List<BulgeArc>> resized =
                hole -> isRound(hole, place, range) ? circle(hole.get(0).centre(), diameter) : hole;
        return new CutOutline(outside, holes.stream().map(resized).toList());
    }

    private static List<BulgeArc> circle(Vec2 centre, double diameter) {
        Vec2 left = centre.plus(-diameter / 2, 0);
        Vec2 right = centre.plus(diameter / 2, 0);
        return List.of(new BulgeArc(left, right, -1), new BulgeArc(right, left, -1));
    }

    private static boolean isRound(List<BulgeArc> hole, Vec2 place, Interval diameters) {
        Vec2 centre = hole.get(0).centre();
        double radius = hole.get(0).from().distance(centre);
        return hole.stream()
                        .allMatch(side -> !side.isStraight() && side.centre().distance(centre) < Precision.LAST_DECIMAL)
                && place.distance(centre) < radius
                && diameters.contains(2 * radius);
    }
}
