package dev.millwright.assembly.machine;

import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Fit;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.face.Step;
import dev.millwright.model.part.Part;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part on a shaft.
 *
 * @param seating the frame of the hole's seat, in that of the shaft's
 */
public record ShaftMount(Fit fit, Placement seating) {
    /** Each part that the fits put on a shaft, but for its seals. Of several copies of the shaft, the first stands for all. */
    static List<ShaftMount> on(MachineModel machine, Part shaft) {
        List<Fit> fits = machine.fitsOnto(shaft.name());
        return fits.stream()
                .filter(fit -> !fit.hole().part().is(BoughtItem.Seal.class))
                .flatMap(fit -> seatings(machine, fit, fits).map(seating -> new ShaftMount(fit, seating)))
                .toList();
    }

    /**
     * A fit that gives no place is centred on its step, unless it shares that step: other joints then say where it
     * sits. Only such a fit reads the placement, since that reads every part.
     */
    private static Stream<Placement> seatings(MachineModel machine, Fit fit, List<Fit> all) {
        boolean shared = fit.repeat() > fit.shaft().part().quantity()
                || all.stream()
                        .anyMatch(other -> !other.name().equals(fit.name())
                                && other.shaft().name().equals(fit.shaft().name())
                                && other.shaft().copy().equals(fit.shaft().copy()));
        if (fit.located() || !shared) {
            return Stream.of(fit.seating());
        }
        Arrangement placed = machine.source().arrangement();
        List<Arrangement.PlacedFit> made = placed.placedFits().stream()
                .filter(each -> each.fit().name().equals(fit.name()))
                .toList();
        return made.stream()
                .filter(each -> each.shaft() == made.get(0).shaft())
                .map(each -> placed.seat(each, false).inverse().place(placed.seat(each, true)));
    }

    public Part part() {
        return fit.hole().part();
    }

    /** The shaft's step. */
    public Step step() {
        return fit.shaft().step();
    }

    /** The part's own frame, in the shaft's. */
    public Placement frame() {
        return seating.place(fit.hole().seat().frames().get(0).inverse());
    }

    /** The z on the shaft that the bore takes. */
    public Interval span() {
        Interval bore = fit.hole().step().span();
        return Interval.between(onShaft(bore.low()), onShaft(bore.high()));
    }

    /** The z on the shaft of a z of the bore. */
    public double onShaft(double z) {
        return Numbers.round(seating.point(new Vec3(0, 0, z)).z(), 6);
    }

    /** The z over which the bore lies on its step. */
    public Interval engaged() {
        return span().intersection(step().span());
    }

    /** Whether the part turns with the shaft. */
    public boolean isFixed() {
        return !fit.runs();
    }

    /** Whether it interferes at both limits. */
    public boolean isPressed() {
        return isFixed() && step().diameter().isPresent() && fit.is(Fit.FitKind.INTERFERENCE);
    }
}
