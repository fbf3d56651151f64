package dev.millwright.analysis.loads;

import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.FEED;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MM_A_MINUTE;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.RPM;
import static dev.millwright.base.formula.DisplayUnit.SHARE;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;
import static dev.millwright.base.formula.DisplayUnit.WATTS;
import static java.lang.StrictMath.PI;

import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.MethodExtras;
import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.NamedOutput;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.standards.PreferredSeries;
import dev.millwright.base.units.Dimension;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.calculation.CalcKind;
import dev.millwright.model.calculation.Calculation;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The {@code drive_train} and {@code motor} calculations. */
public final class DriveTrain implements MethodExtras {
    private static final Key<String> NAME = Key.of(ValueType.KeyGroup.NAME, ValueType.TEXT, "What expressions call it");
    private static final Key<Double> RATIO = Key.of("ratio", NUMBER.type(), "Turns in for one turn out; or give teeth");
    private static final Key<List<Integer>> TEETH =
            Key.of("teeth", new ValueType.ListOf<>(ValueType.count(10_000)), "[driver, driven]");
    private static final Key<Double> EFFICIENCY =
            Key.of("efficiency", SHARE.type(), "Of this stage").orElse("1");
    private static final ValueType.KeyGroup STAGE = ValueType.KeyGroup.withShorthand(
                    "stage", RATIO, TEETH, EFFICIENCY, NAME)
            .withOutputs(
                    NamedOutput.number("ratio", "As given, or from the teeth", DriveTrain::ratio),
                    NamedOutput.of("speed", "Of its driven shaft", Dimension.ANGULAR_SPEED, DriveTrain::speedAfter),
                    NamedOutput.of("torque", "On its driven shaft", Dimension.TORQUE, DriveTrain::torqueAfter)
                            .when(DriveTrain::isLoaded),
                    NamedOutput.of("power", "At its driven shaft", Dimension.POWER, DriveTrain::powerAfter)
                            .when(DriveTrain::isLoaded));
    private static final Key<List<Fields>> STAGES =
            Key.of("stages", new ValueType.ListOf<>(STAGE), "From the motor on; an unnamed one is .stages.N");
    private static final Key<MotorStandard> STANDARD =
            Key.choice("standard", MotorStandard.IEC, "IEC motors are rated in kW, and NEMA ones in hp");

    /** A train may be worked out for its motor's power, which lies up to this factor over what its stages carry. */
    private static final double UNDERRATED = 2;

    private enum MotorStandard {
        IEC,
        NEMA
    }

    private static final CalcMethod METHOD = new MethodBuilder()
            .keys(STAGES)
            .reads("ratio", "i", NUMBER, "Overall ratio")
            .by("product of the stages", sheet -> product(sheet.keys().list(STAGES), DriveTrain::ratio))
            .reads("efficiency", "η", SHARE, "Overall efficiency")
            .by("product of the stages", sheet -> product(sheet.keys().list(STAGES), stage -> stage.get(EFFICIENCY)))
            .required("speed", "n", RPM, "Speed of the first shaft")
            .gives("output_speed", "n2 = n/i", RPM, "Speed of the last shaft")
            .let("P = 2·π·n·T", WATTS, "Power put in")
            .gives("power", "P = P2/η", WATTS, "Power put in")
            .orGiven()
            .gives("torque", "T = P/(2·π·n)", TORQUE, "Torque on the first shaft")
            .orGiven()
            .let("P2 = 2·π·n2·T2", WATTS, "Power given out")
            .when(keys -> keys.has("output_torque"))
            .gives("output_power", "P2 = η·P", WATTS, "Power given out")
            .orGiven()
            .gives("output_torque", "T2 = P2/(2·π·n2)", TORQUE, "Torque on the last shaft")
            .orGiven()
            .optional("lead", "l", MM, "Lead of a screw on the last shaft")
            .gives("feed", "f = l/i", FEED, "Its advance for one turn of the first shaft")
            .gives("feed_rate", "vf = l·n2", MM_A_MINUTE, "Its speed of advance")
            .mutuallyExclusive("power", "torque", "output_power", "output_torque")
            .extras(new DriveTrain())
            .duty(sheet -> sheet.has("P") && PowerFormulae.isOwnLoad(sheet.keys())
                    ? PowerFormulae.words(sheet, "P", "T", "n")
                    : "")
            .build("Speeds, torques and powers through a drive", "the definitions of ratio and efficiency");

    private static final CalcMethod MOTOR_METHOD = new MethodBuilder()
            .keys(STANDARD)
            .required("power", "P", WATTS, "Power that the machine takes")
            .withDefault("efficiency", "η", 1, SHARE, "Efficiency from the motor to it")
            .withDefault("service_factor", "Ks", 1, FACTOR, "Service factor")
            .optional("speed", "n", RPM, "Speed of the motor")
            .gives("required_power", "Preq = Ks·P/η", WATTS, "Power needed")
            .reads("rating", "Pm", WATTS, "Rated power")
            .by("the next standard rating", sheet -> PreferredSeries.atLeast(ratings(sheet.keys()), sheet.get("Preq")))
            .from("Preq")
            .doubtful("the series of motor ratings")
            .orGiven()
            .withAutoSeries(keys -> ratings(keys).stream()
                    .map(watts -> Numbers.upTo(watts, 1) + " W")
                    .toList())
            .gives("torque", "T = Pm/(2·π·n)", TORQUE, "Rated torque")
            .check("motor_power", "Pm ≥ Preq", WATTS, "the motor's rated power")
            .remedyBy("Pm", "P")
            .conflicts(DriveTrain::motorConflicts)
            .unchecked(sheet -> motors(sheet).isEmpty()
                            || motors(sheet).stream()
                                    .anyMatch(motor -> power(motor).isPresent())
                    ? ""
                    : "the motor that is bought is not held against it; give that part 'power: "
                            + sheet.keys().name() + ".rating'")
            .build("Choice of a motor", "the ratings of IEC 60072 and NEMA MG 1");

    public static final CalcKind KIND = CalcKind.of(
            "drive_train",
            "Speed, torque and power through stages, from either end",
            METHOD,
            "speed: 1450, power: 4 kW, stages: [{name: belt, ratio: 2, efficiency: 0.95}, {teeth: [17, 95]}]");
    public static final CalcKind MOTOR = CalcKind.of(
            "motor",
            "The standard motor for a load",
            MOTOR_METHOD,
            "power: 1020, efficiency: 0.9, service_factor: 1.25, speed: 1450");

    private DriveTrain() {}

    private static List<Part> motors(Worksheet sheet) {
        return MachineModel.of(sheet.keys()).parts().stream()
                .filter(part -> part.is(BoughtItem.Motor.class))
                .toList();
    }

    private static Optional<Double> power(Part motor) {
        return motor.item(BoughtItem.Motor.class).flatMap(BoughtItem.Motor::power);
    }

    /** Of several motors, it is taken to be about the strongest. */
    private static List<Verdict> motorConflicts(Worksheet sheet) {
        ConflictList conflict = new ConflictList(sheet);
        motors(sheet).stream()
                .max(Comparator.comparingDouble(motor -> power(motor).orElse(Double.POSITIVE_INFINITY)))
                .ifPresent(motor -> power(motor)
                        .ifPresent(watts -> conflict.atMost(
                                "power", "Preq", MachineModel.of(sheet.keys()).where(motor, "power"), watts)));
        return conflict.verdicts();
    }

    private static List<Double> ratings(Fields keys) {
        return PreferredSeries.motors(keys.get(STANDARD) == MotorStandard.IEC ? "kW" : "hp");
    }

    private static double ratio(Fields stage) {
        if (!stage.has(TEETH)) {
            return stage.get(RATIO);
        }
        stage.forbid("beside 'teeth'", RATIO);
        if (stage.get(TEETH).size() != 2) {
            throw stage.refusal(TEETH, "this takes two values", "write it as [driver, driven]");
        }
        return (double) stage.get(TEETH).get(1) / stage.get(TEETH).get(0);
    }

    private static double product(List<Fields> stages, ToDoubleFunction<Fields> figure) {
        return stages.stream().mapToDouble(figure).reduce(1, (first, second) -> first * second);
    }

    private static boolean isLoaded(Fields stage) {
        return METHOD.sheet(stage.parent()).has("P");
    }

    /** The stages from the motor to this one. */
    private static List<Fields> upTo(Fields stage) {
        List<Fields> stages = stage.parent().list(STAGES);
        return stages.subList(0, stages.indexOf(stage) + 1);
    }

    private static double speedAfter(Fields stage) {
        return METHOD.sheet(stage.parent()).get("n") / product(upTo(stage), DriveTrain::ratio);
    }

    private static double powerAfter(Fields stage) {
        return METHOD.sheet(stage.parent()).get("P") * product(upTo(stage), each -> each.get(EFFICIENCY));
    }

    private static double torqueAfter(Fields stage) {
        return powerAfter(stage) / (speedAfter(stage) * PI / 30);
    }

    /**
     * A stage is matched to the mesh or chain that shares one of its tooth counts, unless another stage shares both.
     */
    @Override
    public List<Verdict> conflicts(Worksheet sheet) {
        MachineModel machine = MachineModel.of(sheet.keys());
        List<Fields> stages = sheet.keys().list(STAGES).stream()
                .filter(stage -> stage.has(TEETH))
                .toList();
        List<Verdict> verdicts = new ArrayList<>();
        for (Fields stage : stages) {
            ConflictList conflict = new ConflictList(sheet, stage);
            Set<Integer> typed = Set.copyOf(stage.get(TEETH));
            boolean drawn = machine.transmissions().stream()
                    .anyMatch(each -> Set.copyOf(each.counts()).equals(typed));
            machine.transmissions().stream()
                    .filter(each -> !drawn && each.counts().stream().anyMatch(typed::contains))
                    .filter(each -> stages.stream()
                            .noneMatch(other -> Set.copyOf(other.get(TEETH)).equals(Set.copyOf(each.counts()))))
                    .findFirst()
                    .ifPresent(each -> conflict.warn(
                            TEETH.name(),
                            stage.get(TEETH).toString(),
                            machine.where(each),
                            each.counts().toString(),
                            "make themagree"));
            if (isLoaded(stage)) {
                comparePower(sheet, stage, conflict);
            }
            verdicts.addAll(conflict.verdicts());
        }
        return verdicts;
    }

    /** The mesh or the chain that has a stage's teeth must be rated for about its power. */
    private static void comparePower(Worksheet sheet, Fields stage, ConflictList conflict) {
        ToDoubleFunction<Calculation> power =
                rating -> rating.load(0).factor() * rating.sheet().get("P");
        MachineModel.of(sheet.keys()).transmissions().stream()
                .filter(each -> Set.copyOf(each.counts()).equals(Set.copyOf(stage.get(TEETH))))
                .flatMap(each -> each.loadings().stream())
                .max(Comparator.comparingDouble(power))
                .filter(rating -> powerAfter(stage) > UNDERRATED * power.applyAsDouble(rating))
                .ifPresent(rating -> conflict.warn(
                        TEETH.name(),
                        "a stage that carries " + WATTS.text(powerAfter(stage)),
                        rating.keys().where("kind"),
                        rating.sheet().text("P"),
                        "take one from the other's results"));
    }

    @Override
    public List<ShownWorking.WorkingBlock> blocks(Worksheet sheet) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Stage", "Ratio", "Efficiency", "Speed after it", "Torque", "Power")));
        for (Fields stage : sheet.keys().list(STAGES)) {
            rows.add(List.of(
                    stage.find(NAME).orElse(Integer.toString(rows.size())),
                    NUMBER.text(ratio(stage)),
                    NUMBER.text(stage.get(EFFICIENCY)),
                    RPM.text(speedAfter(stage)),
                    isLoaded(stage) ? TORQUE.text(torqueAfter(stage)) : "",
                    isLoaded(stage) ? WATTS.text(powerAfter(stage)) : ""));
        }
        return List.of(
                new ShownWorking.WorkingTable(Collections.nCopies(rows.get(0).size(), 1.0), rows));
    }
}
