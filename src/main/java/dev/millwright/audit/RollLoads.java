package dev.millwright.audit;

import dev.millwright.calc.Calculation;
import dev.millwright.formula.Scale;
import dev.millwright.machine.Conflict;
import dev.millwright.machine.MachineModel;
import dev.millwright.measure.Check;
import dev.millwright.measure.Status;
import dev.millwright.process.Rolling;
import dev.millwright.strength.ShaftResults;
import dev.millwright.strength.StandStretch;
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
        machine.calculations(Rolling.KIND.name()).stream()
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
        Conflict conflict = new Conflict(typed.keys());
        if (force < ABOUT * needed) {
            conflict.add(
                    Status.FAIL,
                    key,
                    Scale.NEWTONS.text(force),
                    pass.keys().where("kind"),
                    Scale.NEWTONS.text(needed) + where,
                    "take it from " + pass.name() + ".force");
        }
        conflict.verdicts().forEach(verdict -> checks.add(verdict.on(typed.name(), List.of())));
    }
}
