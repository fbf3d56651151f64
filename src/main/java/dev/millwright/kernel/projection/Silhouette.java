package dev.millwright.kernel.projection;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.DirectedEdge;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.kernel.mesh.Solid;
import dev.millwright.kernel.mesh.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A solid's shadow along z, which is all that a cut straight through can make of it.
 *
 * <p>The faces that look upward cover the shadow. The mesh gives their rims, and the exact surfaces the line or arc that
 * each stretch of a rim lies on.
 */
public final class Silhouette {
    /** A side that rises less than this over its chord, in mm, is straight. */
    private static final double LEAST_RISE = 1e-6;

    private final Solid solid;

    /** Each side of the rims, with the surfaces below and above it. */
    private final Map<DirectedEdge, SurfacePair> rims = new LinkedHashMap<>();

    private final FlankOutlines flanks;

    /** The corners that lie on flanks, where their arcs have them. */
    private final Map<Integer, Vec2> onFlanks = new HashMap<>();

    private record SurfacePair(Surface below, Surface above) {}

    /** A stretch of a rim, between two mesh points. */
    private record RimSegment(int from, int to, SurfacePair seam) {}

    private Silhouette(Solid solid) {
        this.solid = solid;
        flanks = new FlankOutlines(solid);
        List<Mesh.Triangle> triangles = solid.mesh().triangles();
        boolean[] upward = new boolean[triangles.size()];
        for (int i = 0; i < upward.length; i++) {
            upward[i] = !isUpright(solid.surfaceOf(i)) && looksUp(solid.mesh().areaVector(triangles.get(i)));
        }
        for (int i = 0; i < upward.length; i++) {
            for (int side = 0; side < 3 && upward[i]; side++) {
                int beyond = solid.neighbour(i, side);
                if (!upward[beyond]) {
                    rims.put(triangles.get(i).side(side), new SurfacePair(solid.surfaceOf(beyond), solid.surfaceOf(i)));
                }
            }
        }
    }

    /** The silhouette of a solid whose teeth, if it has any, are straight. */
    public static CutOutline of(Solid solid) {
        Silhouette silhouette = new Silhouette(solid);
        List<List<RimSegment>> rims = DirectedEdge.chains(silhouette.rims.keySet(), point -> false).stream()
                .map(silhouette::segments)
                .toList();
        rims.forEach(silhouette::settleOnFlanks);
        List<BulgeArc> sides = new ArrayList<>();
        rims.forEach(rim -> sides.addAll(silhouette.trace(rim)));
        List<List<BulgeArc>> outsides = new ArrayList<>();
        List<List<BulgeArc>> holes = new ArrayList<>();
        for (List<BulgeArc> loop : WindingOverlay.of(sides, 1)) {
            (ArcLoops.area(loop) > 0 ? outsides : holes).add(ArcLoops.joined(loop, ArcLoops.HALF_TURN));
        }
        if (outsides.size() != 1) {
            List<BulgeArc> least = Collections.min(outsides, Comparator.comparingDouble(ArcLoops::area));
            throw new Refusal(
                    "the piece at " + ArcLoops.place(ArcLoops.centre(least)) + " would drop out of the cutting outline",
                    "leave some metal to hold it, or leave dxf out of --only");
        }
        return new CutOutline(outsides.get(0), holes);
    }

    /** Whether a cut straight through could make every tooth flank that it has. */
    public static boolean hasStraightTeeth(Solid solid) {
        return new FlankOutlines(solid).areStraight();
    }

    private static boolean looksUp(Vec3 area) {
        return area.z() > Precision.NOISE * area.length();
    }

    private static boolean isUpright(Surface surface) {
        return surface instanceof Surface.ToothFlank
                || (surface instanceof Surface.Plane plane
                        && Math.abs(plane.normal().z()) < Precision.NOISE)
                || axis(surface).isPresent();
    }

    /** Where the axis of an upright cylinder stands. */
    private static Optional<Vec2> axis(Surface surface) {
        return surface instanceof Surface.Cylinder cylinder
                        && cylinder.axis().xy().length() < Precision.NOISE
                ? Optional.of(cylinder.origin().xy())
                : Optional.empty();
    }

    /** However a rim wanders over one flank or upright plane, its shadow goes straight from the first point to the last. */
    private List<RimSegment> segments(List<Integer> rim) {
        List<RimSegment> segments = new ArrayList<>();
        for (int i = 1; i < rim.size(); i++) {
            SurfacePair seam = Objects.requireNonNull(rims.get(new DirectedEdge(rim.get(i - 1), rim.get(i))));
            Surface wall = seam.below();
            boolean carriesOn = !segments.isEmpty()
                    && isUpright(wall)
                    && !(wall instanceof Surface.Cylinder)
                    && wall.equals(segments.get(segments.size() - 1).seam().below());
            int from = carriesOn ? segments.remove(segments.size() - 1).from() : rim.get(i - 1);
            segments.add(new RimSegment(from, rim.get(i), seam));
        }
        return segments;
    }

    private void settleOnFlanks(List<RimSegment> rim) {
        for (RimSegment segment : rim) {
            if (segment.seam().below() instanceof Surface.ToothFlank flank) {
                for (int point : List.of(segment.from(), segment.to())) {
                    Vec2 place = solid.mesh().points().get(point).xy();
                    onFlanks.put(point, flanks.arcs(flank).nearest(place).point());
                }
            }
        }
    }

    private Vec2 corner(int point) {
        Vec2 settled = onFlanks.get(point);
        return settled == null ? solid.exact(point).xy() : settled;
    }

    private List<BulgeArc> trace(List<RimSegment> rim) {
        List<BulgeArc> sides = new ArrayList<>();
        for (RimSegment segment : rim) {
            Vec2 from = corner(segment.from());
            Vec2 to = corner(segment.to());
            if (from.equals(to)) {
                continue;
            }
            if (segment.seam().below() instanceof Surface.ToothFlank flank) {
                sides.addAll(flanks.arcs(flank).between(from, to));
            } else {
                sides.add(side(from, to, segment));
            }
        }
        sides.removeIf(side -> side.chord() < Precision.NOISE);
        return ArcLoops.joined(sides, ArcLoops.QUARTER_TURN);
    }

    private BulgeArc side(Vec2 from, Vec2 to, RimSegment segment) {
        SurfacePair seam = segment.seam();
        if (isUpright(seam.below())) {
            return axis(seam.below())
                    .map(axis -> BulgeArc.about(axis, from, to))
                    .orElseGet(() -> BulgeArc.line(from, to));
        }
        // Where no wall gives the curve, a third exact point does.
        Vec3 halfway = solid.exact(segment.from()).toward(solid.exact(segment.to()), 0.5);
        Vec2 middle = solid.onto(List.of(seam.below(), seam.above()), halfway).xy();
        BulgeArc line = BulgeArc.line(from, to);
        double rise = line.distance(middle);
        return rise > LEAST_RISE && rise < line.chord() / 10 ? BulgeArc.through(from, middle, to) : line;
    }
}
