package dev.millwright.output.mesh;

import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Binary STL, in mm. */
public final class StlWriter {
    private static final int HEADER = 80;
    private static final int FACET = 50;

    private StlWriter() {}

    public static byte[] bytes(Mesh mesh) {
        ByteBuffer out = ByteBuffer.allocate(
                        HEADER + Integer.BYTES + FACET * mesh.triangles().size())
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put("Millwright binary STL, millimetres".getBytes(StandardCharsets.US_ASCII));
        out.position(HEADER).putInt(mesh.triangles().size());
        for (Mesh.Triangle triangle : mesh.triangles()) {
            put(out, mesh.areaVector(triangle).unit());
            for (int corner = 0; corner < 3; corner++) {
                put(out, mesh.points().get(triangle.corner(corner)));
            }
            out.putShort((short) 0);
        }
        return out.array();
    }

    /** Adding zero makes a negative zero positive, for readers that match corners by their bytes. */
    private static void put(ByteBuffer out, Vec3 point) {
        out.putFloat((float) point.x() + 0f).putFloat((float) point.y() + 0f).putFloat((float) point.z() + 0f);
    }
}
