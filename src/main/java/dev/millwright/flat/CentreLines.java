package dev.millwright.flat;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.List;
import java.util.Optional;

/** What a block's round pieces and bores show in the views that do not look at their outline. */
final class CentreLines {
    private CentreLines() {}

    /** Whether the section runs along the lump's axis. */
    static boolean isCutAlong(Lump round, View section) {
        return round.axis() != section.side.axis()
                && Numbers.same(section.side.axis().of(middle(round)), section.cut.orElseThrow());
    }

    private static Vec3 middle(Lump round) {
        return round.axis()
                .point(round.circle().orElseThrow().centre(), round.levels().middle());
    }

    /** Draws its axis, or a cross if that is seen end on, and gives the ends of the line that is square to 'measured'. */
    static List<Vec3> draw(Lump round, View view, Axis measured) {
        Axis along = view.across(measured);
        List<Vec3> ends = List.of(
                along.with(middle(round), round.extent(along).low()),
                along.with(middle(round), round.extent(along).high()));
        List<Mark> marks = view.side.axis() == round.axis()
                ? Mark.cross(view.at(middle(round)), round.extent(along).length() / 2, Vec2.X)
                : List.of(Mark.line(view.at(ends.get(0)), view.at(ends.get(1)), Pen.CHAIN));
        marks.stream().filter(mark -> !view.marks.contains(mark)).forEach(view.marks::add);
        return ends;
    }

    /** The view from the side that shows both flanks of a round piece, such as a neck under a collar. */
    static Optional<View> showingFlanks(Lump round, Mass mass, List<View> views) {
        return views.stream()
                .filter(view -> round.isAdded() && view.cut.isEmpty() && view.side.axis() != round.axis())
                .filter(view -> flanks(round, view, 0.05).stream().allMatch(point -> mass.isOpen(point, view.side)))
                .filter(view -> flanks(round, view, 0.05).stream()
                        .allMatch(point -> mass.along(view.side.axis(), point).isEmpty()))
                .findFirst();
    }

    /** Its diameter, between its flanks. */
    static Callout diameter(String name, Equation fix, Lump round, View view) {
        List<Vec2> flanks = flanks(round, view, 0).stream().map(view::at).toList();
        boolean level = Numbers.same(flanks.get(0).y(), flanks.get(1).y());
        return Callout.Linear.of(
                name,
                fix,
                Legend.diameter(round.circle().orElseThrow().diameter()),
                level ? Vec2.X : Vec2.Y,
                List.of(new Stand(Witness.at(flanks.get(0)), Witness.at(flanks.get(1)), Vec2.ZERO, 0)));
    }

    private static List<Vec3> flanks(Lump round, View view, double clear) {
        Vec3 across = round.axis().unit().cross(view.side.axis().unit());
        double reach = round.circle().orElseThrow().diameter().nominal() / 2 + clear;
        return List.of(middle(round).along(across, -reach), middle(round).along(across, reach));
    }
}
