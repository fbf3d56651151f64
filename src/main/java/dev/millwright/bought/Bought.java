package dev.millwright.bought;

import dev.millwright.body.Body;
import dev.millwright.body.Face;
import dev.millwright.body.Hole;
import dev.millwright.body.Mating;
import dev.millwright.callout.Definition;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec3;
import dev.millwright.schema.Key;
import dev.millwright.shape.Workpiece;
import dev.millwright.turned.Seat;
import dev.millwright.turned.Seated;
import dev.millwright.turned.Step;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A bought part: its envelope, and what joints can name on it.
 *
 * @param description what to order
 * @param low the least corner of its box
 */
public record Bought(
        String description,
        Ware ware,
        Workpiece workpiece,
        List<Seat> seats,
        Map<String, Face> faces,
        Map<String, List<Hole>> holes,
        Vec3 low,
        Vec3 high,
        List<String> unconfirmed)
        implements Body, Seated {
    public static final Key<String> DESIGNATION =
            Designation.key("What to order; an expression in brackets is worked out");

    /** A part that no table has, with the form of this body. */
    public static <B extends Body & Seated> Bought shaped(String description, B body) {
        return new Bought(
                description,
                new Ware.Other(),
                body.workpiece(),
                body.seats(),
                body.faces(),
                body.holes(),
                body.corner(-1),
                body.corner(1),
                List.of());
    }

    /** It has no sheet. */
    @Override
    public Definition define(Set<String> named, Map<String, List<Mating>> matings) {
        return new Definition(List.of(), List.of(), List.of(), List.of());
    }

    /** An envelope is no metal that a press fit could be rated for. */
    @Override
    public Interval wall(Step step, Interval stretch) {
        return Interval.around(2 * step.low().y(), 0);
    }

    @Override
    public boolean states(String name) {
        return false;
    }

    @Override
    public double section() {
        return Math.min(high.x() - low.x(), high.z() - low.z());
    }

    @Override
    public double reach(Vec3 direction) {
        return Math.max(low.x() * direction.x(), high.x() * direction.x())
                + Math.max(low.y() * direction.y(), high.y() * direction.y())
                + Math.max(low.z() * direction.z(), high.z() * direction.z());
    }

    /** Whether the envelope is all metal, so that its mass is the part's. */
    public boolean isSolid() {
        return ware.isFastener();
    }
}
