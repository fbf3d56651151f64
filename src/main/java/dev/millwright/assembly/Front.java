package dev.millwright.assembly;

import dev.millwright.measure.BoxTree;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import dev.millwright.solid.Mesh;
import java.util.ArrayList;
import java.util.List;

/**
 * The triangles of a part that face one direction, projected along it.
 *
 * @param sight a frame in the part's own, whose z is that direction
 * @param triangles the number of each triangle in the mesh
 */
record Front(Placement sight, List<Tile> tiles, List<Integer> triangles, BoxTree tree) {
    /** Triangles that are more nearly edge-on than this only slide past. */
    private static final double GRAZING = 1e-3;

    /** A triangle that shows less area than this, in mm², has no sure plane. */
    private static final double SLIVER = 1e-9;

    static Front of(Mesh mesh, List<Vec3> normals, Vec3 way) {
        Placement sight = Placement.of(Vec3.ZERO, way.anyPerpendicular(), way);
        Placement seen = sight.inverse();
        List<Tile> tiles = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        BoxTree.Builder boxes = new BoxTree.Builder();
        for (int i = 0; i < mesh.triangles().size(); i++) {
            double facing = normals.get(i).dot(way) - GRAZING;
            if (facing > 0 && facing * mesh.areaVector(mesh.triangles().get(i)).length() > SLIVER) {
                Tile tile = Tile.of(mesh, i, seen);
                tiles.add(tile);
                numbers.add(i);
                boxes.add(tile.low, tile.high);
            }
        }
        return new Front(sight, tiles, numbers, boxes.build());
    }
}
