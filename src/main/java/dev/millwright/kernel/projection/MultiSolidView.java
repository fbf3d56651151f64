package dev.millwright.kernel.projection;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.mesh.Solid;
import java.util.List;
import java.util.stream.IntStream;

/** Several solids in one view, each hiding what lies behind it. */
public final class MultiSolidView {
    private MultiSolidView() {}

    /**
     * One solid.
     *
     * @param eye the view's frame, within the solid's own
     * @param entered whether another solid's edges may lie within its metal, as a screw's do in a thread
     * @param cut whether what lies before the eye's xy plane is taken away
     */
    public record ViewedSolid(Solid solid, Placement eye, boolean cut, boolean entered) {
        /** The outline and the area of its section on that plane. */
        public Projection slice() {
            return Projection.section(solid, eye, false);
        }
    }

    /** The visible edges and outlines of each; those of a section's own faces are not among them. */
    public static List<List<Curve>> lines(List<ViewedSolid> members, Vec2 grain) {
        List<Occluders> screens = List.of(new Occluders(grain, 0), new Occluders(grain, Double.POSITIVE_INFINITY));
        List<HiddenLineRemover> removers = members.stream()
                .map(member -> new HiddenLineRemover(
                        member.solid(),
                        member.eye(),
                        member.cut() ? 0 : Double.POSITIVE_INFINITY,
                        screens,
                        screens.get(member.cut() ? 0 : 1)))
                .toList();
        IntStream.range(0, removers.size())
                .filter(i -> members.get(i).entered())
                .forEach(i ->
                        removers.get(i).hideInterior(screens.get(members.get(i).cut() ? 0 : 1)));
        return removers.stream()
                .map(remover -> CurveFit.merged(remover.visibleLines()))
                .toList();
    }
}
