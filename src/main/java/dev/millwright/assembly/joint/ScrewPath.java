package dev.millwright.assembly.joint;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.standards.Material;
import dev.millwright.base.standards.ScrewThread;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.face.BoltHole;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The holes that one screw passes, in the assembly and from its head on. Lengths count along it from the first one's face.
 *
 * @param holder the part that has the last hole
 */
record ScrewPath(Bolting joint, List<BoltHole> holes, Part holder) {
    /** A head that bears on less than this share of what it has over a usual clearance hole sinks in. */
    private static final double LEAST_FACE = 0.4;

    private BoltHole first() {
        return holes.get(0);
    }

    private BoltHole last() {
        return holes.get(holes.size() - 1);
    }

    Placement axis() {
        boolean forward = last().middle().minus(first().middle()).dot(first().inward()) > 0;
        Vec3 way = first().inward().times(forward ? 1 : -1);
        Vec3 face = forward ? first().mouth() : first().end();
        // A tapped hole centres its screw.
        Vec3 origin = last().thread().isPresent()
                ? last().mouth().along(way, face.minus(last().mouth()).dot(way))
                : face;
        return Placement.along(origin, way);
    }

    private Interval stretch(BoltHole hole) {
        return Interval.between(
                axis().local(hole.mouth()).z(), axis().local(hole.end()).z());
    }

    /** A counterbore counts only at the end that it is cut from. */
    private double recess(BoltHole hole, int sense) {
        return sense * hole.inward().dot(axis().z()) > 0 ? hole.recess() : 0;
    }

    double underHead() {
        return recess(first(), 1) - (joint.nut().isPresent() ? 0 : joint.washerThickness());
    }

    double washerStart() {
        return joint.nut().isPresent() ? stretch(last()).high() - recess(last(), -1) : underHead();
    }

    double nutStart() {
        return washerStart() + joint.washerThickness();
    }

    Optional<ScrewThread> thread() {
        return joint.boughtScrew().map(BoughtItem.Screw::thread).or(last()::thread);
    }

    List<Verdict> verdicts() {
        List<Verdict> verdicts = new ArrayList<>(List.of(lineUp()));
        double gap = IntStream.range(1, holes.size())
                .mapToDouble(i ->
                        stretch(holes.get(i)).low() - stretch(holes.get(i - 1)).high())
                .max()
                .orElseThrow();
        if (gap > joint.gap() + MeshPlacing.AGREED) {
            verdicts.add(BuiltInCheck.PLACEMENT.fail("other joints leave a gap of " + Numbers.upTo(gap, 3)
                    + " between the parts that are screwed together; close it, or give 'gap'"));
        }
        joint.boughtScrew().ifPresent(screw -> verdicts.add(length(screw)));
        Optional<BoughtItem.Nut> nut = joint.boughtNut();
        Optional<Double> washer = joint.boughtWasher().map(BoughtItem.Washer::outside);
        Optional<Double> underHead = nut.isEmpty() ? washer : Optional.empty();
        joint.boughtScrew()
                .ifPresent(
                        screw -> verdicts.add(covers("head", screw.thread(), screw.headWidth(), underHead, first())));
        nut.ifPresent(each -> verdicts.add(covers("nut", each.thread(), each.width(), washer, last())));
        return verdicts;
    }

    /** Whether a head or a nut of this width, or the washer under it, has a face to bear on round its hole. */
    private static Verdict covers(
            String what, ScrewThread thread, double width, Optional<Double> washer, BoltHole hole) {
        double outside = washer.orElse(width);
        // ISO 273's medium series is about a tenth over the thread.
        double usual = 1.1 * thread.major();
        double face = outside * outside - hole.diameter() * hole.diameter();
        double usualFace = width * width - usual * usual;
        double largest = Math.sqrt(outside * outside - LEAST_FACE * usualFace);
        String found = "each " + what + (washer.isPresent() ? "'s washer" : "") + " is " + Numbers.plain(outside)
                + " across, over a hole of ⌀" + Numbers.plain(hole.diameter());
        String remedy = "; make the holes ⌀" + Numbers.down(largest, 1) + " or less";
        // A screw may stand to one side in its hole, and a rim of a twentieth of its diameter is lost in the chamfers.
        boolean falls = outside - hole.diameter() < 0.1 * thread.major();
        Status status = falls ? Status.FAIL : face < LEAST_FACE * usualFace ? Status.WARN : Status.PASS;
        String outcome = falls ? ", and clamps nothing" : ", and has little face to bear on";
        return BuiltInCheck.SCREW_HEAD
                .verdict(status, status == Status.PASS ? found : found + outcome + remedy)
                .withMargin(Optional.of(face / (LEAST_FACE * usualFace) - 1));
    }

    /** With each hole at its least size and as far out as its tolerance allows, the screw must still pass. */
    private Verdict lineUp() {
        double diameter = thread().map(ScrewThread::major)
                .orElse(Interval.over(holes, BoltHole::screw).high());
        double worst = Double.MAX_VALUE;
        String found = "";
        for (int i = 1; i < holes.size(); i++) {
            for (BoltHole other : holes.subList(0, i)) {
                BoltHole hole = holes.get(i);
                if (hole.inward().cross(other.inward()).length() > Precision.ALIGNED) {
                    return BuiltInCheck.BOLT_PATTERN.fail(
                            "the holes do not point the same way; check how the parts are placed");
                }
                Vec3 offset = hole.mouth().minus(other.mouth());
                double off = offset.cross(other.inward()).length();
                // Holes for no known screw are compared at their nominal places alone.
                double stray = diameter == 0 ? 0 : hole.stray() + other.stray();
                double play = diameter == 0 ? MeshPlacing.AGREED : play(hole, diameter) + play(other, diameter);
                if (play - off - stray < worst) {
                    worst = play - off - stray;
                    found = "the holes are " + Numbers.upTo(off, 3) + " out of line, and "
                            + Numbers.upTo(off + stray, 3) + " at their limits; the screws allow "
                            + Numbers.upTo(play, 3);
                }
            }
        }
        boolean passes = worst > -Precision.COINCIDENT;
        return BuiltInCheck.BOLT_PATTERN
                .verdict(
                        passes ? Status.PASS : Status.FAIL,
                        found + (passes ? "" : ", so move the holes, widen them or tighten their tolerance"))
                .withMargin(Optional.of(worst / Math.max(1, diameter)));
    }

    private static double play(BoltHole hole, double screw) {
        return hole.thread().isPresent() ? 0 : (hole.diameter() - screw) / 2;
    }

    private Verdict length(BoughtItem.Screw screw) {
        double tip = underHead() + screw.length();
        Optional<BoughtItem.Nut> nut = joint.boughtNut();
        Optional<ScrewThread> holding = nut.map(BoughtItem.Nut::thread).or(last()::thread);
        if (holding.filter(screw.thread()::matches).isEmpty()) {
            return BuiltInCheck.SCREW_LENGTH.fail(
                    holding.map(thread -> screw.thread().name() + " does not go into " + thread.name())
                            .orElse("nothing holds the screws; tap the holes, or give a 'nut'"));
        }
        if (nut.isPresent()) {
            // The end of a screw is chamfered over about one pitch.
            double beyond = tip - nutStart() - nut.get().height();
            double lacking = screw.thread().pitch() - beyond;
            String found =
                    "the screws stand " + Numbers.upTo(beyond, 2) + " beyond their nuts, and one pitch is needed";
            return lacking > Precision.COINCIDENT
                    ? tooShort(found, screw, lacking)
                    : BuiltInCheck.SCREW_LENGTH.pass(found);
        }
        double entered = tip - stretch(last()).low();
        if (last().blind()
                && (entered > last().length() + Precision.COINCIDENT
                        || last().inward().dot(axis().z()) < 0)) {
            return BuiltInCheck.SCREW_LENGTH.fail(
                    "the screws bottom: they enter " + Numbers.upTo(entered, 2) + " and the thread is "
                            + Numbers.plain(last().length()) + " deep; make them at most "
                            + Numbers.down(screw.length() - entered + last().length(), 1) + " long, or tap deeper");
        }
        double needed = engagement() * screw.thread().major();
        String found = "the screws engage " + Numbers.upTo(Math.min(entered, last().length()), 2)
                + ", and this material needs " + Numbers.plain(needed);
        if (entered < Math.min(needed, last().length()) - Precision.COINCIDENT) {
            return tooShort(found, screw, Math.min(needed, last().length()) - entered);
        }
        return last().length() < needed - Precision.COINCIDENT
                ? BuiltInCheck.SCREW_LENGTH.warn(found + "; the thread would strip before the screw breaks")
                : BuiltInCheck.SCREW_LENGTH.pass(found);
    }

    private static Verdict tooShort(String found, BoughtItem.Screw screw, double lacking) {
        return BuiltInCheck.SCREW_LENGTH.fail(
                found + "; make them at least " + Numbers.up(screw.length() + lacking, 1) + " long");
    }

    /** The usual depths for class 8.8, in diameters: in steel, in cast iron or bronze, and in light metal or plastic. */
    private double engagement() {
        double modulus = holder.material().orElseGet(Material::steel).modulus();
        return modulus >= 185_000 ? 1 : modulus >= 85_000 ? 1.25 : 2;
    }
}
