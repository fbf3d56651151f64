package dev.millwright.strength;

import static dev.millwright.formula.Scale.DEGREES;
import static dev.millwright.formula.Scale.MM;
import static dev.millwright.formula.Scale.MPA;
import static dev.millwright.formula.Scale.NEWTONS;
import static dev.millwright.formula.Scale.NUMBER;
import static dev.millwright.formula.Scale.RPM;
import static dev.millwright.formula.Scale.SHARE;
import static dev.millwright.formula.Scale.TORQUE;
import static java.lang.StrictMath.pow;

import dev.millwright.calc.CalcKind;
import dev.millwright.formula.Annex;
import dev.millwright.formula.Draft;
import dev.millwright.formula.Method;
import dev.millwright.formula.Working;
import dev.millwright.formula.Worksheet;
import dev.millwright.measure.Dimension;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Verdict;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The {@code shaft_check} calculation: a part as a beam in two planes, with the fatigue safety of every notch. */
public final class ShaftCheck implements Annex {
    private static final String SOLVED = "from the beam";

    private static final Method METHOD = new Draft()
            .keys(
                    LoadedShaft.SHAFT,
                    LoadedShaft.SUPPORTS,
                    ShaftLoad.LOADS,
                    LoadedShaft.ROTATION,
                    LoadedShaft.LOCATING,
                    LoadedShaft.WEIGHT,
                    Fatigue.RULE,
                    NotchSurvey.REVERSING,
                    NotchSurvey.FURTHER)
            .keys(Fatigue.METHOD.keys(
                    "safety",
                    "yield_safety",
                    "starting_factor",
                    "reliability",
                    "surface",
                    "endurance_limit",
                    "specimen_limit"))
            .optional("deflection_limit", "ylim", MM, "Deflection allowed")
            .optional("slope_limit", "θlim", DEGREES.within(1e-4, 10), "Slope allowed at a support")
            .optional("twist_limit", "φlim", DEGREES.within(1e-4, 180), "Twist allowed")
            .optional("speed", "n", RPM, "Speed")
            .usual("speed_ratio", "kn", 0.75, SHARE, "Share of the critical speed that is allowed")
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
            .check("slope", "θ ≤ θlim", DEGREES, "the greatest slope at a support")
            .advising(sheet -> thicker(sheet.get("θ") / sheet.get("θlim"), 4))
            .check("twist", "φ ≤ φlim", DEGREES, "the twist")
            .advising(sheet -> thicker(sheet.get("φ") / sheet.get("φlim"), 4))
            .check("critical_speed", "n ≤ kn·nc", RPM, "the speed, against a share of the critical one,")
            .mendBy("n")
            .advising(sheet -> thicker(sheet.get("n") / (sheet.get("kn") * sheet.get("nc")), 1))
            .annex(new ShaftCheck())
            .method(
                    keys -> "Shaft as a beam in two planes, with fatigue by "
                            + keys.get(Fatigue.RULE).words(),
                    "Euler and Bernoulli's beam; Shigley's Mechanical Engineering Design, 10th ed., chapters 6 and 7; Peterson's factors");

    public static final CalcKind KIND = CalcKind.of(
            "shaft_check",
            "A real shaft: reactions, deflection, twist, critical speed, and fatigue at every notch. Each step gives .STEP.moment, .deflection and .slope, and each support .reaction, .x, .y and .axial",
            METHOD,
            "shaft: shaft, supports: [10, 190], loads: [{at: 100, y: 4 kN}]");

    private ShaftCheck() {}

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
        return NotchSurvey.OF.of(sheet.keys()).verdicts(advised);
    }

    @Override
    public List<Output> outputs(Fields keys) {
        Map<String, Double> steps = LoadedShaft.steps(keys);
        Supplier<Flexure> flexure = () -> LoadedShaft.OF.of(keys).flexure;
        List<Output> outputs = new ArrayList<>();
        steps.forEach((name, z) -> outputs.addAll(place(name, flexure, () -> z)));
        List<String> supports = keys.has(LoadedShaft.SUPPORTS)
                ? IntStream.range(0, keys.get(LoadedShaft.SUPPORTS).size())
                        .mapToObj(i -> BeamKeys.name(keys, i, steps.keySet()))
                        .toList()
                : Fittings.supports(keys).stream().map(Beam.Support::name).toList();
        for (int i = 0; i < supports.size(); i++) {
            int index = i;
            String name = supports.get(i);
            outputs.addAll(place(
                    name,
                    flexure,
                    () -> flexure.get().beam().supports().get(index).z()));
            outputs.add(Output.of(
                    name + ".reaction",
                    "",
                    Dimension.FORCE,
                    unused -> flexure.get().reaction(index)));
            outputs.add(Output.of(
                    name + ".x", "", Dimension.FORCE, unused -> flexure.get().x().reaction[index]));
            outputs.add(Output.of(
                    name + ".y", "", Dimension.FORCE, unused -> flexure.get().y().reaction[index]));
            outputs.add(Output.of(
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

    private static List<Output> place(String name, Supplier<Flexure> flexure, DoubleSupplier z) {
        return List.of(
                Output.of(
                        name + ".moment",
                        "",
                        Dimension.TORQUE,
                        unused -> flexure.get().moment(z.getAsDouble())),
                Output.length(
                        name + ".deflection",
                        "",
                        unused -> flexure.get().deflection(flexure.get().beam().node(z.getAsDouble()))),
                Output.angle(name + ".slope", "", unused -> flexure.get().slope(z.getAsDouble())));
    }

    @Override
    public List<Working.Block> blocks(Worksheet sheet) {
        LoadedShaft shaft = shaft(sheet);
        NotchSurvey survey = NotchSurvey.OF.of(sheet.keys());
        NotchSurvey.Section weakest = survey.weakest("n");
        List<Working.Block> blocks = new ArrayList<>(List.of(
                shaft.elevation(),
                shaft.loadListing(),
                shaft.flexure.supportListing(),
                new Working.Heading("Safety at each section"),
                survey.listing(),
                new Working.Heading("The weakest in full: " + weakest.place())));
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
        for (NotchSurvey.Section section : NotchSurvey.OF.of(sheet.keys()).sections()) {
            if (section.notch().filter(notch -> notch.radius() == 0).isPresent()) {
                notes.add("No radius is given at " + section.place() + ", so a tool's nose of R"
                        + Concentration.TOOL_NOSE + " is assumed.");
            }
            if (section.notch().filter(Concentration::isBeyondFit).isPresent()) {
                notes.add("Outside the method's range: " + section.place()
                        + " is sharper than Peterson's fit covers, and its factor is extrapolated.");
            }
        }
        if (!sheet.keys().has(ShaftLoad.LOADS) || !sheet.keys().has(LoadedShaft.SUPPORTS)) {
            notes.add(
                    "What the file does not list is found from the joints: each bearing and each wheel acts at its middle.");
        }
        if (!shaft.material.isSteel()) {
            notes.add(
                    "Outside the method's range: its factors are for steel, and this material has no true endurance limit.");
        }
        if (shaft.loads.stream().allMatch(load -> load.mass() == 0)) {
            notes.add("The critical speed is that of the bare shaft, since no load has a 'mass'.");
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
                        .flatMap(notch -> Concentration.of(notch).doubt())
                        .ifPresent(doubts::add));
        return doubts;
    }
}
