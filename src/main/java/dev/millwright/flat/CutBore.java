package dev.millwright.flat;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One step of a bore that a section shows along its axis. Its diameter, depth and roughness are given there, where they can
 * be seen, and not on a leader to its mouth.
 *
 * @param levels along its axis, at which both of its walls are there
 * @param floor the points of its floor that the section shows
 */
record CutBore(
        Lump bore, View section, List<Double> levels, Optional<Prismatic.Distance> depth, List<Survey.Sample> floor) {
    private static final List<Double> SHARES = List.of(0.5, 0.3, 0.7, 0.12, 0.88);

    /** How far inside the wall the floor is looked for, in mm. */
    private static final double INSET = 0.2;

    /** Nothing if no section shows all of it, or if it runs straight through the main view. */
    static Optional<CutBore> of(Lump bore, Prismatic block, List<View> views) {
        Optional<Prismatic.Distance> depth = block.depths.stream()
                .filter(each -> each.name().equals(bore.name()))
                .findFirst();
        if (bore.circle().isEmpty()
                || bore.words().isEmpty()
                || block.rings.containsKey(bore.name())
                || (depth.isEmpty() && bore.axis() == Axis.Z)) {
            return Optional.empty();
        }
        Survey survey = new Survey(block.mass);
        List<Double> levels = SHARES.stream()
                .map(bore.levels()::at)
                .filter(level -> Stream.of(-1, 1)
                        .allMatch(sense -> !block.mass.contains(wall(bore, level, sense, -INSET))
                                && block.mass.contains(wall(bore, level, sense, INSET))))
                .toList();
        List<Survey.Sample> floor = Stream.of(bore.levels().low(), bore.levels().high())
                .flatMap(level -> Stream.of(-1, 1).map(sense -> wall(bore, level, sense, -INSET)))
                .flatMap(point -> survey.sample(bore.name(), point, bore.axis().unit(), Mass.BESIDE).stream())
                .toList();
        return views.stream()
                .filter(view ->
                        view.cut.isPresent() && view.side.axis() == Axis.X && CentreLines.isCutAlong(bore, view))
                .findFirst()
                .filter(unused -> !levels.isEmpty() && depth.isEmpty() == floor.isEmpty())
                .map(section -> new CutBore(bore, section, levels, depth, floor));
    }

    /** The axis that runs across the bore in the section. */
    private static Axis across(Lump bore) {
        return bore.axis() == Axis.Y ? Axis.Z : Axis.Y;
    }

    private static Vec3 wall(Lump bore, double level, int sense, double beyond) {
        Outline.Circle circle = bore.circle().orElseThrow();
        double reach = circle.diameter().nominal() / 2 + beyond;
        return bore.axis().point(circle.centre(), level).along(across(bore).unit(), sense * reach);
    }

    private Vec2 wall(double level, int sense) {
        return section.at(wall(bore, level, sense, 0));
    }

    Callout diameter(String name, Equation fix) {
        List<Stand> stands = new ArrayList<>();
        for (double level : levels) {
            stands.add(
                    new Stand(Witness.at(wall(level, -1)), Witness.at(wall(level, 1)), Vec2.ZERO, 6 + stands.size()));
        }
        // Out of each open end.
        for (int sign : List.of(-1, 1)) {
            Aspect end = new Aspect(bore.axis(), sign);
            double mouth = end.end(bore.levels());
            boolean nearWall = levels.stream()
                    .anyMatch(level ->
                            Math.abs(level - mouth) < 0.2 * bore.levels().length());
            if (nearWall
                    && floor.stream().noneMatch(flat -> Numbers.same(bore.axis().of(flat.point()), mouth))) {
                stands.add(new Stand(
                        Witness.at(wall(mouth, -1)), Witness.at(wall(mouth, 1)), section.way(end.outward()), 0));
            }
        }
        Size size = bore.circle().orElseThrow().diameter();
        return Callout.Linear.of(name, fix, Legend.diameter(size), across(bore) == Axis.Z ? Vec2.X : Vec2.Y, stands);
    }

    /** On its walls, from within. */
    List<Aim> aims() {
        return levels.stream()
                .flatMap(level -> Stream.of(-1, 1)
                        .map(sense -> Aim.at(
                                wall(level, sense),
                                section.way(across(bore).unit().times(-sense)))))
                .toList();
    }
}
