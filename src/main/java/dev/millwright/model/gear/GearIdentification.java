package dev.millwright.model.gear;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.standards.BasicRack;
import dev.millwright.base.standards.ToothSize;
import dev.millwright.base.util.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Ranks the standard gears that would give an old gear's measurements. Each candidate is weighed by how common it is and
 * by how well it fits, allowing for wear, for the backlash that was cut into it and for a caliper's error.
 *
 * @param helix in degrees
 * @param spans each span by the number of teeth that it was taken over
 */
public record GearIdentification(
        int teeth, double tip, double helix, SortedMap<Integer, Double> spans, Optional<Double> root) {
    /** A candidate that misses by more than this many standard deviations, squared and summed, does not fit. */
    private static final double MISFIT = 20;

    /** The error of one reading of a span, in mm. */
    private static final double READING = 0.012;

    private static final double SHIFT_STEP = 0.005;
    private static final double SHIFT_MEAN = 0.15;
    private static final double SHIFT_SPREAD = 0.35;
    private static final double SHARE_SHIFTED = 0.25;

    /**
     * One gear that it may be.
     *
     * @param share its part of the weight of all candidates
     */
    public record CandidateGear(ToothSize size, BasicRack.RackProfile profile, InvoluteGear gear, double share) {}

    /** A measurement, and what it would read on each candidate. */
    public record DecidingMeasurement(String what, List<Double> readings, double resolution) {
        private double separation() {
            return readings.stream()
                    .skip(1)
                    .mapToDouble(other -> min(6, abs(other - readings.get(0)) / resolution))
                    .sum();
        }
    }

    /** A form of tooth, and how common it is among metric and among inch gears. */
    private record CommonToothForm(double angle, BasicRack.RackProfile profile, double metric, double inch) {}

    private static final List<CommonToothForm> FORMS = List.of(
            new CommonToothForm(20, BasicRack.RackProfile.A, 0.92, 0.45),
            new CommonToothForm(14.5, BasicRack.RackProfile.FULL_DEPTH, 0.03, 0.45),
            new CommonToothForm(15, BasicRack.RackProfile.A, 0.02, 0),
            new CommonToothForm(25, BasicRack.RackProfile.A, 0.02, 0.04),
            new CommonToothForm(20, BasicRack.RackProfile.STUB, 0.01, 0.06));

    /** The candidates that fit, the likeliest first. */
    public List<CandidateGear> candidates() {
        List<CandidateGear> found = new ArrayList<>();
        for (ToothSize size : Lists.concat(ToothSize.modules(), ToothSize.pitches())) {
            for (CommonToothForm form : FORMS) {
                double common =
                        (size.preferred() ? 1 : 0.25) * (size.diametralPitch().isPresent() ? form.inch : form.metric);
                BasicRack rack = BasicRack.of(form.profile, form.angle);
                InvoluteGear plain = new InvoluteGear(teeth, size.module(), rack, helix, 0, 0, Interval.ZERO, false);
                if (common > 0 && abs(tip - plain.tipDiameter()) < 2.4 * size.module()) {
                    weigh(new CandidateGear(size, form.profile, plain, common), found);
                }
            }
        }
        double total = found.stream().mapToDouble(CandidateGear::share).sum();
        return found.stream()
                .map(each -> new CandidateGear(each.size, each.profile, each.gear, each.share / total))
                .sorted(Comparator.comparingDouble(CandidateGear::share).reversed())
                .toList();
    }

    /** Adds the gear unshifted, and with the shift that fits best, where each fits at all. */
    private void weigh(CandidateGear plain, List<CandidateGear> found) {
        InvoluteGear gear = plain.gear;
        if (misfit(gear) < MISFIT) {
            found.add(new CandidateGear(
                    plain.size, plain.profile, worn(gear), plain.share * (1 - SHARE_SHIFTED) * exp(-misfit(gear) / 2)));
        }
        double weight = 0;
        InvoluteGear best = gear;
        for (int step = -200; step <= 240; step++) {
            InvoluteGear shifted = gear.shifted(Numbers.tidy(step * SHIFT_STEP));
            double usual =
                    exp(-pow((shifted.shift() - SHIFT_MEAN) / SHIFT_SPREAD, 2) / 2) / (SHIFT_SPREAD * sqrt(2 * PI));
            weight += SHIFT_STEP * usual * exp(-misfit(shifted) / 2);
            best = misfit(shifted) < misfit(best) ? shifted : best;
        }
        if (misfit(best) < MISFIT && (abs(best.shift()) > 0.05 || misfit(gear) >= MISFIT)) {
            InvoluteGear rounded = worn(best.shifted(Numbers.round(best.shift(), 2)));
            found.add(new CandidateGear(plain.size, plain.profile, rounded, plain.share * SHARE_SHIFTED * weight));
        }
    }

    /** Tips and spans are both made a little under their nominal sizes, by about this much, and wear further. */
    private static double undersize(InvoluteGear gear) {
        return 0.03 + 0.02 * gear.module();
    }

    private double misfit(InvoluteGear gear) {
        double usual = undersize(gear);
        double sum = pow((tip - gear.tipDiameter() + usual) / usual, 2);
        // Cutters differ in their clearance.
        sum += root.map(measured -> pow((measured - gear.rootDiameter()) / (usual + 0.15 * gear.module()), 2))
                .orElse(0.0);
        if (spans.isEmpty()) {
            return sum;
        }
        // All spans are short by one amount, so their differences show the base pitch to the error of a reading.
        double shortfall = shortfall(gear);
        for (Map.Entry<Integer, Double> span : spans.entrySet()) {
            sum += pow((new ToothGauging(gear).span(span.getKey(), 0) - span.getValue() - shortfall) / READING, 2);
        }
        return sum + pow((shortfall - usual) / usual, 2);
    }

    private double shortfall(InvoluteGear gear) {
        double sum = 0;
        for (Map.Entry<Integer, Double> span : spans.entrySet()) {
            sum += new ToothGauging(gear).span(span.getKey(), 0) - span.getValue();
        }
        return spans.isEmpty() ? 0 : sum / spans.size();
    }

    /** The gear with the thinning that its spans show. */
    private InvoluteGear worn(InvoluteGear gear) {
        double thinning = Numbers.round(max(0, shortfall(gear) / cos(gear.normalAngle())), 2);
        return gear.thinned(new Interval(thinning, thinning));
    }

    /** The measurement that best distinguishes the first of these candidates from the others, if any does. */
    public Optional<DecidingMeasurement> decidingMeasurement(List<CandidateGear> rivals) {
        InvoluteGear first = rivals.get(0).gear;
        int over = new ToothGauging(first).bestSpanTeeth();
        Function<ToDoubleFunction<InvoluteGear>, List<Double>> each = reading ->
                rivals.stream().map(rival -> reading.applyAsDouble(rival.gear)).toList();
        List<DecidingMeasurement> tests = new ArrayList<>();
        if (spans.size() < 2) {
            tests.add(new DecidingMeasurement(
                    "the span over " + (over + 1) + " teeth less the span over " + over,
                    each.apply(gear -> new ToothGauging(gear).span(over + 1, 0) - new ToothGauging(gear).span(over, 0)),
                    READING));
        }
        if (spans.isEmpty()) {
            tests.add(new DecidingMeasurement(
                    "the span over " + over + " teeth",
                    each.apply(gear -> new ToothGauging(gear).span(over, 0)),
                    undersize(first)));
        }
        if (root.isEmpty()) {
            tests.add(new DecidingMeasurement(
                    "the root diameter",
                    each.apply(InvoluteGear::rootDiameter),
                    undersize(first) + 0.15 * first.module()));
        }
        return tests.stream()
                .filter(test -> test.separation() > 1)
                .max(Comparator.comparingDouble(DecidingMeasurement::separation));
    }
}
