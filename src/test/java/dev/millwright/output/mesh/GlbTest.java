package dev.millwright.output.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.OutputFormat;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.drawing.graphics.PartColours;
import dev.millwright.support.Designs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads assembly.glb as the glTF 2.0 specification lays it out. */
class GlbTest {
    private static final String PIN = "parts:\n  p: {kind: pin, existing: true, diameter: 10, length: 20}";

    private static List<Double> numbers(String sections, String name) {
        byte[] bytes =
                Designs.of(sections).files(OutputSelection.of(OutputFormat.GLB)).get("assembly.glb");
        Matcher list =
                Pattern.compile("\"" + name + "\":\\[(.*?)]").matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        assertTrue(list.find(), name);
        return Stream.of(list.group(1).split(",", -1)).map(Double::valueOf).toList();
    }

    @ParameterizedTest
    @CsvSource({"+x, 1, 0, 0", "-x, -1, 0, 0", "+y, 0, 1, 0", "-y, 0, -1, 0", "+z, 0, 0, 1", "-z, 0, 0, -1"})
    void theDesignsUpIsTurnedToThatOfGltf(String word, double x, double y, double z) {
        List<Double> turn = numbers("up: " + word + "\n" + PIN, "rotation");
        Vec3 axis = new Vec3(turn.get(0), turn.get(1), turn.get(2));
        Vec3 up = new Vec3(x, y, z);
        // A unit quaternion (q, w) takes v to v + 2 q × (q × v + w v).
        Vec3 turned = up.along(axis.cross(axis.cross(up).along(up, turn.get(3))), 2);
        assertEquals(0, turned.distance(Vec3.Y), 1e-8);
    }

    /** The first part is sRGB 0.309, 0.5 and 0.691 in STEP and on the page; IEC 61966-2-1 decodes 0.5 as 0.2140. */
    @Test
    void coloursAreInLinearLight() {
        List<Double> colour = numbers(PIN, "baseColorFactor");
        assertEquals(List.of(0.309, 0.5, 0.691), PartColours.colour(0));
        assertArrayEquals(
                new double[] {0.0778, 0.2140, 0.4353, 1},
                colour.stream().mapToDouble(Double::doubleValue).toArray(),
                1e-4);
    }

    @Test
    void eachInstanceIsANodeInMetresWithAColumnMajorMatrix() {
        byte[] bytes =
                Designs.of("""
                parts:
                  base: {kind: block, length: 40, width: 30, thickness: 20, quantity: 2}
                joints:
                  j: {place: base.2, on: base.1, at: [5, 6, 20], angle: 90}
                """).files(OutputSelection.of(OutputFormat.GLB)).get("assembly.glb");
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
