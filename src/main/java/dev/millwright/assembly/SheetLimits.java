package dev.millwright.assembly;

import dev.millwright.body.Body;
import dev.millwright.body.Spacing;
import dev.millwright.bought.Bought;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Figure;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec3;
import dev.millwright.part.Part;
import dev.millwright.standards.GeneralTolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tolerances of a part's sizes, from the dimensions on its sheet. */
public final class SheetLimits {
    /** Levels closer than this, in mm, are one plane. */
    private static final double SAME = 2e-3;

    private final Body body;
    private final GeneralTolerance general;

    /** Whether it is made to a sheet. A part that exists has no general tolerance, and is as its sizes say. */
    private final boolean drawn;

    private final Set<String> stacked;
    private Optional<List<Spacing>> lengths = Optional.empty();

    /** {@code stacked} are the lengths that stacks name, which the sheet gives directly. */
    public SheetLimits(Part part, GeneralTolerance general, Set<String> stacked) {
        body = part.body();
        drawn = !part.existing();
        this.general = general;
        this.stacked = stacked;
    }

    /** The least and greatest diameter. One that is no plain seat, as a thread's crest or a gear's tip, only has less metal than its solid. */
    Interval diameter(RoundFace face) {
        return face.size().map(this::of).orElse(Interval.around(2 * face.radius(), 0));
    }

    Interval of(Size size) {
        return drawn || size.isToleranced() ? general.limits(size) : Interval.around(size.nominal(), 0);
    }

    /**
     * The most by which the plane at one level can lie further along a direction from that at another than it is drawn.
     *
     * @param statedOnly whether the general tolerance is left out
     */
    double growth(Vec3 way, double from, double to, boolean statedOnly) {
        return chain(way, from, to).stream()
                .mapToDouble(link -> link.rises()
                        ? deviations(link.size(), statedOnly).high()
                        : -deviations(link.size(), statedOnly).low())
                .sum();
    }

    /** A length of a chain, and whether it runs along the chain's direction. */
    record Length(Size size, boolean rises) {}

    /** The lengths of the sheet that lead from one level to another; or their distance, if none do. */
    List<Length> chain(Vec3 way, double from, double to) {
        if (Math.abs(to - from) < SAME) {
            return List.of();
        }
        List<Spacing> along = body instanceof Bought
                ? List.of()
                : lengths().stream()
                        .filter(length ->
                                length.to().minus(length.from()).cross(way).length() < 1e-4)
                        .toList();
        List<Double> levels = new ArrayList<>(List.of(from));
        List<List<Length>> chains = new ArrayList<>(List.of(List.of()));
        for (int next = 0; next < levels.size(); next++) {
            double here = levels.get(next);
            if (Math.abs(here - to) < SAME) {
                return chains.get(next);
            }
            for (Spacing length : along) {
                Interval ends =
                        Interval.between(length.from().dot(way), length.to().dot(way));
                boolean rises = Math.abs(ends.low() - here) < SAME;
                double there = rises ? ends.high() : ends.low();
                if ((rises || Math.abs(ends.high() - here) < SAME)
                        && levels.stream().noneMatch(known -> Math.abs(known - there) < SAME)) {
                    levels.add(there);
                    chains.add(Stream.concat(chains.get(next).stream(), Stream.of(new Length(length.size(), rises)))
                            .toList());
                }
            }
        }
        return List.of(new Length(Size.of(Numbers.round(Math.abs(to - from), 3)), to > from));
    }

    private Interval deviations(Size size, boolean statedOnly) {
        return size.deviations()
                .orElseGet(() -> Interval.around(0, statedOnly || !drawn ? 0 : general.linear(size.nominal())));
    }

    /** Those with limits of their own come first, so that a chain takes them. */
    private synchronized List<Spacing> lengths() {
        if (lengths.isEmpty()) {
            List<Spacing> all = new ArrayList<>(body.depths());
            for (Figure figure : body.define(stacked, Map.of()).figures()) {
                Stream.concat(
                                figure.callouts().stream(),
                                figure.closeups().stream().flatMap(closeup -> closeup.callouts().stream()))
                        .forEach(callout -> length(figure.eye(), callout).ifPresent(all::add));
            }
            all.sort(Comparator.comparing(length -> !length.size().isToleranced()));
            lengths = Optional.of(all);
        }
        return lengths.get();
    }

    private static Optional<Spacing> length(Placement eye, Callout callout) {
        if (!(callout instanceof Callout.Linear linear)
                || linear.legend().style() == Legend.Style.AUXILIARY
                || linear.stands().isEmpty()) {
            return Optional.empty();
        }
        Vec3 way = eye.direction(
                new Vec3(linear.direction().x(), linear.direction().y(), 0));
        Function<Witness, Vec3> end = witness -> way.times(
                way.dot(eye.point(new Vec3(witness.from().x(), witness.from().y(), 0))));
        Stand stand = linear.stands().get(0);
        Size size = linear.legend().size();
        Size limited = linear.legend().style() == Legend.Style.EXACT ? Size.of(size.nominal(), 0, 0) : size;
        return Optional.of(new Spacing(end.apply(stand.first()), end.apply(stand.second()), limited))
                .filter(length -> linear.legend().prefix().isEmpty()
                        && Math.abs(length.from().distance(length.to()) - size.nominal()) < 0.01);
    }
}
