package dev.millwright.flat;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec3;
import dev.millwright.standards.Iso286;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The bores of a block that locate something. */
final class PreciseBores {
    /** The IT grade up to which a bore is finished to locate something. */
    private static final int COARSEST_FIT = 8;

    private PreciseBores() {}

    private static Optional<Integer> grade(Size size) {
        return size.isoClass().map(fit -> Integer.parseInt(fit.name().replaceAll("\\D", "")));
    }

    /** The roughness that a round piece, a bore or a slot needs for its fit, if it has a close one. */
    static Optional<Callout> texture(Lump round, Supplier<List<Aim>> aims) {
        Optional<Size> size = round.outline().form() instanceof Outline.Slot slot
                ? Optional.of(slot.width())
                : round.circle().map(Outline.Circle::diameter);
        return size.flatMap(PreciseBores::grade)
                .filter(grade -> grade <= COARSEST_FIT)
                .map(grade ->
                        new Callout.Texture("roughness of '" + round.name() + "'", grade <= 6 ? 0.8 : 1.6, aims.get()));
    }

    private static boolean isPrecise(Size size) {
        return size.isToleranced() && grade(size).orElse(0) <= COARSEST_FIT;
    }

    /** Precise bores side by side carry shafts that run together, so their distance gets JS7 unless it has a tolerance. */
    static List<Prismatic.Distance> spacings(Prismatic block) {
        List<Prismatic.Distance> spacings = new ArrayList<>();
        List<Lump> precise = block.mass.lumps().stream()
                .filter(lump -> !lump.isAdded()
                        && !block.rings.containsKey(lump.name())
                        && lump.circle()
                                .filter(circle -> isPrecise(circle.diameter()))
                                .isPresent())
                .toList();
        for (int i = 1; i < precise.size(); i++) {
            Lump one = precise.get(i - 1);
            Lump other = precise.get(i);
            Vec3 from = one.axis().point(one.circle().orElseThrow().centre(), 0);
            Vec3 to = other.axis().point(other.circle().orElseThrow().centre(), 0);
            for (Axis axis : Axis.values()) {
                Interval between = Interval.between(axis.of(from), axis.of(to));
                if (axis != one.axis() && axis != other.axis() && between.length() > 1 && between.length() <= 3150) {
                    Size spacing = Iso286.size(Numbers.round(between.length(), 3), "JS7");
                    spacings.add(new Prismatic.Distance(other.name(), axis, between, spacing));
                }
            }
        }
        return spacings;
    }
}
