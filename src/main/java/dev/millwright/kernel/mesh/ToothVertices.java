package dev.millwright.kernel.mesh;

import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.FlankGrid.GridNode;
import java.util.ArrayList;
import java.util.List;

/**
 * The numbered vertices of one tooth's mesh. Each node of the grid gives three: on the lower flank of the space, on its
 * upper flank, and on the lower flank of the next space. The third is the next tooth's first, one pitch on.
 */
final class ToothVertices {
    private final List<ToothVertex> all = new ArrayList<>();
    private final int nodes;

    /** A point; {@code chart} is the place on the teeth's section that it is turned from. */
    record ToothVertex(Vec2 chart, Vec2 meridian, double angle, Vec3 point) {}

    ToothVertices(List<GridNode> grid, double pitch) {
        nodes = grid.size();
        for (GridNode node : grid) {
            add(node.chart(), node.meridian(), node.low());
            add(node.chart(), node.meridian(), node.high());
            add(node.chart(), node.meridian(), node.low() + pitch);
        }
    }

    /** The number of one of a node's three vertices. */
    static int of(GridNode node, int which) {
        return 3 * node.number() + which;
    }

    int add(Vec2 chart, Vec2 meridian, double angle) {
        all.add(new ToothVertex(chart, meridian, angle, Vec3.turned(meridian, angle)));
        return all.size() - 1;
    }

    ToothVertex get(int number) {
        return all.get(number);
    }

    Vec3 point(int number) {
        return all.get(number).point();
    }

    int count() {
        return all.size();
    }

    /** How many vertices belong to this tooth and not to the next. */
    int own() {
        return all.size() - nodes;
    }

    /** A point's place among the tooth's own; those of the next tooth follow on. */
    int place(int number) {
        if (number >= 3 * nodes) {
            return number - nodes;
        }
        return 2 * (number / 3) + (number % 3 == 2 ? own() : number % 3);
    }
}
