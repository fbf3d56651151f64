package dev.millwright.turned;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import java.util.List;

/**
 * A plane square to the axis, from which lengths are measured.
 *
 * @param position how it stands among the part's sizes; the start face is the origin and has no terms
 * @param above where an extension line running up begins
 * @param below where one running down begins
 * @param side plus or minus one if the plane shows on that side of the axis alone, else zero
 */
record Station(String name, Equation position, Witness above, Witness below, double side) {
    double z() {
        return above.from().x();
    }

    /** A length from here to another station, preferably on the given side of the view. */
    Callout.Linear to(Station other, String what, Size size, boolean preferAbove) {
        Equation distance = other.position.plus(position, -1);
        double bound = side + other.side;
        double unwilling = bound == 0 ? 12 : 60;
        boolean up = bound == 0 ? preferAbove : bound > 0;
        List<Stand> stands = List.of(
                new Stand(above, other.above, Vec2.Y, up ? 0 : unwilling),
                new Stand(below, other.below, Vec2.Y.times(-1), up ? unwilling : 0));
        return Callout.Linear.of(what, distance, Legend.length(size), Vec2.X, stands);
    }

    /** The same with the plain distance as its size. */
    Callout.Linear to(Station other, boolean preferAbove) {
        return to(other, name + " to " + other.name, Size.of(Numbers.tidy(Math.abs(other.z() - z()))), preferAbove);
    }
}
