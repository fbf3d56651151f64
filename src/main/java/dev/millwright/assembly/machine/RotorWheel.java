package dev.millwright.assembly.machine;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A wheel on a rotor, in one of its meshes or wraps, or alone if a calculation loads it and the design has no mate.
 *
 * @param duties what it carries in each load case
 * @param mates how many it meets at once, as a sun meets all its planets
 * @param hub how it is fixed on the shaft; none if it is cut on the shaft
 * @param carriedByShaft whether the shaft carries its forces, as it does unless the wheel has bearings of its own
 * @param engagement whether it takes turns with another, as the speeds of a gearbox do
 */
public record RotorWheel(
        DriveWheel wheel,
        Optional<Transmission> transmission,
        List<WheelDuty> duties,
        int mates,
        Optional<ShaftMount> hub,
        boolean carriedByShaft,
        Engagement engagement) {
    /** When a wheel is loaded. */
    public enum Engagement {
        ALWAYS,
        /** In turn with others, of which it has the greatest torque. */
        HEAVIEST,
        /** In turn with one that has a greater torque. */
        LIGHTER
    }

    /** Those that are loaded together in the heaviest case. */
    public static List<RotorWheel> engaged(List<RotorWheel> wheels) {
        boolean shifted = wheels.stream().anyMatch(wheel -> wheel.engagement == Engagement.HEAVIEST);
        return wheels.stream()
                .filter(wheel -> !shifted || wheel.engagement != Engagement.LIGHTER)
                .toList();
    }

    RotorWheel with(Engagement other) {
        return new RotorWheel(wheel, transmission, duties, mates, hub, carriedByShaft, other);
    }

    public boolean takesTurns() {
        return engagement != Engagement.ALWAYS;
    }
    /** Its own frame, in the shaft's. */
    public Placement frame() {
        return hub.map(ShaftMount::frame).orElse(Placement.IDENTITY);
    }

    /** The z on the shaft that its teeth or grooves take. */
    public Interval span() {
        Interval track = wheel.track();
        return Placement.IDENTITY.zRange(frame(), track);
    }

    /** The load case with the greatest torque. */
    public Optional<WheelDuty> heaviest() {
        return duties.stream()
                .max(Comparator.comparingDouble(
                        duty -> duty.load().torque() * duty.load().factor()));
    }

    /** The load case with the least torque. */
    public Optional<WheelDuty> lightest() {
        return duties.stream()
                .min(Comparator.comparingDouble(duty -> duty.load().torque()));
    }

    public boolean isGear() {
        return wheel.teeth().isPresent();
    }

    /** The place in the file that puts its load on the shaft. */
    public String where(MachineModel machine) {
        return transmission
                .map(machine::where)
                .orElseGet(
                        () -> machine.keys(wheel.part()).where(hub.isEmpty() ? "steps" : isGear() ? "teeth" : "kind"));
    }
}
