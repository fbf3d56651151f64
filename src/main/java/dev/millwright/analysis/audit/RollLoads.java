package dev.millwright.analysis.audit;

import dev.millwright.analysis.loads.FlatRolling;
import dev.millwright.analysis.strength.ShaftResults;
import dev.millwright.analysis.strength.StandStretch;
import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.check.Check;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.model.calculation.CalcKind;
import dev.millwright.model.calculation.Calculation;
import dev.millwright.model.part.PartTrait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Compares the loads under which a mill's rolls and stands are checked with the force of its heaviest pass. */
final class RollLoads {
    /** A typed load may fall this far short, as a rounded or a measured one does. */
    private static final double ABOUT = 0.9;

    private RollLoads() {}

    static List<Check> checks(MachineModel machine) {
        Optional<Calculation> pass = heaviest(machine, FlatRolling.KIND);
        if (pass.isEmpty()) {
            return List.of();
        }
        double force = force(pass.get());
        List<Check> checks = new ArrayList<>();
        heaviest(machine, StandStretch.KIND)
                .ifPresent(stand ->
                        checks.addAll(compare(pass.get(), force / 2, " on each stand", stand, "force", force(stand))));
        ShaftResults.all(machine).stream()
                .filter(check -> machine.part(check.shaft()).is(PartTrait.ROLL))
                .max(Comparator.comparingDouble(ShaftResults::forcesAcross))
                .ifPresent(roll -> checks.addAll(compare(
                        pass.get(), force, " between the rolls", roll.calculation(), "loads", roll.forcesAcross())));
        return checks;
    }

    private static Optional<Calculation> heaviest(MachineModel machine, CalcKind kind) {
        return machine.calculations(kind.name()).stream().max(Comparator.comparingDouble(RollLoads::force));
    }

    private static double force(Calculation calculation) {
        return calculation.sheet().get("F");
    }

    private static List<Check> compare(
            Calculation pass, double needed, String where, Calculation typed, String key, double force) {
        ConflictList conflict = new ConflictList(typed.sheet());
        if (force < ABOUT * needed) {
            conflict.fail(
                    key,
                    DisplayUnit.NEWTONS.text(force),
                    pass.keys().where("kind"),
                    DisplayUnit.NEWTONS.text(needed) + where,
                    "take it from " + pass.name() + ".force");
        }
        return conflict.checks(List.of());
    }
}
