package dev.millwright.model.callout;

import dev.millwright.base.geometry.Vec2;
import java.util.List;

/**
 * One place where a linear dimension could stand.
 *
 * @param side the way from the witnesses to the dimension line, or zero for a line drawn between the edges themselves
 * @param penalty how much a draughtsman would rather not, in mm of needless line
 */
public record DimensionSite(WitnessEdge first, WitnessEdge second, Vec2 side, double penalty) {
    /** On either side of the view, the given one first. */
    public static List<DimensionSite> eitherSide(WitnessEdge first, WitnessEdge second, Vec2 side) {
        return List.of(new DimensionSite(first, second, side, 0), new DimensionSite(first, second, side.times(-1), 3));
    }

    /** Between two corners. */
    public static DimensionSite between(Vec2 first, Vec2 second, Vec2 side, double penalty) {
        return new DimensionSite(WitnessEdge.at(first), WitnessEdge.at(second), side, penalty);
    }
}
