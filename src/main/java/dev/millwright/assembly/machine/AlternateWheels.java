package dev.millwright.assembly.machine;

import dev.millwright.model.calculation.Calculation;
import dev.millwright.model.part.Part;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the wheels of a shaft that take turns, as the sliding gears of a gearbox or the steps of a pulley do. */
final class AlternateWheels {
    private AlternateWheels() {}

    static List<RotorWheel> marked(MachineModel machine, List<RotorWheel> wheels) {
        return wheels.stream().map(wheel -> marked(machine, wheel, wheels)).toList();
    }

    private static RotorWheel marked(MachineModel machine, RotorWheel wheel, List<RotorWheel> wheels) {
        if (wheels.stream().noneMatch(other -> takeTurns(machine, wheel, other))) {
            return wheel;
        }
        RotorWheel heaviest = wheels.stream()
                .filter(other -> other.equals(wheel) || takeTurns(machine, wheel, other))
                .max(Comparator.comparingDouble(
                        each -> each.heaviest().orElseThrow().load().torque()))
                .orElseThrow();
        return wheel.with(heaviest.equals(wheel) ? RotorWheel.Engagement.HEAVIEST : RotorWheel.Engagement.LIGHTER);
    }

    /** Both drive or both are driven, one is out of mesh, and they could not run together: by their speeds, or since their mates turn as one. */
    private static boolean takeTurns(MachineModel machine, RotorWheel one, RotorWheel other) {
        if ((one.transmission().isPresent() && other.transmission().isPresent())
                || one.duties().isEmpty()
                || other.duties().isEmpty()) {
            return false;
        }
        WheelDuty first = one.heaviest().orElseThrow();
        WheelDuty second = other.heaviest().orElseThrow();
        if (first.drives() != second.drives() || ConflictList.agree(ratio(first), ratio(second))) {
            return false;
        }
        boolean otherSpeed = Math.abs(first.load().speed() / second.load().speed() - 1) > ConflictList.SLIP;
        return otherSpeed || !Collections.disjoint(matesShafts(machine, first), matesShafts(machine, second));
    }

    private static double ratio(WheelDuty duty) {
        return duty.load().speed() / duty.calculation().load(1 - duty.member()).speed();
    }

    private static List<String> matesShafts(MachineModel machine, WheelDuty duty) {
        Calculation drive = duty.calculation();
        int mate = 1 - duty.member();
        Stream<Part> joined = machine.gears(drive.pairName(), mate).stream().map(DriveWheel::part);
        Stream<Part> lone = machine.parts().stream()
                .filter(part -> drive.isFlexibleDrive() && UnmatedWheels.isMember(machine, drive, mate, part));
        return Stream.concat(joined, lone)
                .flatMap(part -> machine.rotorsOf(part).stream())
                .map(rotor -> rotor.shaft().name())
                .toList();
    }
}
