package dev.millwright.analysis.audit;

import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.joint.PressFit;
import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.check.Check;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.model.calculation.Calculation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares each {@code press_fit} calculation with the joints that have its diameter and length. */
final class TypedPressFits {
    private TypedPressFits() {}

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
                .filter(fit -> ConflictList.agree(2 * fit.shaft().step().low().y(), sheet.get("d"))
                        && ConflictList.agree(fit.hole().step().span().length(), sheet.get("l")))
                .max(Comparator.comparingDouble(TypedPressFits::leastInterference));
        return tightest.stream().flatMap(fit -> {
            ConflictList conflict = new ConflictList(sheet);
            conflict.atMost("min_interference", "Umin", machine.where(fit, "hole"), leastInterference(fit));
            return conflict.checks(fit.parts()).stream();
        });
    }

    private static double leastInterference(Fit fit) {
        return -fit.clearance().orElseThrow().high();
    }
}
