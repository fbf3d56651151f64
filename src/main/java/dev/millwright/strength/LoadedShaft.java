package dev.millwright.strength;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.toDegrees;

import dev.millwright.formula.Scale;
import dev.millwright.formula.Working;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Vec2;
import dev.millwright.part.Part;
import dev.millwright.schema.Derivation;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.shape.Stretch;
import dev.millwright.standards.Material;
import dev.millwright.turned.Profile;
import dev.millwright.turned.Sections;
import dev.millwright.turned.TurnedBody;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A real shaft on its supports, under its loads. */
final class LoadedShaft {
    static final Key<String> SHAFT = Key.of(
                    "shaft", ValueType.TEXT, "The part, whose steps, notches and material are read")
            .needed();
    static final Key<List<Fields>> SUPPORTS = Key.of(
            BeamKeys.SUPPORTS.name(),
            BeamKeys.SUPPORTS.type(),
            BeamKeys.SUPPORTS.help() + "; by default the bearings that are fitted to it");
    static final Key<Rotation> ROTATION = Key.of(
                    "rotation",
                    ValueType.choice(Rotation.class),
                    "Seen from +Z; it sets the way of forces 'from' a wheel. A fixed axle has none")
            .orElse("anticlockwise");
    static final Key<Integer> LOCATING = Key.of(
                    "locating_support", ValueType.count(50), "The number of the support that takes the axial force")
            .orElse("1");
    static final Key<Boolean> WEIGHT = Key.of(
                    "weight", ValueType.FLAG, "Adds its own weight and that of each 'mass', along -Y")
            .orElse("false");

    static final Derivation<LoadedShaft> OF = new Derivation<>(LoadedShaft::new);

    /** In m/s². */
    private static final double GRAVITY = 9.80665;

    /** Torques typed to three figures may be this share out of balance. */
    private static final double UNBALANCE = 0.01;

    /** A point's tip carries nothing, and is given this share of the largest diameter to keep 1/EI finite. */
    private static final double THINNEST = 0.005;

    final Part part;
    final Material material;
    final Sections sections;
    final List<ShaftLoad> loads;
    final Flexure flexure;
    final int locating;

    private final Beam beam;
    private final double thinnest;

    /** The ways that a shaft may turn. */
    enum Rotation {
        ANTICLOCKWISE,
        CLOCKWISE,
        NONE
    }

    private LoadedShaft(Fields keys) {
        part = part(keys);
        material = part.material()
                .orElseThrow(() ->
                        keys.refusal(SHAFT, "'" + part.name() + "' has no material", "give the part one, such as C45"));
        TurnedBody body = part.turned();
        sections = new Sections(body);
        thinnest = THINNEST * body.largestDiameter();
        Map<String, Double> steps = steps(keys);
        List<Beam.Support> supports =
                keys.has(SUPPORTS) ? BeamKeys.supports(keys, steps, body.length()) : Fittings.supports(keys);
        locating = keys.get(LOCATING) - 1;
        if (locating >= supports.size()) {
            throw keys.refusal(LOCATING, "there is no such support", "give a number from 1 to " + supports.size());
        }
        int sense = keys.get(ROTATION) == Rotation.CLOCKWISE ? -1 : 1;
        loads = balanced(
                keys,
                keys.has(ShaftLoad.LOADS)
                        ? keys.get(ShaftLoad.LOADS).stream()
                                .map(load -> ShaftLoad.read(load, steps, body.length(), sense))
                                .toList()
                        : Fittings.loads(keys, body, sense));
        List<Double> stations = new ArrayList<>();
        supports.forEach(support -> stations.add(support.z()));
        loads.forEach(load -> stations.addAll(
                List.of(load.stretch().low(), load.z(), load.stretch().high())));
        stations.stream()
                .filter(z -> sections.outside(z) < sections.bore(z) + 2 * thinnest)
                .findFirst()
                .ifPresent(z -> {
                    throw keys.refusal(
                            "a load or a support stands at z " + Numbers.plain(z) + ", where the shaft has no section",
                            "move it to where the metal bears");
                });
        stations.addAll(sections.faces());
        stations.addAll(steps.values());
        sections.notches()
                .forEach(notch -> stations.addAll(
                        List.of(notch.stretch().low(), notch.stretch().high())));
        beam = new Beam(stations, z -> material.modulus() * secondMoment(z), supports);
        flexure = new Flexure(beam, solved(Vec2.X, false), solved(Vec2.Y, keys.get(WEIGHT)));
    }

    private static Part part(Fields keys) {
        return keys.at(SHAFT, () -> keys.named(keys.get(SHAFT), Part.class));
    }

    /** The middle of each outside step. */
    static Map<String, Double> steps(Fields keys) {
        Map<String, Double> steps = new LinkedHashMap<>();
        keys.at(SHAFT, () -> part(keys).turned())
                .outside()
                .forEach(step -> steps.put(step.name(), step.span().middle()));
        return steps;
    }

    private static List<ShaftLoad> balanced(Fields keys, List<ShaftLoad> loads) {
        double sum =
                loads.stream().mapToDouble(load -> load.torque().orElse(0.0)).sum();
        double largest = loads.stream()
                .mapToDouble(load -> Math.abs(load.torque().orElse(0.0)))
                .max()
                .orElse(0);
        long open = loads.stream().filter(load -> load.torque().isEmpty()).count();
        if (open > 1) {
            throw keys.refusal(ShaftLoad.LOADS, "more than one torque is 'balance'", "give the others a number");
        }
        if (open == 0 && Math.abs(sum) > UNBALANCE * largest) {
            throw keys.refusal(
                    ShaftLoad.LOADS,
                    "the torques add up to " + Scale.TORQUE.text(sum) + " and not to zero",
                    "check their signs, or add {at: ..., torque: balance} where the rest enters or leaves");
        }
        return loads.stream()
                .map(load -> load.withTorque(load.torque().orElse(-sum)))
                .toList();
    }

    private double secondMoment(double z) {
        double bore = sections.bore(z);
        return PI / 64 * (pow(Math.max(sections.outside(z), bore + thinnest), 4) - pow(bore, 4));
    }

    private Beam.Bending solved(Vec2 plane, boolean weighed) {
        Beam.Bending state = beam.unloaded();
        for (ShaftLoad load : loads) {
            state.push(load.stretch(), load.across().dot(plane));
            state.couple[beam.node(load.z())] += load.axial() * load.offset().dot(plane);
        }
        if (weighed) {
            double[] masses = masses();
            Arrays.setAll(state.force, node -> state.force[node] - 1000 * masses[node] * GRAVITY);
        }
        beam.solve(state);
        return state;
    }

    /** At each node, in tonnes. */
    private double[] masses() {
        Beam.Bending lumped = beam.unloaded();
        for (int node = 1; node < beam.size(); node++) {
            Interval cell = new Interval(beam.z(node - 1), beam.z(node));
            double area = PI / 4 * (pow(sections.outside(cell.middle()), 2) - pow(sections.bore(cell.middle()), 2));
            lumped.push(cell, material.mass(Math.max(0, area) * cell.length()) / 1000);
        }
        loads.forEach(load -> lumped.push(load.stretch(), load.mass() / 1000));
        return lumped.force;
    }

    /** In rpm. */
    double criticalSpeed() {
        return beam.firstFrequency(masses()) * 30 / PI;
    }

    private boolean isPast(double z, int node, boolean beyond) {
        return beam.node(z) < node || (beyond && beam.node(z) == node);
    }

    /** In the shaft, in N·m. */
    double torque(int node, boolean beyond) {
        double sum = 0;
        for (ShaftLoad load : loads) {
            sum += isPast(load.z(), node, beyond) ? load.torque().orElseThrow() : 0;
        }
        return sum;
    }

    /** In the shaft. */
    double tension(int node, boolean beyond) {
        double sum = isPast(beam.supports().get(locating).z(), node, beyond) ? thrust() : 0;
        for (ShaftLoad load : loads) {
            sum -= isPast(load.z(), node, beyond) ? load.axial() : 0;
        }
        return sum;
    }

    /** What the loads together push along +Z. */
    double thrust() {
        return loads.stream().mapToDouble(ShaftLoad::axial).sum();
    }

    /** The greatest angle between any two sections, in degrees. */
    double twist() {
        double shearModulus = material.modulus() / (2 * (1 + material.poisson()));
        double angle = 0;
        Interval range = new Interval(0, 0);
        for (int node = 1; node < beam.size(); node++) {
            Interval cell = new Interval(beam.z(node - 1), beam.z(node));
            double torque = torque(node, false);
            angle += Math.abs(torque) < 1e-9
                    ? 0
                    : 1000 * torque * cell.length() / (shearModulus * 2 * secondMoment(cell.middle()));
            range = range.with(new Interval(angle, angle));
        }
        return toDegrees(range.length());
    }

    /** The outline, the loads and the diagrams. */
    Working.Elevation elevation() {
        Profile profile = part.turned().profile();
        List<List<Vec2>> outlines = new ArrayList<>();
        for (List<Stretch> sides : List.of(profile.outer(), profile.inner())) {
            outlines.add(sides.stream()
                    .flatMap(side -> side.curve().points().stream())
                    .toList());
        }
        List<Working.Diagram> diagrams = new ArrayList<>(flexure.diagrams());
        if (flexure.peak(this::torque).value() > 0) {
            diagrams.add(2, new Working.Diagram("Torque, N·m", List.of(flexure.plot("", this::torque))));
        }
        return new Working.Elevation(
                outlines,
                flexure.supportMarkers(),
                loads.stream().map(LoadedShaft::marker).toList(),
                diagrams);
    }

    private static Working.Marker marker(ShaftLoad load) {
        List<String> words = new ArrayList<>();
        double force = load.across().length();
        double torque = Math.abs(load.torque().orElseThrow());
        if (force > 0) {
            words.add(Scale.NEWTONS.text(force) + (load.stretch().length() > 0 ? ", spread" : ""));
        }
        if (torque > 0) {
            words.add(Scale.TORQUE.text(torque));
        }
        if (load.axial() != 0) {
            words.add(Scale.NEWTONS.text(Math.abs(load.axial())) + " axial");
        }
        double leading = Math.abs(load.across().x()) > Math.abs(load.across().y())
                ? load.across().x()
                : load.across().y();
        return new Working.Marker(load.z(), (int) Math.signum(leading), words);
    }

    Working.Listing loadListing() {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Load", "z, mm", "X, N", "Y, N", "Axial, N", "Torque, N·m", "Deflection, mm")));
        for (ShaftLoad load : loads) {
            rows.add(Flexure.row(
                    load.name().isEmpty() ? Integer.toString(rows.size()) : load.name(),
                    load.z(),
                    load.across().x(),
                    load.across().y(),
                    load.axial(),
                    load.torque().orElseThrow(),
                    flexure.deflection(beam.node(load.z()))));
        }
        return new Working.Listing(List.of(2.0, 1.0, 1.0, 1.0, 1.0, 1.3, 1.4), rows);
    }
}
