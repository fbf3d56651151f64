package dev.millwright.turned;

import dev.millwright.body.Cut;
import dev.millwright.callout.Phrase;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Region;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Profiles;
import dev.millwright.shape.Stretch;
import dev.millwright.standards.CentreDrill;
import dev.millwright.standards.Iso286;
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
public record Turning(List<Band> bands, List<Ring> rings, List<Centre> centres, List<Cut> cuts) {

    /**
     * The surface of one step or bore.
     *
     * @param diameter of a cylinder, or of the blank under teeth
     * @param grade the IT grade that its tolerance amounts to
     * @param roughness Ra in µm, if it has one of its own
     * @param pointed whether it is a bore that ends in a drill's point
     */
    public record Band(
            Step step,
            Optional<Size> diameter,
            Optional<Integer> grade,
            Optional<Double> roughness,
            Optional<Double> runout,
            boolean pointed,
            List<Curve> trace) {}

    /** Anything else that runs right round: a broken edge, a groove, or a recess. */
    public record Ring(Sort sort, Phrase words, boolean internal, List<Curve> trace) {}

    /** What kind of tool a ring needs. */
    public enum Sort {
        EDGE,
        GROOVE,
        FORM
    }

    /** A centre hole in one face. */
    public record Centre(CentreDrill drill, boolean atEnd, List<Curve> trace) {}

    public static Turning of(TurnedBody body) {
        List<Band> bands =
                body.finishes().stream().map(finish -> band(body, finish)).toList();
        List<Centre> centres = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        Set<Curve> taken = new HashSet<>();
        bands.forEach(band -> taken.addAll(band.trace()));
        for (Feature feature : body.features()) {
            cut(feature).ifPresent(cuts::add);
            if (feature instanceof CentreHole hole) {
                List<Curve> trace = body.profile().named(hole.outline().get(0).feature());
                centres.add(new Centre(hole.drill(), hole.atEnd(), trace));
                taken.addAll(trace);
            }
        }
        return new Turning(bands, rings(body, taken), List.copyOf(centres), List.copyOf(cuts));
    }

    private static Band band(TurnedBody body, Finish finish) {
        Step step = finish.step();
        Optional<Size> diameter = step.contour() instanceof Contour.Toothed toothed && step.isCylindrical()
                ? Optional.of(toothed.crest())
                : step.diameter();
        List<Curve> point = body.features().stream()
                .filter(feature ->
                        feature instanceof DrillPoint tip && tip.bore().equals(step))
                .flatMap(
                        tip -> body.profile().named(((DrillPoint) tip).outline().feature()).stream())
                .toList();
        return new Band(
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
    private static List<Ring> rings(TurnedBody body, Set<Curve> taken) {
        List<Ring> rings = new ArrayList<>();
        for (boolean internal : List.of(false, true)) {
            List<Stretch> sides =
                    internal ? body.profile().inner() : body.profile().outer();
            List<Curve> run = new ArrayList<>();
            for (int i = 0; i < sides.size(); i++) {
                Stretch side = sides.get(i);
                if (taken.contains(side.curve())
                        || Profiles.isAxis(side)
                        || side.feature().equals(Lathe.FACE)) {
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

    private static Ring ring(TurnedBody body, String name, boolean internal, List<Curve> trace) {
        for (Feature feature : body.features()) {
            if (feature instanceof Groove groove && groove.name().equals(name)) {
                Phrase words = Phrase.of("groove ⌀{}", groove.floor()).then(Phrase.of(" × {}", groove.width()));
                return new Ring(Sort.GROOVE, words, internal, trace);
            }
            if (feature instanceof EdgeWork edge && edge.name().equals(name)) {
                return new Ring(edge instanceof Recess ? Sort.GROOVE : Sort.EDGE, words(edge), internal, trace);
            }
        }
        return new Ring(Sort.FORM, Phrase.of(name), internal, trace);
    }

    private static Phrase words(EdgeWork edge) {
        if (edge instanceof Chamfer chamfer) {
            return Phrase.of("chamfer {} × " + Numbers.upTo(chamfer.angle(), 2) + "°", chamfer.size());
        }
        if (edge instanceof Recess recess) {
            return Phrase.of(recess.kind() + " {} wide (", recess.width())
                    .then(recess.words().get(0))
                    .then(Phrase.of(")"));
        }
        return Phrase.of("radius R{}", ((Blend) edge).arc().radius());
    }

    private static Optional<Cut> cut(Feature feature) {
        if (feature instanceof Keyway keyway) {
            Cut.Site site =
                    site(Vec3.X, keyway.span(), keyway.floor(), keyway.step().radius());
            return Optional.of(new Cut.Keyseat(site, keyway.width(), keyway.depth(), keyway.length(), keyway.disc()));
        }
        if (feature instanceof HubKeyway keyway) {
            Interval span = keyway.step().span();
            Cut.Site site = site(Vec3.Z, span, keyway.step().radius(), keyway.roof());
            return Optional.of(new Cut.HubKeyway(site, keyway.width(), keyway.depth(), span.length()));
        }
        if (feature instanceof Flat flat) {
            double radius = flat.step().radius();
            double level = flat.level();
            double breadth = 2 * Math.sqrt(radius * radius - level * level);
            Cut.Site site = site(Vec3.X, flat.span(), level, radius);
            return Optional.of(
                    new Cut.Flats(site, flat.count(), flat.across(), flat.length(), radius - level, breadth));
        }
        if (feature instanceof RadialHole hole) {
            Drilling drilling = hole.drilling();
            double outside = hole.wall().high();
            double through = hole.across() ? 2 * outside : hole.wall().length();
            Interval span = Interval.around(hole.z(), drilling.radius());
            Cut.Site site = site(Vec3.X, span, outside - drilling.depth().orElse(through), outside);
            return Optional.of(drilling.cut(site, hole.count(), through));
        }
        if (feature instanceof BoltCircle circle) {
            return Optional.of(holes(circle));
        }
        return feature instanceof Web web ? web.piercing().map(piercing -> openings(web, piercing)) : Optional.empty();
    }

    private static Cut holes(BoltCircle circle) {
        Drilling drilling = circle.drilling();
        Interval metal = circle.material();
        double depth = drilling.depth().orElse(metal.length());
        Interval span = circle.fromEnd()
                ? new Interval(metal.high() - depth, metal.high())
                : new Interval(metal.low(), metal.low() + depth);
        Interval radii = Interval.around(circle.diameter() / 2, drilling.radius());
        Cut.Site site = site(Vec3.Z.times(circle.fromEnd() ? 1 : -1), span, radii.low(), radii.high());
        return drilling.cut(site, circle.count(), metal.length());
    }

    private static Cut openings(Web web, Web.Piercing piercing) {
        Interval radii = web.radii();
        double thickness = web.metal().length();
        if (piercing instanceof Web.Holes holes) {
            Interval taken = Interval.around(radii.middle(), holes.diameter() / 2);
            Cut.Site site = site(Vec3.Z, web.metal(), taken.low(), taken.high());
            return Drilling.plain(Size.of(holes.diameter())).cut(site, holes.count(), thickness);
        }
        Web.Spokes spokes = (Web.Spokes) piercing;
        double arc = 2 * Math.PI * radii.middle() / spokes.count() - spokes.width();
        return new Cut.Pockets(
                new Cut.Site("between the spokes", Vec3.Z, outline(web.metal(), radii)),
                spokes.count(),
                Size.of(Math.rint(Math.min(arc, radii.length()))),
                Size.of(Math.rint(Math.max(arc, radii.length()))),
                Size.of(thickness),
                Cut.Reach.THROUGH,
                arc * radii.length() * thickness,
                2 * (arc + radii.length()));
    }

    private static Cut.Site site(Vec3 side, Interval span, double inner, double outer) {
        return new Cut.Site("", side, outline(span, Interval.between(inner, outer)));
    }

    private static List<Curve> outline(Interval span, Interval radii) {
        return List.copyOf(Region.of(new Box(span, radii).corners()).sides());
    }
}
