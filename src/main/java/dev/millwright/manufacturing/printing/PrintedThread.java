package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.ScrewThread;
import dev.millwright.kernel.mesh.ThreadHelix;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.ProfileSegment;
import dev.millwright.kernel.shape.Profiles;
import dev.millwright.model.face.PlacedThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One thread of a print, before scaling. Its cylinder is cut back to a core at the thread's roots, and a ridge is
 * wound on that. One that is too fine stays plain: the hole keeps its tapping size, and the screw is a peg of that size.
 *
 * @param feature the name that its core goes by in the solid
 * @param core the radius of that cylinder
 */
record PrintedThread(PlacedThread place, FeatureId feature, double core, Optional<ThreadHelix> ridge) {
    /** A tapping drill lies within this many pitches of the minor radius. */
    private static final double DRILL_SLACK = 0.3;

    /** Screw and nut must still engage by this share of the thread's depth. */
    private static final double LEAST_ENGAGEMENT = 0.25;

    private static final double METRIC_FLANK = 30;
    private static final double TRAPEZOIDAL_FLANK = 15;

    /** {@code chord} is the mesh's, before scaling. */
    static PrintedThread of(PlacedThread place, int number, PrintSetup setup, double chord) {
        ScrewThread thread = place.thread();
        PrintAllowances allowances = setup.allowances().beforeScaling(setup.scale());
        FeatureId feature = FeatureId.described("thread " + number);
        double minor = thread.crestDiameter(true) / 2;
        double depth = thread.major() / 2 - minor;
        boolean printable = thread.pitch() * setup.scale() > setup.finestPitch() - Precision.ROUNDING
                && depth - allowances.thread() >= LEAST_ENGAGEMENT * depth;
        if (!printable) {
            return new PrintedThread(place, feature, minor - allowances.shaft() / 2, Optional.empty());
        }
        boolean nut = place.internal();
        double root = thread.rootDiameter(nut) / 2;
        double crest = thread.crestDiameter(nut) / 2;
        double easing = allowances.thread() / 2;
        double core = nut ? root + easing + AllowanceOffsetter.sag(root + easing, chord) : root - easing;
        // ISO 68-1 and ISO 2904: the ridge is half a pitch wide on the pitch diameter.
        double flank = thread.form() == ScrewThread.ThreadForm.TRAPEZOIDAL ? TRAPEZOIDAL_FLANK : METRIC_FLANK;
        double pitchRadius = thread.pitchDiameter() / 2;
        // A steeper flank gains less play from a change of diameter, and is thinned to make up for it.
        double thinning = easing * (Degrees.sin(METRIC_FLANK) - Degrees.sin(flank)) / Degrees.cos(flank);
        double half = thread.pitch() / 4 - thinning;
        ThreadHelix ridge = new ThreadHelix(
                feature,
                place.frame(),
                thread.pitch(),
                thread.leftHand() ? -thread.lead() : thread.lead(),
                nut ? 0.5 : 0,
                crest - root,
                Math.max(thread.pitch() / 50, half - Math.abs(crest - pitchRadius) * Degrees.tan(flank)),
                half + Math.abs(root - pitchRadius) * Degrees.tan(flank));
        return new PrintedThread(place, feature, core, Optional.of(ridge));
    }

    /**
     * The wall in pieces, with those that the thread takes moved to its core.
     *
     * @param drilled whether the wall is a drill's, which is threaded from end to end
     */
    List<ProfileWall> cored(ProfileWall wall, boolean drilled, double chord) {
        boolean concerned = wall.isRound()
                && wall.hole() == place.internal()
                && (ridge.isPresent() || !wall.hole())
                && wall.frame().isCoaxial(place.frame())
                && wall.overlaps(place.frame(), place.stretch());
        if (!concerned) {
            return List.of(wall);
        }
        Interval stretch = drilled ? wall.span() : wall.frame().zRange(place.frame(), place.stretch());
        List<ProfileSegment> pieces = new ArrayList<>();
        for (ProfileSegment line : SelfIntersectionTrimmer.chords(wall.side(), chord)) {
            parted(line, stretch).forEach(piece -> pieces.add(takes(piece, stretch) ? onCore(piece) : piece));
        }
        return pieces.stream().anyMatch(piece -> piece.feature().equals(feature))
                ? pieces.stream().map(wall::with).toList()
                : List.of(wall);
    }

    /** At the thread's ends, and where the line crosses the core. */
    private List<ProfileSegment> parted(ProfileSegment line, Interval stretch) {
        Vec2 from = line.curve().start();
        Vec2 run = line.curve().end().minus(from);
        List<Double> places = new ArrayList<>(List.of(0.0, 1.0));
        double least = Precision.LAST_DECIMAL / run.length();
        for (double fraction : List.of(
                (stretch.low() - from.x()) / run.x(),
                (stretch.high() - from.x()) / run.x(),
                (core - from.y()) / run.y())) {
            if (fraction > 0 && fraction < 1 && places.stream().allMatch(other -> Math.abs(other - fraction) > least)) {
                places.add(fraction);
            }
        }
        places.sort(Double::compare);
        List<ProfileSegment> pieces = new ArrayList<>();
        for (int i = 1; i < places.size(); i++) {
            pieces.add(line.part(places.get(i - 1), places.get(i)));
        }
        return pieces;
    }

    /** Whatever lies between the crests and the core: the cylinder itself, and the start of a chamfer or a relief. */
    private boolean takes(ProfileSegment piece, Interval stretch) {
        double crest = place.thread().crestDiameter(place.internal()) / 2;
        double slack = Profiles.isCylinder(piece) && place.internal()
                ? DRILL_SLACK * place.thread().pitch()
                : 0;
        Interval band = Interval.between(crest - slack, core).grown(Precision.LAST_DECIMAL);
        Curve line = piece.curve();
        return stretch.contains(line.at(0.5).x())
                && band.contains(line.start().y())
                && band.contains(line.end().y());
    }

    private ProfileSegment onCore(ProfileSegment piece) {
        Vec2 start = new Vec2(piece.curve().start().x(), core);
        Vec2 end = new Vec2(piece.curve().end().x(), core);
        return new ProfileSegment(new Curve.Line(start, end), feature);
    }
}
