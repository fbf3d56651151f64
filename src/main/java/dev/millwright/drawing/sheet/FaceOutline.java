package dev.millwright.drawing.sheet;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.LineType;
import dev.millwright.drawing.layout.ViewGeometry;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.model.callout.LeaderTarget;
import dev.millwright.model.callout.PartView;
import dev.millwright.model.callout.ViewLine;
import dev.millwright.model.face.NamedFace;
import dev.millwright.model.face.PlanarFace;
import dev.millwright.model.face.Seat;
import dev.millwright.model.face.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds where one view shows a named face as a line. It reads the solid and the view's lines, and so serves every body. */
record FaceOutline(Solid drawn, PartView view) {
    private static final List<Double> SHARES = List.of(0.5, 0.3, 0.7, 0.12, 0.88);

    /** Places for a leader on the face, which are none if the view hides it or looks at it. */
    List<LeaderTarget> targets(NamedFace face) {
        Placement eye = view.eye();
        List<LeaderTarget> targets = new ArrayList<>();
        for (ViewLine line : ViewGeometry.of(drawn, view).marks()) {
            for (double share : line.type() == LineType.WIDE ? SHARES : List.<Double>of()) {
                Vec2 point = line.curve().at(share);
                Vec2 square = line.curve().leftAt(share);
                outward(face, eye.point(point.withZ(0)))
                        .map(way -> new Vec2(way.dot(eye.x()), way.dot(eye.y())).dot(square))
                        .filter(cosine -> Math.abs(cosine) > Degrees.cos(30))
                        .ifPresent(cosine -> targets.add(LeaderTarget.at(point, square.times(Math.signum(cosine)))));
            }
        }
        return targets;
    }

    /** The way out of the material, if the line of sight through a point runs along the face. */
    private Optional<Vec3> outward(NamedFace face, Vec3 point) {
        if (face instanceof PlanarFace plane) {
            return isOn(plane, point) ? Optional.of(plane.normal()) : Optional.empty();
        }
        return face instanceof Seat seat
                ? seat.frames().stream()
                        .flatMap(frame -> radial(seat.step(), frame, point).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** A named plane is endless, so the solid's facets say how far its face reaches. */
    private boolean isOn(PlanarFace plane, Vec3 point) {
        Predicate<Vec3> inPlane =
                each -> Math.abs(each.minus(plane.point()).dot(plane.normal())) < Precision.SAME_POSITION;
        Vec3 along = plane.normal().cross(view.eye().z());
        Mesh mesh = drawn.mesh();
        return Numbers.same(along.length(), 1)
                && inPlane.test(point)
                && mesh.triangles().stream()
                        .filter(triangle -> mesh.normal(triangle).dot(plane.normal()) > 0)
                        .map(mesh::corners)
                        .filter(corners -> corners.stream().allMatch(inPlane))
                        .map(corners -> Interval.over(
                                corners, corner -> corner.minus(point).dot(along)))
                        .anyMatch(reach -> reach.low() <= 0 && reach.high() >= 0);
    }

    /** A seat shows as a circle from its end, and as its own outline from the side. */
    private Optional<Vec3> radial(Step step, Placement frame, Vec3 point) {
        Vec3 sight = view.eye().z();
        Vec3 offset = point.minus(frame.origin());
        Vec3 aside = offset.along(frame.z(), -offset.dot(frame.z()));
        Vec3 out = aside.along(sight, -aside.dot(sight));
        boolean endOn = frame.z().cross(sight).length() < Precision.PARALLEL;
        boolean sideOn = Math.abs(frame.z().dot(sight)) < Precision.PARALLEL;
        Vec2 meridian = new Vec2(endOn ? step.span().middle() : offset.dot(frame.z()), out.length());
        boolean onIt = (endOn || sideOn)
                && new Curve.Line(step.low(), step.high()).distance(meridian) < Precision.SAME_POSITION;
        return onIt ? Optional.of(out.unit().times(step.outward())) : Optional.empty();
    }
}
