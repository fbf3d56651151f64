package dev.millwright.model.turned;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec2;

/**
 * Where a step meets what lies beside it, in the plane of z (x) and radius (y).
 *
 * @param along the way from the corner along the step
 * @param away the way from the corner along its neighbour
 * @param stepSide the step's place in the outline
 * @param otherSide the neighbour's place in the outline
 * @param straight whether both sides are straight lines
 */
record ProfileCorner(Vec2 point, Vec2 along, Vec2 away, boolean convex, int stepSide, int otherSide, boolean straight) {
    /** Whether a cylinder meets a flat face here. */
    boolean isSquare() {
        return straight && Numbers.same(along.y(), 0) && Numbers.same(away.x(), 0);
    }

    /** The point at these distances along the step and along its neighbour. */
    Vec2 at(double alongStep, double alongOther) {
        return point.along(along, alongStep).along(away, alongOther);
    }
}
