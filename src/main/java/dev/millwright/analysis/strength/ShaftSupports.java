package dev.millwright.analysis.strength;

import dev.millwright.assembly.machine.ShaftBearing;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.schema.DerivedValue;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a shaft is supported: as the file lists it, and as the joints put its bearings. */
final class ShaftSupports {
    static final Key<List<Fields>> KEY = Key.of(
            BeamKeys.SUPPORTS.name(),
            BeamKeys.SUPPORTS.type(),
            BeamKeys.SUPPORTS.help() + "; by default the bearings that are fitted to it");

    private static final DerivedValue<List<ShaftBearing>> FITTED =
            new DerivedValue<>(keys -> LoadedShaft.rotor(keys).supports());

    /** Two load centres closer than this, in mm, would hold the shaft like a hinge. */
    private static final double COINCIDENT = 1;

    private ShaftSupports() {}

    /** Every bearing that the joints give it. Where the file lists the supports, the bearings may be sized from their reactions. */
    static List<ShaftBearing> fitted(Fields keys) {
        return keys.has(KEY) ? keys.settled(FITTED, List.of()) : FITTED.of(keys);
    }

    static List<ShaftBearing> radial(List<ShaftBearing> bearings) {
        return bearings.stream()
                .filter(bearing -> bearing.form() != ShaftBearing.BearingRole.THRUST)
                .toList();
    }

    static List<BeamSolver.BeamSupport> of(Fields keys) {
        List<ShaftBearing> bearings = radial(fitted(keys));
        if (keys.has(KEY)) {
            List<BeamSolver.BeamSupport> listed = listed(keys);
            return listed.stream()
                    .map(support -> atItsBearing(support, listed, bearings))
                    .toList();
        }
        if (bearings.size() < 2) {
            throw keys.missing(
                    "'supports' is missing, and the joints put fewer than two radial bearings on this shaft",
                    "give it, or fit bought bearings or bushes with 'turns: true'");
        }
        return ofBearings(bearings);
    }

    static List<BeamSolver.BeamSupport> listed(Fields keys) {
        return BeamKeys.supports(
                keys, LoadedShaft.steps(keys), LoadedShaft.part(keys).turned().length());
    }

    /** Each goes by the name of its step, unless it shares that. */
    static List<BeamSolver.BeamSupport> ofBearings(List<ShaftBearing> bearings) {
        List<BeamSolver.BeamSupport> supports = new ArrayList<>();
        List<String> steps = bearings.stream().map(ShaftBearing::step).toList();
        for (ShaftBearing bearing : bearings) {
            boolean alone = Collections.frequency(steps, bearing.step()) == 1;
            String name = alone ? bearing.step() : "support_" + (supports.size() + 1);
            double z = isHinged(bearing, bearings) ? bearing.span().middle() : bearing.z();
            supports.add(new BeamSolver.BeamSupport(name, z, false, 0));
        }
        return supports;
    }

    private static boolean isHinged(ShaftBearing bearing, List<ShaftBearing> bearings) {
        return bearings.stream()
                        .filter(other -> Math.abs(other.z() - bearing.z()) < COINCIDENT)
                        .count()
                > 1;
    }

    /** A support that names a bearing's step, or stands on a bearing with an angled contact, acts where that bearing does. */
    private static BeamSolver.BeamSupport atItsBearing(
            BeamSolver.BeamSupport support, List<BeamSolver.BeamSupport> listed, List<ShaftBearing> bearings) {
        return soleBearing(support, listed, bearings)
                .filter(bearing -> bearing.step().equals(support.name())
                        || (bearing.isAngled() && bearing.span().contains(support.z())))
                .filter(bearing -> !isHinged(bearing, bearings))
                .map(bearing ->
                        new BeamSolver.BeamSupport(support.name(), bearing.z(), support.fixed(), support.compliance()))
                .orElse(support);
    }

    /** The bearing that a listed support stands for, if it stands for one alone and no other support does. */
    static Optional<ShaftBearing> soleBearing(
            BeamSolver.BeamSupport support, List<BeamSolver.BeamSupport> listed, List<ShaftBearing> bearings) {
        List<ShaftBearing> near = bearings.stream()
                .filter(bearing -> standsFor(support, bearing, bearings))
                .toList();
        return near.stream()
                .findFirst()
                .filter(bearing -> near.size() == 1
                        && listed.stream()
                                        .filter(other -> standsFor(other, bearing, bearings))
                                        .count()
                                == 1);
    }

    /** Bearings that stand side by side may be listed as one support. */
    static boolean standsFor(BeamSolver.BeamSupport support, ShaftBearing bearing, List<ShaftBearing> bearings) {
        Interval set = bearing.reach();
        for (ShaftBearing other : bearings) {
            double shorter = Math.min(bearing.span().length(), other.span().length());
            if (other.span().overlaps(bearing.span().grown(shorter / 2))) {
                set = set.union(other.reach());
            }
        }
        return bearing.step().equals(support.name()) || set.contains(support.z());
    }

    /** The index of the support that takes a thrust: that nearest to a bearing which is made for it, or else the first. */
    static int locating(Fields keys, List<BeamSolver.BeamSupport> supports, double thrust) {
        List<ShaftBearing> bearings = fitted(keys);
        return Stream.concat(
                        bearings.stream().filter(bearing -> bearing.form() == ShaftBearing.BearingRole.THRUST),
                        bearings.stream().filter(bearing -> bearing.thrust() * thrust > 0))
                .findFirst()
                .map(bearing -> Collections.min(
                        supports, Comparator.comparingDouble(support -> Math.abs(support.z() - bearing.z()))))
                .map(supports::indexOf)
                .orElse(0);
    }

    /** Where the file lists the supports, their names need no place worked out. */
    static List<String> names(Fields keys) {
        if (!keys.has(KEY)) {
            return of(keys).stream().map(BeamSolver.BeamSupport::name).toList();
        }
        return IntStream.range(0, keys.get(KEY).size())
                .mapToObj(i -> BeamKeys.name(keys, i, LoadedShaft.steps(keys).keySet()))
                .toList();
    }
}
