package dev.millwright.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.engine.Format;
import dev.millwright.engine.Selection;
import dev.millwright.measure.Vec3;
import dev.millwright.support.Designs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reads assembly.glb as the glTF 2.0 specification lays it out. */
class GlbTest {
    @Test
    void eachInstanceIsANodeInMetresWithAColumnMajorMatrix() {
        byte[] bytes = Designs.of("""
                parts:
                  base: {kind: block, length: 40, width: 30, thickness: 20, quantity: 2}
                joints:
                  j: {place: base.2, on: base.1, at: [5, 6, 20], angle: 90}
                """).files(Selection.of(Format.GLB)).get("assembly.glb");
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals("glTF", new String(bytes, 0, 4, StandardCharsets.US_ASCII));
        assertEquals(List.of(2, bytes.length, 0), List.of(file.getInt(4), file.getInt(8), file.getInt(12) % 4));
        String json = new String(bytes, 20, file.getInt(12), StandardCharsets.UTF_8);
        Designs.assertHolds(
                json,
                "\"scale\":[0.001,0.001,0.001]",
                "\"max\":[40.0,30.0,20.0]",
                "{\"name\":\"base.2\",\"mesh\":0,\"matrix\":[0.0,1.0,0.0,0.0,-1.0,0.0,0.0,0.0,0.0,0.0,1.0,0.0,5.0,6.0,20.0,1.0]}");
        int data = 28 + file.getInt(12);
        IntFunction<Vec3> corner = index -> {
            int at = data + 12 * file.getInt(data + 8 * 12 + 4 * index);
            return new Vec3(file.getFloat(at), file.getFloat(at + 4), file.getFloat(at + 8));
        };
        double volume = IntStream.range(0, 12)
                .mapToDouble(i ->
                        corner.apply(3 * i).dot(corner.apply(3 * i + 1).cross(corner.apply(3 * i + 2))) / 6)
                .sum();
        assertEquals(40 * 30 * 20, volume, 1e-6);
    }
}
