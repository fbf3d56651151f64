package dev.millwright.callout;

import dev.millwright.measure.Vec2;
import java.util.List;

/**
 * One place where a linear dimension could stand.
 *
 * @param side the way from the witnesses to the dimension line, or zero for a line drawn between the edges themselves
 * @param reluctance how much a draughtsman would rather not, in mm of needless line
 */
public record Stand(Witness first, Witness second, Vec2 side, double reluctance) {
    /** On either side of the view, the given one first. */
    public static List<Stand> eitherSide(Witness first, Witness second, Vec2 side) {
        return List.of(new Stand(first, second, side, 0), new Stand(first, second, side.times(-1), 3));
    }
}
