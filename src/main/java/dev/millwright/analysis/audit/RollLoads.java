package dev.millwright.analysis.audit;

import dev.millwright.analysis.loads.FlatRolling;
import dev.millwright.analysis.strength.ShaftResults;
import dev.millwright.analysis.strength.StandStretch;
import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.model.calculation.Calculation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Compares the loads under which a mill's rolls and stands are checked with the force of its heaviest pass. */
final class RollLoads {
    /** A typed load may fall this far short, as a rounded or a measured one does. */
    private static final double ABOUT = 0.9;

    private RollLoads() {}

    static List<Check> checks(MachineModel machine) {
        List<Check> checks = new ArrayList<>();
        machine.calculations(FlatRolling.KIND.name()).stream()
                .max(Comparator.comparingDouble(RollLoads::force))
                .ifPresent(pass -> {
                    machine.calculations(StandStretch.KIND.name()).stream()
                            .max(Comparator.comparingDouble(RollLoads::force))
                            .ifPresent(stand -> compare(
                                    pass, force(pass) / 2, " on each stand", stand, "force", force(stand), checks));
                    ShaftResults.all(machine).stream()
                            .filter(check -> machine.part(check.shaft()).kind().equals("roll"))
                            .max(Comparator.comparingDouble(ShaftResults::forcesAcross))
                            .ifPresent(roll -> compare(
                                    pass,
                                    force(pass),
                                    " between the rolls",
                                    roll.calculation(),
                                    "loads",
                                    roll.forcesAcross(),
                                    checks));
                });
        return checks;
    }

    private static double force(Calculation calculation) {
        return calculation.sheet().get("F");
    }

    private static void compare(
            Calculation pass,
            double needed,
            String where,
            Calculation typed,
            String key,
            double force,
            List<Check> checks) {
        ConflictList conflict = new ConflictList(typed.keys());
        if (force < ABOUT * needed) {
            conflict.add(
                    Status.FAIL,
                    key,
                    DisplayUnit.NEWTONS.text(force),
                    pass.keys().where("kind"),
                    DisplayUnit.NEWTONS.text(needed) + where,
                    "take it from " + pass.name() + ".force");
        }
        conflict.verdicts().forEach(verdict -> checks.add(verdict.on(typed.name(), List.of())));
    }
}
