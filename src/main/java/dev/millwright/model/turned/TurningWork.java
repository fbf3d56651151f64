package dev.millwright.model.turned;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.CentreDrill;
import dev.millwright.base.standards.Iso286;
import dev.millwright.base.units.Size;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Profiles;
import dev.millwright.model.body.MachiningFeature;
import dev.millwright.model.callout.CalloutText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What must be done to make a turned body. Traces lie in its half section.
 *
 * @param centres the centre holes that the sheet asks for
 */
public record TurningWork(
        List<StepSurface> bands, List<RingCut> rings, List<CentreCut> centres, List<MachiningFeature> cuts) {

    /**
     * The surface of one step or bore.
     *
     * @param diameter of a cylinder, or of the blank under teeth
     * @param grade the IT grade that its tolerance amounts to
     * @param roughness Ra in µm, if it has one of its own
     * @param pointed whether it is a bore that ends in a drill's point
     */
    public record StepSurface(
            Step step,
            Optional<Size> diameter,
            Optional<Integer> grade,
            Optional<Double> roughness,
            Optional<Double> runout,
            boolean pointed,
            List<Curve> trace) {}

    /** Anything else that runs right round: a broken edge, a groove, or a recess. */
    public record RingCut(RingTool sort, CalloutText words, boolean internal, List<Curve> trace) {}

    /** What kind of tool a ring needs. */
    public enum RingTool {
        EDGE,
        GROOVE,
        FORM
    }

    /** A centre hole in one face. */
    public record CentreCut(CentreDrill drill, boolean atEnd, List<Curve> trace) {}

    public static TurningWork of(TurnedBody body) {
        List<StepSurface> bands =
                body.finishes().stream().map(finish -> band(body, finish)).toList();
        List<CentreCut> centres = new ArrayList<>();
        List<MachiningFeature> cuts = new ArrayList<>();
        Set<Curve> taken = new HashSet<>();
        bands.forEach(band -> taken.addAll(band.trace()));
        for (TurnedFeature feature : body.features()) {
            cut(feature).ifPresent(cuts::add);
            if (feature instanceof CentreHole hole) {
                List<Curve> trace = body.profile().named(hole.outline().get(0).feature());
                centres.add(new CentreCut(hole.drill(), hole.atEnd(), trace));
                taken.addAll(trace);
            }
        }
        return new TurningWork(bands, rings(body, taken), List.copyOf(centres), List.copyOf(cuts));
    }

    private static StepSurface band(TurnedBody body, StepFinish finish) {
        Step step = finish.step();
        Optional<Size> diameter = step.form() instanceof StepForm.ToothedForm toothed && step.isCylindrical()
                ? Optional.of(toothed.crest())
                : step.diameter();
        List<Curve> point = body.features().stream()
                .filter(feature ->
                        feature instanceof DrillPoint tip && tip.bore().equals(step))
                .flatMap(
                        tip -> body.profile().named(((DrillPoint) tip).outline().feature()).stream())
                .toList();
        return new StepSurface(
                step,
                diameter,
                finish.grade().or(() -> diameter.flatMap(Iso286::gradeOf)),
                finish.ra(),
                finish.runout(),
                !point.isEmpty(),
                Stream.concat(body.profile().surfaceOf(step).stream(), point.stream())
                        .toList());
    }

    /** Whatever of the profile is no step, face or centre hole, so that no feature can be left out. */
    private static List<RingCut> rings(TurnedBody body, Set<Curve> taken) {
        List<RingCut> rings = new ArrayList<>();
        for (boolean internal : List.of(false, true)) {
            List<ProfileSegment> sides =
                    internal ? body.profile().inner() : body.profile().outer();
            List<Curve> run = new ArrayList<>();
            for (int i = 0; i < sides.size(); i++) {
                ProfileSegment side = sides.get(i);
                if (taken.contains(side.curve())
                        || Profiles.isAxis(side)
                        || side.feature().equals(FeatureId.FACE)) {
                    continue;
                }
                run.add(side.curve());
                if (i + 1 == sides.size() || !sides.get(i + 1).feature().equals(side.feature())) {
                    rings.add(ring(body, side.feature(), internal, List.copyOf(run)));
                    run.clear();
                }
            }
        }
        return List.copyOf(rings);
    }

    private static RingCut ring(TurnedBody body, FeatureId id, boolean internal, List<Curve> trace) {
        for (TurnedFeature feature : body.features()) {
            if (feature instanceof Groove groove && groove.id().equals(id)) {
                CalloutText words =
                        CalloutText.of("groove ⌀{}", groove.floor()).then(CalloutText.of(" × {}", groove.width()));
                return new RingCut(RingTool.GROOVE, words, internal, trace);
            }
            if (feature instanceof EdgeFeature edge && edge.id().equals(id)) {
                return new RingCut(
                        edge instanceof ShoulderRelief ? RingTool.GROOVE : RingTool.EDGE, words(edge), internal, trace);
            }
        }
        return new RingCut(RingTool.FORM, CalloutText.of(id.name()), internal, trace);
    }

    private static CalloutText words(EdgeFeature edge) {
        if (edge instanceof Chamfer chamfer) {
            return CalloutText.of("chamfer {} × " + Numbers.upTo(chamfer.angle(), 2) + "°", chamfer.size());
        }
        if (edge instanceof ShoulderRelief recess) {
            return CalloutText.of(recess.kind() + " {} wide (", recess.width())
                    .then(recess.words().get(0))
                    .then(CalloutText.of(")"));
        }
        return CalloutText.of("radius R{}", ((CornerRadius) edge).arc().radius());
    }

    private static Optional<MachiningFeature> cut(TurnedFeature feature) {
        if (feature instanceof ShaftKeyway keyway) {
            MachiningFeature.ToolAccess site =
                    site(Vec3.X, keyway.span(), keyway.floor(), keyway.step().radius());
            return Optional.of(new MachiningFeature.MilledKeyseat(
                    site, keyway.width(), keyway.depth(), keyway.length(), keyway.disc()));
        }
        if (feature instanceof HubKeyway keyway) {
            Interval span = keyway.step().span();
            MachiningFeature.ToolAccess site = site(Vec3.Z, span, keyway.step().radius(), keyway.roof());
            return Optional.of(new MachiningFeature.SlottedKeyway(site, keyway.width(), keyway.depth(), span.length()));
        }
        if (feature instanceof ShaftFlats flat) {
            double radius = flat.step().radius();
            double level = flat.level();
            double breadth = 2 * Math.sqrt(radius * radius - level * level);
            MachiningFeature.ToolAccess site = site(Vec3.X, flat.span(), level, radius);
            return Optional.of(new MachiningFeature.MilledFlats(
                    site, flat.count(), flat.across(), flat.length(), radius - level, breadth));
        }
        if (feature instanceof RadialHole hole) {
            HoleForm drilling = hole.drilling();
            double outside = hole.wall().high();
            double through = hole.across() ? 2 * outside : hole.wall().length();
            Interval span = Interval.around(hole.z(), drilling.radius());
            MachiningFeature.ToolAccess site =
                    site(Vec3.X, span, outside - drilling.depth().orElse(through), outside);
            return Optional.of(drilling.cut(site, hole.count(), through));
        }
        if (feature instanceof BoltCircle circle) {
            return Optional.of(holes(circle));
        }
        return feature instanceof Web web
                ? web.openingForm().map(piercing -> openings(web, piercing))
                : Optional.empty();
    }

    private static MachiningFeature holes(BoltCircle circle) {
        HoleForm drilling = circle.drilling();
        Interval metal = circle.material();
        double depth = drilling.depth().orElse(metal.length());
        Interval span = circle.fromEnd()
                ? new Interval(metal.high() - depth, metal.high())
                : new Interval(metal.low(), metal.low() + depth);
        Interval radii = Interval.around(circle.diameter() / 2, drilling.radius());
        MachiningFeature.ToolAccess site =
                site(Vec3.Z.times(circle.fromEnd() ? 1 : -1), span, radii.low(), radii.high());
        return drilling.cut(site, circle.count(), metal.length());
    }

    private static MachiningFeature openings(Web web, Web.WebOpenings piercing) {
        Interval radii = web.radii();
        double thickness = web.metal().length();
        if (piercing instanceof Web.WebHoles holes) {
            Interval taken = Interval.around(radii.middle(), holes.diameter() / 2);
            MachiningFeature.ToolAccess site = site(Vec3.Z, web.metal(), taken.low(), taken.high());
            return HoleForm.plain(Size.of(holes.diameter())).cut(site, holes.count(), thickness);
        }
        Web.Spokes spokes = (Web.Spokes) piercing;
        double arc = 2 * Math.PI * radii.middle() / spokes.count() - spokes.width();
        return new MachiningFeature.Pockets(
                new MachiningFeature.ToolAccess("between the spokes", Vec3.Z, outline(web.metal(), radii)),
                spokes.count(),
                Size.of(Math.rint(Math.min(arc, radii.length()))),
                Size.of(Math.rint(Math.max(arc, radii.length()))),
                Size.of(thickness),
                MachiningFeature.PocketAccess.THROUGH,
                arc * radii.length() * thickness,
                2 * (arc + radii.length()));
    }

    private static MachiningFeature.ToolAccess site(Vec3 side, Interval span, double inner, double outer) {
        return new MachiningFeature.ToolAccess("", side, outline(span, Interval.between(inner, outer)));
    }

    private static List<Curve> outline(Interval span, Interval radii) {
        return List.copyOf(Region.of(new Box(span, radii).corners()).sides());
    }
}
