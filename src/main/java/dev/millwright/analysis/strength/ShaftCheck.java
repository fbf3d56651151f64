package dev.millwright.analysis.strength;

import static dev.millwright.base.formula.DisplayUnit.DEGREES;
import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.NUMBER;
import static dev.millwright.base.formula.DisplayUnit.RPM;
import static dev.millwright.base.formula.DisplayUnit.SHARE;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;
import static java.lang.StrictMath.pow;

import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.assembly.machine.RotorWheel;
import dev.millwright.assembly.machine.ShaftBearing;
import dev.millwright.assembly.machine.WheelDuty;
import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.CalculationCheck;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.MethodExtras;
import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.DerivedValue;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.NamedOutput;
import dev.millwright.base.units.Dimension;
import dev.millwright.model.calculation.CalcKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@code shaft_check} calculation: a part as a beam in two planes, with the fatigue safety of every notch. */
public final class ShaftCheck implements MethodExtras {
    public static final String NAME = "shaft_check";

    static final String STARTING = "starting_factor";

    /** A shaft that has it in one of its load cases need not have it in the others. */
    private static final DerivedValue<Double> GEARED_START = new DerivedValue<>(keys -> {
        MachineModel machine = MachineModel.of(keys);
        String shaft = keys.get(LoadedShaft.SHAFT);
        boolean own = ShaftResults.of(machine, shaft).stream()
                .anyMatch(each -> each.calculation().keys().has(STARTING));
        return own ? 1 : ShaftResults.startingFactor(machine, shaft);
    });

    private static final String SOLVED = "from the beam";

    /** A shaft's weight is listed as unchecked from this share of the forces across it. */
    private static final double WEIGHTY = 0.25;

    /** A notch factor that is extrapolated warns unless the safety is this many times what is wanted. */
    private static final double AMPLE = 2;

    /** That of a column, since no shaft is straight. */
    private static final double BUCKLING_SAFETY = 3;

    private static final CalcMethod METHOD = new MethodBuilder()
            .keys(
                    LoadedShaft.SHAFT,
                    ShaftSupports.KEY,
                    ShaftLoad.LOADS,
                    ShaftRotation.KEY,
                    LoadedShaft.LOCATING,
                    LoadedShaft.WEIGHT,
                    Fatigue.RULE,
                    NotchSurvey.REVERSING,
                    NotchSurvey.FURTHER)
            .keys(Fatigue.METHOD.keys(
                    "safety", "yield_safety", "reliability", "surface", "endurance_limit", "specimen_limit"))
            .optional("deflection_limit", "ylim", MM, "Deflection allowed")
            .optional("slope_limit", "θlim", DEGREES.within(1e-4, 10), "Slope allowed at a support")
            .optional("twist_limit", "φlim", DEGREES.within(1e-4, 180), "Twist allowed")
            .reads(
                    STARTING,
                    "Ks",
                    FACTOR.within(1, 20),
                    "Peak load over nominal load",
                    "1, or that of a shaft geared to it",
                    sheet -> sheet.keys().settled(GEARED_START, 1.0))
            .orGiven()
            .reads(
                    "application_factor",
                    "KA",
                    FACTOR.within(1, 10),
                    "Application factor, for its strength and its bearings",
                    "its wheels'",
                    sheet -> LoadedShaft.factor(sheet.keys(), false))
            .orGiven()
            .let("KT = KA", FACTOR, "The same on its torque")
            .when(keys -> keys.has("application_factor"))
            .reads(
                    "",
                    "KT",
                    FACTOR,
                    "The same on its torque",
                    "its wheels'",
                    sheet -> LoadedShaft.factor(sheet.keys(), true))
            .gives("peak_factor", "Kp = max(Ks, KA)", FACTOR, "Greatest load over nominal load")
            .optional("speed", "n", RPM, "Speed; by default that of its wheels")
            .reads("", "n", RPM, "Speed", "its wheels'", sheet -> shaft(sheet).speed())
            .when(keys -> ShaftLoad.anyOfWheel(keys) && ShaftRotation.turns(keys))
            .withDefault("speed_ratio", "kn", 0.75, SHARE, "Share of the critical speed that is allowed")
            .reads(
                    "modulus",
                    "E",
                    MPA,
                    "Young's modulus",
                    "the part's",
                    sheet -> shaft(sheet).material.modulus())
            .reads(
                    "max_moment",
                    "M",
                    TORQUE,
                    "Greatest bending moment",
                    SOLVED,
                    sheet -> shaft(sheet).flexure.greatestMoment().value())
            .reads(
                    "max_torque",
                    "T",
                    TORQUE,
                    "Greatest torque",
                    SOLVED,
                    sheet -> shaft(sheet).flexure.peak(shaft(sheet)::torque).value())
            .reads(
                    "thrust",
                    "Fa",
                    NEWTONS,
                    "Thrust on the locating support",
                    SOLVED,
                    sheet -> Math.abs(shaft(sheet).thrust()))
            .reads(
                    "max_deflection",
                    "y",
                    MM,
                    "Greatest deflection",
                    "y″ = M/(E·I)",
                    sheet -> shaft(sheet).flexure.greatestDeflection().value())
            .reads(
                    "max_slope",
                    "θ",
                    DEGREES,
                    "Greatest slope at a support",
                    SOLVED,
                    sheet -> shaft(sheet).flexure.greatestSlope())
            .reads(
                    "twist",
                    "φ",
                    DEGREES,
                    "Twist",
                    "Σ T·l/(G·J)",
                    sheet -> shaft(sheet).twist())
            .reads(
                    "critical_speed",
                    "nc",
                    RPM,
                    "First critical speed",
                    "Stodola's iteration",
                    sheet -> shaft(sheet).criticalSpeed())
            .reads(
                    "fatigue_safety",
                    "nf",
                    NUMBER,
                    "Least safety against fatigue",
                    "of all sections",
                    sheet -> least(sheet, "n"))
            .reads(
                    "yield_factor",
                    "ny",
                    NUMBER,
                    "Least safety against yielding",
                    "of all sections",
                    sheet -> least(sheet, "ny"))
            .check("deflection", "y ≤ ylim", MM, "the greatest deflection")
            .advising(sheet -> thicker(sheet.get("y") / sheet.get("ylim"), 4))
            .ifAsked()
            .check("slope", "θ ≤ θlim", DEGREES, "the greatest slope at a support")
            .advising(sheet -> thicker(sheet.get("θ") / sheet.get("θlim"), 4))
            .ifAsked()
            .check("twist", "φ ≤ φlim", DEGREES, "the twist")
            .advising(sheet -> thicker(sheet.get("φ") / sheet.get("φlim"), 4))
            .ifAsked()
            .check("critical_speed", "n ≤ kn·nc", RPM, "the speed, against a share of the critical one,")
            .remedyBy("n")
            .advising(sheet -> thicker(sheet.get("n") / (sheet.get("kn") * sheet.get("nc")), 1))
            .when(keys -> ShaftRotation.turns(keys) || keys.has("speed"))
            .lacking("the critical speed is not checked; give 'speed'")
            .conflicts(ShaftConflicts::of)
            .extras(new ShaftCheck())
            .build(
                    keys -> "Shaft as a beam in two planes, with fatigue by "
                            + keys.get(Fatigue.RULE).words(),
                    "Euler and Bernoulli's beam; Shigley's Mechanical Engineering Design, 10th ed., chapters 6 and 7; Peterson's factors");

    public static final CalcKind KIND = CalcKind.of(
            NAME,
            "A real shaft: reactions, deflection, twist, critical speed, and fatigue at every notch. Each step gives .STEP.moment, .deflection and .slope, and each support .reaction, .x, .y and .axial",
            METHOD,
            "shaft: shaft, supports: [10, 190], loads: [{at: 100, y: 4 kN}]");

    private ShaftCheck() {}

    static Worksheet sheet(Fields keys) {
        return METHOD.sheet(keys);
    }

    private static LoadedShaft shaft(Worksheet sheet) {
        return LoadedShaft.OF.of(sheet.keys());
    }

    private static double least(Worksheet sheet, String factor) {
        return NotchSurvey.OF.of(sheet.keys()).weakest(factor).sheet().get(factor);
    }

    /** Advice for a result that is too large by a factor, and falls with a power of the diameters. */
    private static String thicker(double factor, int power) {
        return "make every diameter " + Numbers.up(100 * (pow(factor, 1.0 / power) - 1), 0)
                + " % larger, or shorten the shaft";
    }

    @Override
    public List<Verdict> verdicts(Worksheet sheet, boolean advised) {
        List<Verdict> verdicts = new ArrayList<>(NotchSurvey.OF.of(sheet.keys()).verdicts(advised));
        if (shaft(sheet).compression() > 0) {
            verdicts.add(buckling(sheet));
        }
        for (NotchSurvey.RatedSection section : NotchSurvey.OF.of(sheet.keys()).sections()) {
            if (section.notch().filter(StressConcentration::isBeyondFit).isPresent()
                    && section.safety() < AMPLE * section.sheet().get("N")) {
                verdicts.add(BuiltInCheck.RANGE
                        .warn(
                                section.place()
                                        + " is sharper than Peterson's fit covers, and its factor is extrapolated; give it a larger fillet or an undercut")
                        .at(section.site()));
            }
        }
        if (!shaft(sheet).material.isSteel()) {
            verdicts.add(BuiltInCheck.RANGE.warn("the fatigue factors are for steel, and "
                    + shaft(sheet).material.grade()
                    + " has no true endurance limit; keep a wide margin, or use steel"));
        }
        return verdicts;
    }

    private static Verdict buckling(Worksheet sheet) {
        LoadedShaft shaft = shaft(sheet);
        double safety = shaft.bucklingFactor(NotchSurvey.yieldStrength(sheet.keys())) / sheet.get("Kp");
        // A stocky shaft is crushed before it bows, and the check on yielding judges that.
        double slender = shaft.bucklingFactor(Double.POSITIVE_INFINITY) / sheet.get("Kp");
        double counted = safety >= 1 ? slender : safety;
        return new CalculationCheck("buckling")
                .atLeast(
                        counted,
                        BUCKLING_SAFETY,
                        BUCKLING_SAFETY,
                        "under " + NEWTONS.text(shaft.compression()) + " of compression the safety against buckling is "
                                + NUMBER.text(counted) + ", and at least " + NUMBER.text(BUCKLING_SAFETY)
                                + " is needed", // The crushing load grows with the square of the diameters, and the
                        // bowing load with their fourth
                        // power.
                        thicker(Math.max(BUCKLING_SAFETY / slender, 1 / (safety * safety)), 4));
    }

    @Override
    public List<String> duty(Worksheet sheet) {
        Fields keys = sheet.keys();
        boolean own = keys.has(ShaftLoad.LOADS)
                && MachineModel.of(keys).usedBy(keys, ShaftLoad.LOADS.name()).isEmpty();
        return own
                ? List.of(NEWTONS.text(shaft(sheet).forcesAcross()) + " across '"
                        + shaft(sheet).part.name() + "'" + (sheet.get("T") > 0 ? ", and " + sheet.text("T") : "")
                        + (sheet.has("n") ? " at " + sheet.text("n") : ""))
                : List.of();
    }

    @Override
    public List<String> unchecked(Worksheet sheet) {
        LoadedShaft shaft = shaft(sheet);
        boolean leftOut = !sheet.keys().has(LoadedShaft.WEIGHT)
                && shaft.gravity.length() == 0
                && shaft.weight() > WEIGHTY * shaft.forcesAcross();
        List<String> unchecked = new ArrayList<>();
        if (leftOut) {
            unchecked.add("its weight, " + NEWTONS.text(shaft.weight()) + ", is left out of its loads; give 'weight'");
        }
        List<ShaftBearing> bearings = ShaftSupports.fitted(sheet.keys());
        if (sheet.get("Fa") >= 1
                && !bearings.isEmpty()
                && bearings.stream().allMatch(bearing -> bearing.form() == ShaftBearing.BearingRole.PLAIN)) {
            unchecked.add("the face that takes its thrust of " + sheet.text("Fa")
                    + " is not rated; fit a thrust bearing, or add a 'check' of your own");
        }
        List<RotorWheel> wheels = sheet.keys().has(ShaftLoad.LOADS)
                ? List.of()
                : RotorWheel.engaged(LoadedShaft.rotor(sheet.keys()).wheels());
        List<WheelDuty> checked = ShaftResults.of(MachineModel.of(sheet.keys()), shaft.part.name()).stream()
                .flatMap(each -> each.torques().stream())
                .flatMap(each -> each.duty().stream())
                .toList();
        LoadedShaft.rotor(sheet.keys()).wheels().stream()
                .filter(wheel -> wheel.takesTurns() && Collections.disjoint(wheel.duties(), checked))
                .forEach(wheel -> unchecked.add("it is not checked in the speed that '"
                        + wheel.duties().get(0).source() + "' gives it; add a shaft_check with that in its 'loads'"));
        wheels.stream()
                .filter(wheel -> wheels.size() > 1 && wheel.transmission().isEmpty())
                .forEach(wheel ->
                        unchecked.add("the mate of '" + wheel.wheel().part().name()
                                + "' is taken to lie toward +X, which may not be the worst; join it, or give 'loads'"));
        return unchecked;
    }

    @Override
    public List<NamedOutput> outputs(Fields keys) {
        Map<String, Double> steps = LoadedShaft.steps(keys);
        Supplier<BiaxialBending> flexure = () -> LoadedShaft.OF.of(keys).flexure;
        List<NamedOutput> outputs = new ArrayList<>();
        steps.forEach((name, z) -> outputs.addAll(place(name, flexure, () -> z)));
        List<String> supports = keys.has(ShaftSupports.KEY)
                ? IntStream.range(0, keys.get(ShaftSupports.KEY).size())
                        .mapToObj(i -> BeamKeys.name(keys, i, steps.keySet()))
                        .toList()
                : ShaftSupports.of(keys).stream()
                        .map(BeamSolver.BeamSupport::name)
                        .toList();
        for (int i = 0; i < supports.size(); i++) {
            int index = i;
            String name = supports.get(i);
            outputs.addAll(place(
                    name,
                    flexure,
                    () -> flexure.get().beam().supports().get(index).z()));
            outputs.add(NamedOutput.of(
                    name + ".reaction",
                    "",
                    Dimension.FORCE,
                    unused -> flexure.get().reaction(index)));
            outputs.add(NamedOutput.of(
                    name + ".x", "", Dimension.FORCE, unused -> flexure.get().x().reaction[index]));
            outputs.add(NamedOutput.of(
                    name + ".y", "", Dimension.FORCE, unused -> flexure.get().y().reaction[index]));
            outputs.add(NamedOutput.of(
                    name + ".axial",
                    "",
                    Dimension.FORCE,
                    unused -> LoadedShaft.OF.of(keys).locating == index
                            ? Math.abs(LoadedShaft.OF.of(keys).thrust())
                            : 0));
        }
        for (int i = 0; i < keys.list(ShaftLoad.LOADS).size(); i++) {
            int index = i;
            outputs.addAll(place(
                    "load_" + (i + 1),
                    flexure,
                    () -> LoadedShaft.OF.of(keys).loads.get(index).z()));
        }
        return outputs;
    }

    private static List<NamedOutput> place(String name, Supplier<BiaxialBending> flexure, DoubleSupplier z) {
        return List.of(
                NamedOutput.of(
                        name + ".moment",
                        "",
                        Dimension.TORQUE,
                        unused -> flexure.get().moment(z.getAsDouble())),
                NamedOutput.length(
                        name + ".deflection",
                        "",
                        unused -> flexure.get().deflection(flexure.get().beam().node(z.getAsDouble()))),
                NamedOutput.angle(name + ".slope", "", unused -> flexure.get().slope(z.getAsDouble())));
    }

    @Override
    public List<ShownWorking.WorkingBlock> blocks(Worksheet sheet) {
        LoadedShaft shaft = shaft(sheet);
        NotchSurvey survey = NotchSurvey.OF.of(sheet.keys());
        NotchSurvey.RatedSection weakest = survey.weakest("n");
        List<ShownWorking.WorkingBlock> blocks = new ArrayList<>(List.of(
                shaft.elevation(),
                shaft.loadListing(),
                shaft.flexure.supportListing(),
                new ShownWorking.WorkingHeading("Safety at each section"),
                survey.listing(),
                new ShownWorking.WorkingHeading("The weakest in full: " + weakest.place())));
        blocks.addAll(weakest.sheet().working().blocks());
        return blocks;
    }

    @Override
    public List<String> notes(Worksheet sheet) {
        LoadedShaft shaft = shaft(sheet);
        List<String> notes = new ArrayList<>(
                List.of(
                        shaft.part.name() + " is of " + shaft.material.description()
                                + ". Deflection is from bending alone, on the steps' whole metal: shear, keyways and hubs are left out."));
        for (NotchSurvey.RatedSection section : NotchSurvey.OF.of(sheet.keys()).sections()) {
            if (section.notch().filter(notch -> notch.radius() == 0).isPresent()) {
                notes.add("No radius is given at " + section.place() + ", so a tool's nose of R"
                        + StressConcentration.TOOL_NOSE + " is assumed.");
            }
            if (section.notch().filter(StressConcentration::isBeyondFit).isPresent()) {
                notes.add("The factor at " + section.place()
                        + " is extrapolated, since it is sharper than Peterson's fit covers.");
            }
        }
        if (!sheet.keys().has(ShaftLoad.LOADS) || !sheet.keys().has(ShaftSupports.KEY)) {
            notes.add(
                    "What the file does not list is found from the joints: each wheel acts at its middle, and each bearing at its load centre.");
        }
        if (!shaft.carried.isEmpty()) {
            notes.add("It carries "
                    + shaft.carried.stream()
                            .map(mass -> mass.part() + " (" + DisplayUnit.KILOGRAMS.text(mass.kilograms()) + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        } else if (shaft.loads.stream().allMatch(load -> load.mass() == 0)) {
            notes.add("The critical speed is that of the bare shaft, since no joint and no load gives it a mass.");
        }
        if (shaft.gravity.length() > 0 && !sheet.keys().has(LoadedShaft.WEIGHT)) {
            notes.add("The weight, " + NEWTONS.text(shaft.weight())
                    + ", is taken to act with the nearest force, since the file does not say which way is down.");
        }
        if (sheet.get("KT") > 1) {
            notes.add(
                    "Reactions and deflections are under the nominal loads. The safety at each section counts the application factor.");
        }
        return notes;
    }

    @Override
    public List<String> doubts(Worksheet sheet) {
        NotchSurvey survey = NotchSurvey.OF.of(sheet.keys());
        List<String> doubts =
                new ArrayList<>(survey.weakest("n").sheet().working().doubts());
        MaterialLines.doubt(shaft(sheet).material).ifPresent(doubts::add);
        survey.sections()
                .forEach(section -> section.notch()
                        .flatMap(notch -> StressConcentration.of(notch).doubt())
                        .ifPresent(doubts::add));
        return doubts;
    }
}
