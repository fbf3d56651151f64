package dev.millwright.analysis.strength;

import static dev.millwright.base.formula.DisplayUnit.FACTOR;
import static dev.millwright.base.formula.DisplayUnit.MM;
import static dev.millwright.base.formula.DisplayUnit.MPA;
import static dev.millwright.base.formula.DisplayUnit.NEWTONS;
import static dev.millwright.base.formula.DisplayUnit.TORQUE;

import dev.millwright.base.formula.CalcMethod;
import dev.millwright.base.formula.MethodBuilder;
import dev.millwright.base.formula.MethodExtras;
import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.schema.DerivedValue;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.NamedOutput;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Dimension;
import dev.millwright.model.calculation.CalcKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The {@code beam} calculation: a member of one section on any supports, in one plane. */
public final class PlainBeam implements MethodExtras {
    private static final Key<Double> LENGTH = Key.required("length", ValueType.LENGTH, "From end to end");
    private static final Key<Double> COUPLE = Key.of("moment", TORQUE.signed().type(), "A couple, positive clockwise");
    private static final Key<List<Fields>> LOADS = Key.required(
            "loads",
            new ValueType.ListOf<>(ValueType.KeyGroup.of("load", BeamKeys.AT, BeamKeys.TO, BeamKeys.Y, COUPLE)),
            "Forces, which are positive upward");

    private static final CalcMethod METHOD = new MethodBuilder()
            .keys(LENGTH, BeamKeys.SUPPORTS, LOADS, RatedParts.PART)
            .include(SectionFormulae.METHOD)
            .include(MaterialLines.MODULUS)
            .include(MaterialLines.YIELD)
            .withDefault("safety", "N", 1.5, FACTOR, "Safety factor wanted")
            .optional("deflection_limit", "ylim", MM, "Deflection allowed")
            .reads("max_moment", "M", TORQUE, "Greatest bending moment")
            .by("from the beam", sheet -> flexure(sheet).greatestMoment().value())
            .from("E", "I")
            .reads("max_deflection", "y", MM, "Greatest deflection")
            .by(
                    "y″ = M/(E·I), integrated twice",
                    sheet -> flexure(sheet).greatestDeflection().value())
            .from("E", "I")
            .gives("stress", "σ = M/Z", MPA, "Greatest bending stress")
            .check("bending", "σ ≤ Sy/N", MPA, "the bending stress")
            .remedyBy("d", "h", "Z")
            .lacking("the bending stress is not checked; give 'material' or 'yield_strength', and the section's depth")
            .check("deflection", "y ≤ ylim", MM, "the greatest deflection")
            .remedyBy("d", "h", "I")
            .ifAsked()
            .conflicts(RatedParts::tiedConflicts)
            .requires("I")
            .extras(new PlainBeam())
            .note("Shear deflection, the beam's own weight and sideways buckling are left out.")
            .build("Beam in one plane", "Euler and Bernoulli's beam");

    public static final CalcKind KIND = CalcKind.of(
            "beam",
            "A beam of one section on any supports. Each support gives .support_N.reaction and .moment, with their signs",
            METHOD,
            "length: 1300, width: 100, height: 100, wall: 5, material: S235, supports: [{at: 0, fixed: true}, 1300], loads: [{at: 1000, y: -4.9 kN}]");

    private static final DerivedValue<BiaxialBending> SOLVED = new DerivedValue<>(keys -> flexure(METHOD.sheet(keys)));

    private PlainBeam() {}

    private static Interval stretch(Fields keys, Fields load) {
        return BeamKeys.span(load, Map.of(), keys.get(LENGTH));
    }

    private static BiaxialBending flexure(Worksheet sheet) {
        Fields keys = sheet.keys();
        List<BeamSolver.BeamSupport> supports = BeamKeys.supports(keys, Map.of(), keys.get(LENGTH));
        List<Double> stations = new ArrayList<>(List.of(0.0, keys.get(LENGTH)));
        supports.forEach(support -> stations.add(support.z()));
        keys.get(LOADS).stream()
                .map(load -> stretch(keys, load))
                .forEach(stretch -> stations.addAll(List.of(stretch.low(), stretch.middle(), stretch.high())));
        double rigidity = sheet.get("E") * sheet.get("I");
        BeamSolver beam = new BeamSolver(stations, z -> rigidity, supports);
        BeamSolver.BendingState state = beam.unloaded();
        for (Fields load : keys.get(LOADS)) {
            state.push(stretch(keys, load), load.find(BeamKeys.Y).orElse(0.0));
            state.couple[beam.node(stretch(keys, load).middle())] +=
                    1000 * load.find(COUPLE).orElse(0.0);
        }
        beam.solve(state);
        return new BiaxialBending(beam, beam.unloaded(), state);
    }

    @Override
    public List<NamedOutput> outputs(Fields keys) {
        List<NamedOutput> outputs = new ArrayList<>();
        for (int i = 0; i < keys.get(BeamKeys.SUPPORTS).size(); i++) {
            int index = i;
            String name = BeamKeys.name(keys, index, Set.of());
            ToDoubleFunction<Fields> reaction = unused -> SOLVED.of(keys).y().reaction[index];
            outputs.add(NamedOutput.of(name + ".reaction", "", Dimension.FORCE, reaction));
            outputs.add(
                    NamedOutput.of(name + ".moment", "", Dimension.TORQUE, unused -> moment(SOLVED.of(keys), index)));
        }
        for (int i = 0; i < keys.get(LOADS).size(); i++) {
            Fields load = keys.get(LOADS).get(i);
            ToDoubleFunction<Fields> deflection =
                    unused -> SOLVED.of(keys).deflectionAt(stretch(keys, load).middle());
            outputs.add(NamedOutput.length("load_" + (i + 1) + ".deflection", "", deflection));
        }
        return outputs;
    }

    /** The greater of those on the support's two sides; sagging is positive. */
    private static double moment(BiaxialBending flexure, int support) {
        int node = flexure.beam().node(flexure.beam().supports().get(support).z());
        double before = flexure.y().moment(node, false);
        double beyond = flexure.y().moment(node, true);
        return (Math.abs(before) > Math.abs(beyond) ? before : beyond) / 1000;
    }

    @Override
    public List<ShownWorking.WorkingBlock> blocks(Worksheet sheet) {
        Fields keys = sheet.keys();
        BiaxialBending flexure = SOLVED.of(keys);
        double length = keys.get(LENGTH);
        double half = (sheet.has("d") ? sheet.get("d") : sheet.has("h") ? sheet.get("h") : length / 30) / 2;
        List<Vec2> outline = List.of(Vec2.ZERO, new Vec2(0, half), new Vec2(length, half), new Vec2(length, 0));
        List<ShownWorking.BeamMarker> loads = new ArrayList<>();
        for (Fields load : keys.get(LOADS)) {
            Interval stretch = stretch(keys, load);
            String spread = stretch.length() > 0 ? " over " + MM.text(stretch.length()) : "";
            List<String> words = Stream.concat(
                            load.find(BeamKeys.Y).map(force -> NEWTONS.text(Math.abs(force)) + spread).stream(),
                            load.find(COUPLE).map(TORQUE::text).stream())
                    .toList();
            loads.add(new ShownWorking.BeamMarker(
                    stretch.middle(), (int) Math.signum(load.find(BeamKeys.Y).orElse(0.0)), words));
        }
        return List.of(
                new ShownWorking.BeamElevation(List.of(outline), flexure.supportMarkers(), loads, flexure.diagrams()),
                flexure.supportListing());
    }
}
