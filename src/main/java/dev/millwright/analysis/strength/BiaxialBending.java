package dev.millwright.analysis.strength;

import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.toDegrees;
import static java.lang.StrictMath.toRadians;

import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.ShownWorking;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solved beam in two planes, read as resultants. Moments are in N·m. */
record BiaxialBending(BeamSolver beam, BeamSolver.BendingState x, BeamSolver.BendingState y) {
    /** A smaller figure is rounding error, and is shown as zero. */
    private static final double NO_LOAD = 1e-6;

    /** A value just before a node, or just beyond it. */
    interface NodeValue {
        double at(int node, boolean beyond);
    }

    /** Where a reading is greatest. */
    record Peak(double z, double value) {}

    double reaction(int support) {
        return hypot(x.reaction[support], y.reaction[support]);
    }

    double moment(int node, boolean beyond) {
        return hypot(x.moment(node, beyond), y.moment(node, beyond)) / 1000;
    }

    /** The greater of the two sides. */
    double moment(double z) {
        return Math.max(moment(beam.node(z), false), moment(beam.node(z), true));
    }

    double deflection(int node) {
        return hypot(x.deflection[node], y.deflection[node]);
    }

    double deflectionAt(double z) {
        return deflection(beam.node(z));
    }

    /** In degrees. */
    double slope(double z) {
        return toDegrees(hypot(x.slope[beam.node(z)], y.slope[beam.node(z)]));
    }

    /** In radians, in the plane of a direction across the axis. */
    double slope(double z, Vec2 direction) {
        return Math.abs(new Vec2(x.slope[beam.node(z)], y.slope[beam.node(z)]).dot(direction.unit()));
    }

    Peak peak(NodeValue reading) {
        Peak peak = new Peak(0, 0);
        for (int node = 0; node < beam.size(); node++) {
            double value = Math.max(Math.abs(reading.at(node, false)), Math.abs(reading.at(node, true)));
            peak = value > peak.value() * (1 + Precision.NOISE) ? new Peak(beam.z(node), value) : peak;
        }
        return peak;
    }

    Peak greatestMoment() {
        return peak(this::moment);
    }

    Peak greatestDeflection() {
        return peak((node, beyond) -> deflection(node));
    }

    double greatestSlope() {
        return Interval.over(beam.supports(), support -> slope(support.z())).high();
    }

    ShownWorking.Plot plot(String name, NodeValue reading) {
        List<Vec2> points = new ArrayList<>();
        for (int node = 0; node < beam.size(); node++) {
            points.add(new Vec2(beam.z(node), reading.at(node, false)));
            points.add(new Vec2(beam.z(node), reading.at(node, true)));
        }
        return new ShownWorking.Plot(name, points);
    }

    /** Shear, moment and deflection: with their signs if one plane is loaded, else as resultants and components. */
    List<ShownWorking.Diagram> diagrams() {
        return List.of(
                diagram(
                        "Shear force, N",
                        plane -> (node, beyond) -> beyond ? plane.shear[node] : plane.shear[node] - plane.force[node]),
                diagram("Bending moment, N·m", plane -> (node, beyond) -> plane.moment(node, beyond) / 1000),
                diagram("Deflection, mm", plane -> (node, beyond) -> plane.deflection[node]));
    }

    private ShownWorking.Diagram diagram(String title, Function<BeamSolver.BendingState, NodeValue> quantity) {
        NodeValue inX = quantity.apply(x);
        NodeValue inY = quantity.apply(y);
        double mostX = peak(inX).value();
        double mostY = peak(inY).value();
        if (Math.min(mostX, mostY) <= Precision.NOISE * Math.max(mostX, mostY)) {
            return new ShownWorking.Diagram(title, List.of(mostX > mostY ? plot("", inX) : plot("", inY)));
        }
        return new ShownWorking.Diagram(
                title,
                List.of(
                        plot("resultant", (node, beyond) -> hypot(inX.at(node, beyond), inY.at(node, beyond))),
                        plot("X", inX),
                        plot("Y", inY)));
    }

    List<ShownWorking.BeamMarker> supportMarkers() {
        return IntStream.range(0, beam.supports().size())
                .mapToObj(i -> new ShownWorking.BeamMarker(
                        beam.supports().get(i).z(), 0, List.of(DisplayUnit.NEWTONS.text(reaction(i)))))
                .toList();
    }

    ShownWorking.WorkingTable supportListing() {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Support", "z, mm", "X, N", "Y, N", "Reaction, N", "Moment, N·m", "Slope, mrad")));
        for (int i = 0; i < beam.supports().size(); i++) {
            double z = beam.supports().get(i).z();
            String name = beam.supports().get(i).name();
            rows.add(row(name, z, x.reaction[i], y.reaction[i], reaction(i), moment(z), 1000 * toRadians(slope(z))));
        }
        return new ShownWorking.WorkingTable(List.of(2.0, 1.0, 1.0, 1.0, 1.2, 1.3, 1.2), rows);
    }

    /** A row of a listing, in which the noise of the solution shows as zero. */
    static List<String> row(String name, double... figures) {
        DoubleFunction<String> text = figure -> DisplayUnit.figure(Math.abs(figure) < NO_LOAD ? 0 : figure, 4);
        return Stream.concat(Stream.of(name), DoubleStream.of(figures).mapToObj(text))
                .toList();
    }
}
