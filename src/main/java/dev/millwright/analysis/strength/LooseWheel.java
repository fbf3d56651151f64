package dev.millwright.analysis.strength;

import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.assembly.machine.Rotor;
import dev.millwright.assembly.machine.RotorWheel;
import dev.millwright.assembly.machine.WheelDuty;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.schema.Fields;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.part.Part;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A loaded wheel that turns on bearings in its own bore, as an idler or a planet does.
 *
 * @param bearings the fits that it turns on: of a rolling bearing's outside in the wheel, or of its bore or bush on a pin
 * @param share in N, of each bearing if they share alike, under the lightest load case and the easier sense of rotation
 */
public record LooseWheel(Part wheel, List<Fit> bearings, double share, WheelDuty duty) {
    public static List<LooseWheel> all(MachineModel machine) {
        return machine.parts().stream()
                .filter(Part::isWheel)
                .flatMap(wheel -> of(machine, wheel).stream())
                .toList();
    }

    private static Optional<LooseWheel> of(MachineModel machine, Part wheel) {
        List<Fit> bearings = machine.fitsInto(wheel.name()).stream()
                .flatMap(fit -> bearings(machine, fit))
                .distinct()
                .toList();
        if (bearings.isEmpty()) {
            return Optional.empty();
        }
        Rotor rotor = machine.rotor(wheel.name());
        List<RotorWheel> ends = rotor.wheels();
        if (ends.isEmpty()
                || !rotor.supports().isEmpty()
                || ends.stream()
                        .anyMatch(end ->
                                end.duties().isEmpty() || end.transmission().isEmpty())) {
            return Optional.empty();
        }
        int count = Math.max(1, bearings.stream().mapToInt(Fit::repeat).sum() / wheel.quantity());
        double force = Math.min(force(machine, rotor, 1), force(machine, rotor, -1));
        return Optional.of(new LooseWheel(
                wheel, bearings, force / count, ends.get(0).lightest().orElseThrow()));
    }

    private static Stream<Fit> bearings(MachineModel machine, Fit inBore) {
        Part inner = inBore.shaft().part();
        if (inBore.runs() || inner.is(BoughtItem.Bearing.class)) {
            return Stream.of(inBore);
        }
        boolean bush = machine.rotor(inner.name()).supports().isEmpty();
        return machine.fitsInto(inner.name()).stream().filter(fit -> bush && fit.runs());
    }

    private static double force(MachineModel machine, Rotor rotor, int sense) {
        Vec2 sum = Vec2.ZERO;
        RotorWheel first = rotor.wheels().get(0);
        for (RotorWheel end : rotor.wheels()) {
            WheelDuty duty = end.lightest().orElseThrow();
            // An idler is driven in one mesh and drives in the other, whichever gear the ratings take to drive.
            boolean opposed = !end.equals(first)
                    && machine.contacts(end.wheel()).bothFlanks()
                    && duty.drives() == first.lightest().orElseThrow().drives();
            for (double toMate : rotor.toMates(end)) {
                sum = sum.plus(
                        ShaftLoad.ofWheel(duty, end.span(), Vec2.direction(toMate), opposed ? -sense : sense, false, 0)
                                .across());
            }
        }
        return sum.length();
    }

    /** Adds a failure for a load or a speed that a rating of its bearing falls short of. */
    public void compare(ConflictList conflict, String loadKey, double load, double speed) {
        Fields source = duty.calculation().keys();
        if (ConflictList.exceeds(share, load)) {
            String actual = DisplayUnit.NEWTONS.text(share) + " on each bearing of '" + wheel.name() + "'";
            conflict.fail(loadKey, DisplayUnit.NEWTONS.text(load), source.where("kind"), actual);
        }
        if (duty.load().speed() > (1 + ConflictList.SLIP) * speed) {
            String actual = DisplayUnit.RPM.text(duty.load().speed()) + " for '" + wheel.name() + "'";
            conflict.fail("speed", DisplayUnit.RPM.text(speed), source.where("speed"), actual);
        }
    }
}
