package dev.millwright.assembly.check;

import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;

/**
 * The triangles of a part that face one direction, projected along it.
 *
 * @param frame a frame in the part's own, whose z is that direction
 * @param meshNumbers the number of each triangle in the mesh
 */
record FacingTriangles(Placement frame, List<ProjectedTriangle> tiles, List<Integer> meshNumbers, BoxTree tree) {
    /** Triangles that are more nearly edge-on than this only slide past. */
    private static final double GRAZING = 1e-3;

    /** A triangle that shows less area than this, in mm², has no sure plane. */
    private static final double SLIVER = 1e-9;

    static FacingTriangles of(Mesh mesh, List<Vec3> normals, Vec3 way) {
        Placement sight = Placement.of(Vec3.ZERO, way.anyPerpendicular(), way);
        Placement seen = sight.inverse();
        List<ProjectedTriangle> tiles = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        BoxTree.Builder boxes = new BoxTree.Builder();
        for (int i = 0; i < mesh.triangles().size(); i++) {
            double facing = normals.get(i).dot(way) - GRAZING;
            if (facing > 0 && facing * mesh.areaVector(mesh.triangles().get(i)).length() > SLIVER) {
                ProjectedTriangle tile = ProjectedTriangle.of(mesh, i, seen);
                tiles.add(tile);
                numbers.add(i);
                boxes.add(tile.low, tile.high);
            }
        }
        return new FacingTriangles(sight, tiles, numbers, boxes.build());
    }
}
