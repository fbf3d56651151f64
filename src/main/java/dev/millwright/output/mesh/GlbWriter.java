package dev.millwright.output.mesh;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.PlacedInstance;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.util.Lists;
import dev.millwright.drawing.graphics.PartColours;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.output.text.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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

    /** A point is three floats, and a triangle three integers. */
    private static final int ITEM_BYTES = 12;

    private final List<Json> shapes = new ArrayList<>();
    private final List<Json> materials = new ArrayList<>();
    private final List<Json> accessors = new ArrayList<>();
    private final List<Json> views = new ArrayList<>();

    /** Of the binary chunk so far, in bytes. */
    private int size;

    private GlbWriter() {}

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
            List<PlacedInstance> instances,
            Vec3 up) {
        GlbWriter writer = new GlbWriter();
        meshes.forEach((part, mesh) -> writer.add(part, mesh, colours.applyAsInt(part)));
        List<String> parts = List.copyOf(meshes.keySet());
        List<Json> nodes = new ArrayList<>(List.of(root(name, instances.size(), up)));
        instances.forEach(instance -> nodes.add(node(instance, parts.indexOf(instance.part()))));
        byte[] json = writer.description(nodes).compact().getBytes(StandardCharsets.UTF_8);
        byte[] padding = " ".repeat(Math.floorMod(-json.length, 4)).getBytes(StandardCharsets.UTF_8);
        ByteBuffer file = ByteBuffer.allocate(28 + json.length + padding.length + writer.size)
                .order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(MAGIC).putInt(2).putInt(file.capacity());
        file.putInt(json.length + padding.length).putInt(JSON_CHUNK).put(json).put(padding);
        file.putInt(writer.size).putInt(BINARY_CHUNK);
        for (Mesh mesh : meshes.values()) {
            for (Vec3 point : mesh.points()) {
                file.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
            }
            for (Mesh.Triangle triangle : mesh.triangles()) {
                file.putInt(triangle.a()).putInt(triangle.b()).putInt(triangle.c());
            }
        }
        return file.array();
    }

    private Json description(List<Json> nodes) {
        return Json.object()
                .with("asset", Json.object().with("version", "2.0").with("generator", "Millwright"))
                .with("scene", 0)
                .with("scenes", Json.array(Json.object().with("nodes", Json.array(Json.of(0)))))
                .with("nodes", new Json.JsonArray(nodes))
                .with("meshes", new Json.JsonArray(shapes))
                .with("materials", new Json.JsonArray(materials))
                .with("accessors", new Json.JsonArray(accessors))
                .with("bufferViews", new Json.JsonArray(views))
                .with("buffers", Json.array(Json.object().with("byteLength", size)));
    }

    private static Json root(String name, int children, Vec3 up) {
        // The quaternion of the shortest turn from the upward direction to +Y; from below, it is about X.
        Vec3 sum = up.plus(Vec3.Y);
        Vec3 halfway = sum.length() < Precision.ROUNDING ? Vec3.Z : sum.unit();
        Vec3 axis = up.cross(halfway);
        DoubleStream rotation = DoubleStream.of(axis.x(), axis.y(), axis.z(), up.dot(halfway));
        List<Integer> nodes = IntStream.rangeClosed(1, children).boxed().toList();
        return Json.object()
                .with("name", name)
                .with("rotation", reals(rotation.map(Numbers::tidy)))
                .with("scale", reals(DoubleStream.of(METRES, METRES, METRES)))
                .with("children", Json.numbers(nodes));
    }

    private static Json node(PlacedInstance instance, int mesh) {
        List<Double> byRows = instance.placement().matrix();
        DoubleStream byColumns = IntStream.range(0, 16).mapToDouble(i -> byRows.get(i % 4 * 4 + i / 4));
        return Json.object()
                .with("name", instance.name())
                .with("mesh", mesh)
                .with("matrix", reals(byColumns.map(Numbers::tidy)));
    }

    private void add(String part, Mesh mesh, int colour) {
        Json primitive = Json.object()
                .with("attributes", Json.object().with("POSITION", accessors.size()))
                .with("indices", accessors.size() + 1)
                .with("material", materials.size());
        shapes.add(Json.object().with("name", part).with("primitives", Json.array(primitive)));
        List<Double> opaque = Lists.plus(PartColours.linear(colour), 1.0);
        Json finish = Json.object()
                .with("baseColorFactor", Json.array(opaque, Json::exact))
                .with("metallicFactor", 0.3)
                .with("roughnessFactor", 0.6);
        materials.add(Json.object().with("pbrMetallicRoughness", finish));
        List<DoubleSummaryStatistics> ranges = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .map(axis -> mesh.points().stream()
                        .mapToDouble(point -> (float) point.dot(axis))
                        .summaryStatistics())
                .toList();
        accessors.add(accessor(FLOAT, mesh.points().size(), "VEC3")
                .with("min", Json.array(ranges, range -> Json.exact(range.getMin())))
                .with("max", Json.array(ranges, range -> Json.exact(range.getMax()))));
        addView(mesh.points().size(), ARRAY_BUFFER);
        accessors.add(accessor(UNSIGNED_INT, 3 * mesh.triangles().size(), "SCALAR"));
        addView(mesh.triangles().size(), ELEMENT_ARRAY_BUFFER);
    }

    /** It reads the view that is added next. */
    private Json.JsonObject accessor(int component, int count, String type) {
        return Json.object()
                .with("bufferView", views.size())
                .with("componentType", component)
                .with("count", count)
                .with("type", type);
    }

    private void addView(int items, int target) {
        views.add(Json.object()
                .with("buffer", 0)
                .with("byteOffset", size)
                .with("byteLength", ITEM_BYTES * items)
                .with("target", target));
        size += ITEM_BYTES * items;
    }

    private static Json reals(DoubleStream values) {
        return Json.array(values.boxed().toList(), Json::exact);
    }
}
