package dev.millwright.assembly.check;

import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.joint.FitSide;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.units.Size;
import dev.millwright.model.bought.BoughtItem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A cylinder of one part within a bore of another, in the assembly. */
record CylinderInBore(PairedCylinder inner, PairedCylinder outer, double offset) {
    static final Comparator<CylinderInBore> TIGHTEST_FIRST =
            Comparator.comparingDouble(pair -> pair.clearance().low());

    /** No tolerance takes up more than this, in mm on the radius. */
    private static final double NEAR = 2;

    /** One of the two, with the limits of its diameter. */
    record PairedCylinder(int instance, String part, CylindricalFace face, Interval limits) {
        String words() {
            return "'" + part + (face.step().isPresent() ? "." + face.feature() : "") + "' (" + face.describe() + ")";
        }
    }

    /** Those of two instances that lie side by side anywhere as the first is shifted along a direction, whichever is the bore's. */
    static List<CylinderInBore> of(
            Collisions collisions, int one, Vec3 offset, int other, Function<Vec3, Interval> shift) {
        List<CylinderInBore> pairs = new ArrayList<>();
        for (CylindricalFace resting : collisions.cylinders(one)) {
            CylindricalFace own = offset.equals(Vec3.ZERO) ? resting : resting.placed(Placement.translation(offset));
            for (CylindricalFace others : collisions.cylinders(other)) {
                double gap = (others.radius() - own.radius()) * (own.internal() ? -1 : 1);
                if (own.internal() == others.internal()
                        || gap > NEAR
                        || own.axis().z().cross(others.axis().z()).length() > Precision.PARALLEL) {
                    continue;
                }
                double apart = others.axis().radius(own.axis().origin());
                Interval swept =
                        own.spanOn(others.axis()).plus(shift.apply(others.axis().z()));
                if (apart < Math.min(NEAR, own.radius() / 4)
                        && swept.intersection(others.span()).length() > Collisions.TOUCH) {
                    PairedCylinder first = side(collisions, one, own);
                    PairedCylinder second = side(collisions, other, others);
                    pairs.add(
                            own.internal()
                                    ? new CylinderInBore(second, first, apart)
                                    : new CylinderInBore(first, second, apart));
                }
            }
        }
        return pairs;
    }

    private static PairedCylinder side(Collisions collisions, int instance, CylindricalFace face) {
        Interval limits = collisions.limits(instance).diameter(face);
        return new PairedCylinder(instance, collisions.part(instance).name(), face, limits);
    }

    /** How far the cylinder lies within the bore; negative if it is clear of it. */
    double engaged() {
        CylindricalFace bore = outer.face();
        return inner.face().spanOn(bore.axis()).intersection(bore.span()).length();
    }

    /** On the diameter; negative is interference. */
    Interval clearance() {

        double lost = offset < Precision.SAME_POSITION ? 0 : 2 * offset;
        return Fit.clearance(outer.limits(), inner.limits()).shifted(-lost);
    }

    /** Whether their solids pass each other, or do so but for a press fit; threads and lips give way. */
    boolean isSeatLike(Collisions collisions) {
        boolean lip = collisions.is(outer.instance(), BoughtItem.Seal.class);
        return !lip
                && !outer.face().isThread()
                && outer.face().radius() - inner.face().radius() - offset > -Collisions.TOUCH;
    }

    /** Whether it can be tighter than any press fit: ISO 286's class u is about two thousandths of the diameter. */
    boolean isBeyondPressing() {
        return -clearance().low() > 0.004 * inner.face().radius() + 0.03;
    }

    /** Whether most such pairs would interfere, or any could not be pressed together. */
    boolean binds() {
        return clearance().middle() < -Precision.ROUNDING || isBeyondPressing();
    }

    /** The least clearance that the fits on either face, or between the two parts, accept. */
    Optional<Double> accepted(Arrangement arrangement) {
        return arrangement.placedFits().stream()
                .filter(each -> (each.shaft() == inner.instance()
                                && (each.hole() == outer.instance()
                                        || names(each.fit().shaft(), inner)))
                        || (each.hole() == outer.instance() && names(each.fit().hole(), outer)))
                .filter(each -> each.fit().hole().step().diameter().isPresent())
                .flatMap(each -> each.fit().clearance().stream())
                .map(Interval::low)
                .min(Comparator.naturalOrder());
    }

    /** Whether a fit joins just these two faces, and so judges them. */
    boolean isNamed(Arrangement arrangement) {
        return arrangement.placedFits().stream()
                .anyMatch(each -> each.shaft() == inner.instance()
                        && each.hole() == outer.instance()
                        && names(each.fit().shaft(), inner)
                        && names(each.fit().hole(), outer));
    }

    private static boolean names(FitSide mate, PairedCylinder side) {
        return side.face().step().filter(mate.step()::equals).isPresent();
    }

    /** Whether it binds, and is tighter than the fits that the file gives these parts. */
    boolean jams(Collisions collisions) {
        return isSeatLike(collisions)
                && binds()
                && accepted(collisions.arrangement)
                        .filter(least -> clearance().low() > least - Precision.COINCIDENT)
                        .isEmpty();
    }

    List<String> parts() {
        return Stream.of(inner.part(), outer.part()).distinct().toList();
    }

    String describe() {
        return inner.words() + " in " + outer.words() + " has a clearance of " + Fit.between(clearance());
    }

    /** The diameter of either that clears the other at their limits, with its own tolerance. */
    String remedy(Collisions collisions) {
        List<String> ways = new ArrayList<>();
        for (PairedCylinder side : List.of(inner, outer)) {
            if (collisions.part(side.instance()).bought().isEmpty()
                    && !side.face().isThread()) {
                ways.add("'" + side.part() + "." + side.face().feature() + "' ⌀"
                        + Numbers.plain(clearing(collisions, side))
                        + (side.face().internal() ? " or more" : " or less"));
            }
        }
        return ways.isEmpty() ? "choose parts that suit each other" : "make " + String.join(", or ", ways);
    }

    /** In tenths of a millimetre. A size's limits change with it, so each is tried. */
    private double clearing(Collisions collisions, PairedCylinder side) {
        int sense = side.face().internal() ? 1 : -1;
        double room = (sense > 0 ? inner.limits().high() : outer.limits().low()) + sense * 2 * offset;
        double touching = 2 * side.face().radius() - sense * clearance().low();
        double diameter = sense * Math.ceil(sense * 10 * touching - Precision.WHOLE_STEP) / 10;
        while (diameter > 0.1 && sense * (worst(collisions, side, diameter) - room) < Collisions.TOUCH) {
            diameter = Numbers.tidy(diameter + sense * 0.1);
        }
        return diameter;
    }

    private static double worst(Collisions collisions, PairedCylinder side, double diameter) {
        Optional<Size> toleranced = side.face().size().map(size -> new Size(diameter, size.tolerance()));
        Interval limits = collisions.limits(side.instance()).of(toleranced.orElse(Size.of(diameter)));
        return side.face().internal() ? limits.low() : limits.high();
    }
}
