package dev.millwright.audit;

import dev.millwright.calc.Calculation;
import dev.millwright.formula.Scale;
import dev.millwright.formula.Worksheet;
import dev.millwright.joint.Fit;
import dev.millwright.joint.PressFit;
import dev.millwright.machine.Conflict;
import dev.millwright.machine.MachineModel;
import dev.millwright.measure.Check;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares each {@code press_fit} calculation with the joints that have its diameter and length. */
final class TypedFits {
    private TypedFits() {}

    static List<Check> checks(MachineModel machine) {
        return machine.calculations(PressFit.KIND.name()).stream()
                .flatMap(each -> compared(machine, each))
                .toList();
    }

    private static Stream<Check> compared(MachineModel machine, Calculation typed) {
        Worksheet sheet = typed.sheet();
        Optional<Fit> tightest = machine.joints(Fit.class).stream()
                .filter(fit -> !fit.runs()
                        && fit.clearance().isPresent()
                        && fit.shaft().step().diameter().isPresent())
                .filter(fit -> Conflict.agree(2 * fit.shaft().step().low().y(), sheet.get("d"))
                        && Conflict.agree(fit.hole().step().span().length(), sheet.get("l")))
                .max(Comparator.comparingDouble(TypedFits::leastInterference));
        return tightest.stream().flatMap(fit -> {
            Conflict conflict = new Conflict(typed.keys());
            conflict.atMost(
                    "min_interference",
                    sheet.get("Umin"),
                    machine.keys(fit).where("hole"),
                    leastInterference(fit),
                    Scale.MM);
            return conflict.verdicts().stream().map(verdict -> verdict.on(typed.name(), fit.parts()));
        });
    }

    private static double leastInterference(Fit fit) {
        return -fit.clearance().orElseThrow().high();
    }
}
