package dev.millwright.analysis.strength;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.locationtech.jts.math.Matrix;

/**
 * A straight beam of any section on any supports, in one plane, by Euler and Bernoulli's theory: y'' = M/EI is integrated
 * cell by cell, and the reactions follow from equilibrium and from the supports. Units are N and mm. A force along +y
 * makes the moment beyond it positive, so sagging is positive.
 */
final class BeamSolver {
    /** An iteration ends once its result changes by less than this share. */
    private static final double CONVERGED = 1e-8;

    private static final int CELLS = 200;
    private static final double[] GAUSS_PLACES = {0.5 - sqrt(0.15), 0.5, 0.5 + sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final int MODE_ROUNDS = 40;

    private final double[] nodes;

    /** For each cell, the integrals of 1/EI times the zeroth, first and second power of the distance from its start. */
    private final double[][] flexibility;

    private final List<BeamSupport> supports;

    /** For each unknown reaction, the state under one unit of it. */
    private final List<BendingState> influences = new ArrayList<>();

    /**
     * One support.
     *
     * @param compliance in mm/N; zero if it is rigid
     */
    record BeamSupport(String name, double z, boolean fixed, double compliance) {}

    /** The loads at each node, and what follows from them. */
    final class BendingState {
        final double[] force = new double[nodes.length];

        /** The step that each couple makes in the moment. */
        final double[] couple = new double[nodes.length];

        /** Just beyond each node. */
        final double[] shear = new double[nodes.length];

        /** Just beyond each node. */
        final double[] moment = new double[nodes.length];

        final double[] slope = new double[nodes.length];
        final double[] deflection = new double[nodes.length];
        final double[] reaction = new double[supports.size()];

        /** The moment just before a node or just beyond it. */
        double moment(int node, boolean beyond) {
            return beyond ? moment[node] : moment[node] - couple[node];
        }

        /** Adds a force, spread evenly over a stretch that may be a point. */
        void push(Interval stretch, double total) {
            int first = node(stretch.low());
            int last = node(stretch.high());
            if (first == last) {
                force[first] += total;
            }
            for (int i = first; i < last; i++) {
                double half = total * (nodes[i + 1] - nodes[i]) / (nodes[last] - nodes[first]) / 2;
                force[i] += half;
                force[i + 1] += half;
            }
        }

        private void integrate(double firstDeflection, double firstSlope) {
            shear[0] = force[0];
            moment[0] = couple[0];
            slope[0] = firstSlope;
            deflection[0] = firstDeflection;
            for (int i = 0; i + 1 < nodes.length; i++) {
                double length = nodes[i + 1] - nodes[i];
                double turn = moment[i] * flexibility[i][0] + shear[i] * flexibility[i][1];
                double turnMoment = moment[i] * flexibility[i][1] + shear[i] * flexibility[i][2];
                slope[i + 1] = slope[i] + turn;
                deflection[i + 1] = deflection[i] + slope[i + 1] * length - turnMoment;
                moment[i + 1] = moment[i] + shear[i] * length + couple[i + 1];
                shear[i + 1] = shear[i] + force[i + 1];
            }
        }
    }

    /**
     * A beam with a node at each station.
     *
     * @param rigidity EI at each z
     */
    BeamSolver(List<Double> stations, DoubleUnaryOperator rigidity, List<BeamSupport> supports) {
        this.supports = supports;
        nodes = divided(stations);
        flexibility = new double[nodes.length - 1][3];
        for (int i = 0; i + 1 < nodes.length; i++) {
            double length = nodes[i + 1] - nodes[i];
            for (int point = 0; point < GAUSS_PLACES.length; point++) {
                double along = GAUSS_PLACES[point] * length;
                double share = GAUSS_WEIGHTS[point] * length / rigidity.applyAsDouble(nodes[i] + along);
                flexibility[i][0] += share;
                flexibility[i][1] += share * along;
                flexibility[i][2] += share * along * along;
            }
        }
        for (BeamSupport support : supports) {
            for (int unknown = 0; unknown < (support.fixed() ? 2 : 1); unknown++) {
                BendingState unit = new BendingState();
                (unknown == 0 ? unit.force : unit.couple)[node(support.z())] = 1;
                unit.integrate(0, 0);
                influences.add(unit);
            }
        }
    }

    private static double[] divided(List<Double> stations) {
        List<Double> sorted = stations.stream().sorted().toList();
        double longest = (sorted.get(sorted.size() - 1) - sorted.get(0)) / CELLS;
        List<Double> places = new ArrayList<>(List.of(sorted.get(0)));
        for (double station : sorted) {
            double from = places.get(places.size() - 1);
            int cells = station - from < Precision.COINCIDENT
                    ? 0
                    : Math.max(1, (int) Math.ceil((station - from) / longest - Precision.WHOLE_STEP));
            for (int cell = 1; cell <= cells; cell++) {
                places.add(from + (station - from) * cell / cells);
            }
        }
        return places.stream().mapToDouble(Double::doubleValue).toArray();
    }

    int size() {
        return nodes.length;
    }

    double z(int node) {
        return nodes[node];
    }

    List<BeamSupport> supports() {
        return supports;
    }

    /** The nearest node. */
    int node(double z) {
        int found = Arrays.binarySearch(nodes, z);
        int after = Math.min(nodes.length - 1, found >= 0 ? found : -found - 1);
        return after > 0 && z - nodes[after - 1] < nodes[after] - z ? after - 1 : after;
    }

    /** A state without loads, to be loaded and then solved. */
    BendingState unloaded() {
        return new BendingState();
    }

    /** Adds the reactions to the loads, and works out the rest. */
    void solve(BendingState state) {
        state.integrate(0, 0);
        int count = influences.size();
        double[][] matrix = new double[count + 2][count + 2];
        for (int column = 0; column < count; column++) {
            double[] misfit = misfit(influences.get(column));
            for (int row = 0; row < misfit.length; row++) {
                matrix[row][column] = misfit[row];
            }
        }
        int row = 0;
        for (BeamSupport support : supports) {
            matrix[row][row] += support.compliance();
            matrix[row][count] = 1;
            matrix[row][count + 1] = support.z() - nodes[0];
            row++;
            if (support.fixed()) {
                matrix[row][count + 1] = 1;
                row++;
            }
        }
        double[] unknowns = Matrix.solve(
                matrix, Arrays.stream(misfit(state)).map(value -> -value).toArray());
        int next = 0;
        for (int i = 0; i < supports.size(); i++) {
            int node = node(supports.get(i).z());
            state.reaction[i] = unknowns[next];
            state.force[node] += unknowns[next];
            next++;
            if (supports.get(i).fixed()) {
                state.couple[node] += unknowns[next];
                next++;
            }
        }
        state.integrate(unknowns[count], unknowns[count + 1]);
    }

    /** What must be zero: the movement at each support, and the shear and moment beyond the end. */
    private double[] misfit(BendingState state) {
        DoubleStream.Builder misfit = DoubleStream.builder();
        for (BeamSupport support : supports) {
            misfit.add(state.deflection[node(support.z())]);
            if (support.fixed()) {
                misfit.add(state.slope[node(support.z())]);
            }
        }
        return misfit.add(state.shear[nodes.length - 1])
                .add(state.moment[nodes.length - 1])
                .build()
                .toArray();
    }

    /**
     * The factor on the axial forces at which it buckles, by Vianello's iteration.
     *
     * @param compression in each cell, in N
     */
    double bucklingFactor(double[] compression) {
        return leastEigenvalue((shape, state) -> {
            // A compressed cell that leans pushes its two ends further apart.
            for (int i = 0; i + 1 < nodes.length; i++) {
                double push = compression[i] * lean(shape, i);
                state.force[i] -= push;
                state.force[i + 1] += push;
            }
            solve(state);
            double work = 0;
            double stored = 0;
            for (int i = 0; i + 1 < nodes.length; i++) {
                double weight = compression[i] * lean(state.deflection, i) * (nodes[i + 1] - nodes[i]);
                work += weight * lean(shape, i);
                stored += weight * lean(state.deflection, i);
            }
            return work / stored;
        });
    }

    private double lean(double[] shape, int cell) {
        return (shape[cell + 1] - shape[cell]) / (nodes[cell + 1] - nodes[cell]);
    }

    /** The first natural frequency in rad/s under masses in tonnes at the nodes, by Stodola's iteration. */
    double firstFrequency(double[] masses) {
        return sqrt(leastEigenvalue((shape, state) -> {
            Arrays.setAll(state.force, i -> masses[i] * shape[i]);
            solve(state);
            double work = 0;
            double inertia = 0;
            for (int i = 0; i < nodes.length; i++) {
                work += masses[i] * shape[i] * state.deflection[i];
                inertia += masses[i] * state.deflection[i] * state.deflection[i];
            }
            return work / inertia;
        }));
    }

    /** Inverse iteration. Each round loads a state from a mode shape, solves it, and gives its Rayleigh quotient. */
    private double leastEigenvalue(ToDoubleBiFunction<double[], BendingState> round) {
        // A lopsided start has a part in the first mode, whichever way that leans.
        double[] shape = new double[nodes.length];
        Arrays.setAll(shape, i -> exp(2.0 * i / nodes.length));
        double value = 0;
        for (int count = 0; count < MODE_ROUNDS; count++) {
            BendingState state = new BendingState();
            double next = round.applyAsDouble(shape, state);
            if (Math.abs(next - value) < CONVERGED * value) {
                return next;
            }
            value = next;
            Arrays.setAll(shape, i -> state.deflection[i] * next);
        }
        return value;
    }
}
