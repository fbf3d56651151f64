package dev.millwright.kernel.mesh;

/** Finds the triangle that has a given side. The sides are kept in arrays, grouped by the point that they start from. */
final class EdgeAdjacency {
    private final int[] first;
    private final int[] ends;
    private final int[] owners;

    /** For each side of each triangle in turn, the triangle that has it the other way round, or minus one. */
    private final int[] neighbour;

    private boolean closed;

    EdgeAdjacency(Mesh mesh) {
        first = new int[mesh.points().size() + 1];
        ends = new int[3 * mesh.triangles().size()];
        owners = new int[ends.length];
        for (int side = 0; side < ends.length; side++) {
            first[mesh.triangles().get(side / 3).corner(side) + 1]++;
        }
        for (int point = 1; point < first.length; point++) {
            first[point] += first[point - 1];
        }
        int[] next = first.clone();
        for (int side = 0; side < ends.length; side++) {
            Mesh.Triangle triangle = mesh.triangles().get(side / 3);
            int slot = next[triangle.corner(side)]++;
            ends[slot] = triangle.corner(side + 1);
            owners[slot] = side / 3;
        }
        neighbour = new int[ends.length];
        closed = ends.length > 0;
        for (int number = 0; 3 * number < ends.length; number++) {
            Mesh.Triangle triangle = mesh.triangles().get(number);
            neighbour[3 * number] = owner(triangle.b(), triangle.a());
            neighbour[3 * number + 1] = owner(triangle.c(), triangle.b());
            neighbour[3 * number + 2] = owner(triangle.a(), triangle.c());
        }
        for (int other : neighbour) {
            closed &= other >= 0;
        }
        // No point may have two sides to the same other one.
        int[] reachedFrom = new int[first.length];
        for (int point = 0; point < first.length - 1; point++) {
            for (int slot = first[point]; slot < first[point + 1]; slot++) {
                boolean twice = reachedFrom[ends[slot]] == point + 1;
                closed &= !twice;
                reachedFrom[ends[slot]] = point + 1;
            }
        }
    }

    /** The number of the triangle that has this side, or minus one. */
    int owner(int from, int to) {
        for (int slot = first[from]; slot < first[from + 1]; slot++) {
            if (ends[slot] == to) {
                return owners[slot];
            }
        }
        return -1;
    }

    /** The number of the triangle beyond one of a triangle's three sides. */
    int neighbour(int triangle, int side) {
        return neighbour[3 * triangle + side % 3];
    }

    /** Whether every side is in two triangles, once each way. */
    boolean isClosed() {
        return closed;
    }
}
