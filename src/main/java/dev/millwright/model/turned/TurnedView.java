package dev.millwright.model.turned;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.LineType;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.DetailView;
import dev.millwright.model.callout.PartView;
import dev.millwright.model.callout.ViewLine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** One view of a turned part while its callouts are being gathered. */
final class TurnedView {
    private final PartView.ViewRole role;
    private final Placement eye;
    private final OptionalDouble sectionDepth;
    private final Set<ViewLine> marks = new LinkedHashSet<>();
    private final List<Callout> callouts = new ArrayList<>();

    private final List<Region> unhatched = new ArrayList<>();

    TurnedView(PartView.ViewRole role, Placement eye, OptionalDouble sectionDepth) {
        this.role = role;
        this.eye = eye;
        this.sectionDepth = sectionDepth;
    }

    PartView.ViewRole role() {
        return role;
    }

    boolean isPrincipal() {
        return role instanceof PartView.Principal;
    }

    /** How the radial direction at this angle appears in the view. */
    Vec2 direction(double angle) {
        Vec3 radial = Vec3.polar(1, angle, 0);
        return new Vec2(radial.dot(eye.x()), radial.dot(eye.y()));
    }

    void mark(ViewLine mark) {
        marks.add(mark);
    }

    void line(Vec2 from, Vec2 to, LineType pen) {
        mark(ViewLine.line(from, to, pen));
    }

    void markBothSides(Curve curve, LineType pen) {
        mark(new ViewLine(curve, pen));
        mark(new ViewLine(curve.mirrored(), pen));
    }

    /** Keeps a section's hatching out of this loop. */
    void leavePlain(List<Vec2> loop) {
        unhatched.add(Region.of(loop));
    }

    void add(Callout callout) {
        callouts.add(callout);
    }

    PartView partView(PartView.ViewRole finalRole, List<Box> openings, List<DetailView> details) {
        List<ViewLine> lines = List.copyOf(marks);
        return new PartView(
                finalRole, eye, sectionDepth, openings, lines, List.copyOf(callouts), details, List.copyOf(unhatched));
    }
}
