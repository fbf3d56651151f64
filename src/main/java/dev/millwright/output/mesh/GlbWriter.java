package dev.millwright.output.mesh;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.drawing.graphics.PartColours;
import dev.millwright.kernel.mesh.Mesh;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The assembly as binary glTF 2.0: one mesh for each part, and one node for each instance. */
public final class GlbWriter {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    /** glTF counts in metres. */
    private static final double METRES = 0.001;

    private final JsonGenerator out;
    private final Map<String, Mesh> meshes;

    private final ToIntFunction<String> colours;
    private final Vec3 up;

    private GlbWriter(JsonGenerator out, Map<String, Mesh> meshes, ToIntFunction<String> colours, Vec3 up) {
        this.colours = colours;
        this.up = up;
        this.out = out;
        this.meshes = meshes;
    }

    /**
     * The meshes go by their parts' names. They have no normals, so a viewer shades each facet flat.
     *
     * @param colours each part's place in the design, which gives its colour
     * @param up the design's direction that is turned to glTF's upward one, +Y
     */
    public static byte[] bytes(
            String name,
            Map<String, Mesh> meshes,
            ToIntFunction<String> colours,
            List<Arrangement.Instance> instances,
            Vec3 up) {
        int size = meshes.values().stream()
                .mapToInt(mesh -> 12 * (mesh.points().size() + mesh.triangles().size()))
                .sum();
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            new GlbWriter(out, meshes, colours, up).describe(name, instances, size);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        byte[] json = text.toString().getBytes(StandardCharsets.UTF_8);
        byte[] padding = " ".repeat(Math.floorMod(-json.length, 4)).getBytes(StandardCharsets.UTF_8);
        ByteBuffer file =
                ByteBuffer.allocate(28 + json.length + padding.length + size).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(MAGIC).putInt(2).putInt(file.capacity());
        file.putInt(json.length + padding.length).putInt(JSON_CHUNK).put(json).put(padding);
        file.putInt(size).putInt(BINARY_CHUNK);
        for (Mesh mesh : meshes.values()) {
            mesh.points()
                    .forEach(point -> file.putFloat((float) point.x())
                            .putFloat((float) point.y())
                            .putFloat((float) point.z()));
            mesh.triangles()
                    .forEach(triangle ->
                            file.putInt(triangle.a()).putInt(triangle.b()).putInt(triangle.c()));
        }
        return file.array();
    }

    private void describe(String name, List<Arrangement.Instance> instances, int size) throws IOException {
        out.writeStartObject();
        out.writeObjectFieldStart("asset");
        out.writeStringField("version", "2.0");
        out.writeStringField("generator", "Millwright");
        out.writeEndObject();
        out.writeNumberField("scene", 0);
        out.writeArrayFieldStart("scenes");
        out.writeStartObject();
        numbers("nodes", new int[] {0});
        out.writeEndObject();
        out.writeEndArray();
        nodes(name, instances);
        shapes();
        storage();
        out.writeArrayFieldStart("buffers");
        out.writeStartObject();
        out.writeNumberField("byteLength", size);
        out.writeEndObject();
        out.writeEndArray();
        out.writeEndObject();
    }

    private void nodes(String name, List<Arrangement.Instance> instances) throws IOException {
        List<String> parts = List.copyOf(meshes.keySet());
        out.writeArrayFieldStart("nodes");
        out.writeStartObject();
        out.writeStringField("name", name);
        numbers("rotation", upright());
        numbers("scale", new double[] {METRES, METRES, METRES});
        numbers("children", IntStream.rangeClosed(1, instances.size()).toArray());
        out.writeEndObject();
        for (Arrangement.Instance instance : instances) {
            List<Double> byRows = instance.placement().matrix();
            out.writeStartObject();
            out.writeStringField("name", instance.name());
            out.writeNumberField("mesh", parts.indexOf(instance.part().name()));
            numbers(
                    "matrix",
                    IntStream.range(0, 16)
                            .mapToDouble(i -> Numbers.tidy(byRows.get(i % 4 * 4 + i / 4)) + 0.0)
                            .toArray());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    /** The quaternion of the shortest turn from the design's upward direction to +Y; from below, it is about X. */
    private double[] upright() {
        Vec3 halfway = up.plus(Vec3.Y).length() < Numbers.EPSILON
                ? Vec3.Z
                : up.plus(Vec3.Y).unit();
        Vec3 axis = up.cross(halfway);
        return DoubleStream.of(axis.x(), axis.y(), axis.z(), up.dot(halfway))
                .map(Numbers::tidy)
                .toArray();
    }

    private void shapes() throws IOException {
        out.writeArrayFieldStart("meshes");
        int index = 0;
        for (String part : meshes.keySet()) {
            out.writeStartObject();
            out.writeStringField("name", part);
            out.writeArrayFieldStart("primitives");
            out.writeStartObject();
            out.writeObjectFieldStart("attributes");
            out.writeNumberField("POSITION", 2 * index);
            out.writeEndObject();
            out.writeNumberField("indices", 2 * index + 1);
            out.writeNumberField("material", index);
            out.writeEndObject();
            out.writeEndArray();
            out.writeEndObject();
            index++;
        }
        out.writeEndArray();
        List<String> parts = List.copyOf(meshes.keySet());
        out.writeArrayFieldStart("materials");
        for (int i = 0; i < meshes.size(); i++) {

            out.writeStartObject();
            out.writeObjectFieldStart("pbrMetallicRoughness");
            numbers(
                    "baseColorFactor",
                    Stream.concat(PartColours.linear(colours.applyAsInt(parts.get(i))).stream(), Stream.of(1.0))
                            .mapToDouble(Double::doubleValue)
                            .toArray());
            out.writeNumberField("metallicFactor", 0.3);
            out.writeNumberField("roughnessFactor", 0.6);
            out.writeEndObject();
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void storage() throws IOException {
        out.writeArrayFieldStart("accessors");
        int view = 0;
        for (Mesh mesh : meshes.values()) {
            List<DoubleSummaryStatistics> ranges = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                    .map(axis -> mesh.points().stream()
                            .mapToDouble(point -> (float) point.dot(axis))
                            .summaryStatistics())
                    .toList();
            accessor(view++, FLOAT, mesh.points().size(), "VEC3");
            numbers(
                    "min",
                    ranges.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray());
            numbers(
                    "max",
                    ranges.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray());
            out.writeEndObject();
            accessor(view++, UNSIGNED_INT, 3 * mesh.triangles().size(), "SCALAR");
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeArrayFieldStart("bufferViews");
        int offset = 0;
        for (Mesh mesh : meshes.values()) {
            for (int target : List.of(ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER)) {
                int length = 12
                        * (target == ARRAY_BUFFER
                                ? mesh.points().size()
                                : mesh.triangles().size());
                out.writeStartObject();
                out.writeNumberField("buffer", 0);
                out.writeNumberField("byteOffset", offset);
                out.writeNumberField("byteLength", length);
                out.writeNumberField("target", target);
                out.writeEndObject();
                offset += length;
            }
        }
        out.writeEndArray();
    }

    private void accessor(int view, int component, int count, String type) throws IOException {
        out.writeStartObject();
        out.writeNumberField("bufferView", view);
        out.writeNumberField("componentType", component);
        out.writeNumberField("count", count);
        out.writeStringField("type", type);
    }

    private void numbers(String name, int[] values) throws IOException {
        out.writeFieldName(name);
        out.writeArray(values, 0, values.length);
    }

    private void numbers(String name, double[] values) throws IOException {
        out.writeFieldName(name);
        out.writeArray(values, 0, values.length);
    }
}
