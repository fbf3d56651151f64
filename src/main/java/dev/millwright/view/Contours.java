package dev.millwright.view;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec2;
import java.util.List;

/** One piece of the plane as closed loops, each with the material on its left. */
public record Contours(List<Bend> outside, List<List<Bend>> holes) {
    /** How far a round hole may be from its given place, in mm. */
    private static final double NEAR = 1e-4;

    /** The same with a new diameter for the round hole at this place, if it has one in the range now. */
    public Contours withHoleResized(Vec2 centre, Interval range, double diameter) {
        Vec2 left = centre.plus(-diameter / 2, 0);
        Vec2 right = centre.plus(diameter / 2, 0);
        List<Bend> circle = List.of(new Bend(left, right, -1), new Bend(right, left, -1));
        return new Contours(
                outside,
                holes.stream()
                        .map(hole -> isRound(hole, centre, range) ? circle : hole)
                        .toList());
    }

    private static boolean isRound(List<Bend> hole, Vec2 centre, Interval diameters) {
        for (Bend side : hole) {
            if (side.isStraight() || side.centre().distance(centre) > NEAR) {
                return false;
            }
        }
        return diameters.contains(2 * hole.get(0).from().distance(centre));
    }
}
