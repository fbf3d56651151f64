package dev.millwright.solid;

/** Finds the triangle that has a given side. The sides are kept in arrays, grouped by the point that they start from. */
final class Sides {
    private final int[] first;
    private final int[] ends;
    private final int[] owners;

    Sides(Mesh mesh) {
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

    boolean isClosed() {
        for (int point = 0; point < first.length - 1; point++) {
            for (int slot = first[point]; slot < first[point + 1]; slot++) {
                if (owner(point, ends[slot]) != owners[slot] || owner(ends[slot], point) < 0) {
                    return false;
                }
            }
        }
        return ends.length > 0;
    }
}
