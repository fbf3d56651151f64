package dev.millwright.turned;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Closeup;
import dev.millwright.callout.Figure;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** One view of a turned part while its callouts are being gathered. */
final class Pane {
    private final Figure.Role role;
    private final Placement eye;
    private final OptionalDouble sectionDepth;
    private final Set<Mark> marks = new LinkedHashSet<>();
    private final List<Callout> callouts = new ArrayList<>();

    private final List<Region> unhatched = new ArrayList<>();

    Pane(Figure.Role role, Placement eye, OptionalDouble sectionDepth) {
        this.role = role;
        this.eye = eye;
        this.sectionDepth = sectionDepth;
    }

    Figure.Role role() {
        return role;
    }

    boolean isPrincipal() {
        return role instanceof Figure.Principal;
    }

    /** How the radial direction at this angle appears in the view. */
    Vec2 direction(double angle) {
        Vec3 radial = Vec3.polar(1, angle, 0);
        return new Vec2(radial.dot(eye.x()), radial.dot(eye.y()));
    }

    void mark(Mark mark) {
        marks.add(mark);
    }

    void markBothSides(Curve curve, Pen pen) {
        mark(new Mark(curve, pen));
        mark(new Mark(curve.mirrored(), pen));
    }

    /** Keeps a section's hatching out of this loop. */
    void leavePlain(List<Vec2> loop) {
        unhatched.add(Region.of(loop));
    }

    void add(Callout callout) {
        callouts.add(callout);
    }

    Figure figure(Figure.Role finalRole, List<Box> openings, List<Closeup> closeups) {
        return new Figure(
                finalRole,
                eye,
                sectionDepth,
                openings,
                List.copyOf(marks),
                List.copyOf(callouts),
                closeups,
                List.copyOf(unhatched));
    }
}
