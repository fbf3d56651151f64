package dev.millwright.output.mesh;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.PlacedInstance;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.output.text.Compression;
import dev.millwright.output.text.Xml;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** One plate as a 3MF package (core specification), in mm: an object for each part, and an item for each copy. */
public final class ThreeMfWriter {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String MODEL = "3D/3dmodel.model";
    private static final String TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            </Types>
            """;
    private static final String RELATIONSHIPS = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="model" Target="/3D/3dmodel.model" \
            Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            </Relationships>
            """;

    /** Finer than the shortest edge that a mesh keeps. */
    private static final int DECIMALS = 6;

    private ThreeMfWriter() {}

    /** {@code meshes} gives the mesh of each part that a copy names. */
    public static byte[] bytes(String title, Map<String, Mesh> meshes, List<PlacedInstance> copies) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("[Content_Types].xml", document(TYPES));
        files.put("_rels/.rels", document(RELATIONSHIPS));
        files.put(MODEL, document(model(title, meshes, copies)));
        return Compression.zip(files, Deflater.DEFAULT_COMPRESSION);
    }

    private static byte[] document(String xml) {
        return (DECLARATION + xml).getBytes(StandardCharsets.UTF_8);
    }

    private static String model(String title, Map<String, Mesh> meshes, List<PlacedInstance> copies) {
        StringBuilder xml = new StringBuilder()
                .append("<model unit=\"millimeter\" xml:lang=\"en\"")
                .append(" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n")
                .append("<metadata name=\"Title\">" + Xml.escaped(title) + "</metadata>\n")
                .append("<metadata name=\"Application\">Millwright</metadata>\n<resources>\n");
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (PlacedInstance copy : copies) {
            String name = copy.part();
            if (numbers.putIfAbsent(name, numbers.size() + 1) == null) {
                xml.append(
                        "<object id=\"" + numbers.size() + "\" type=\"model\" name=\"" + Xml.escaped(name) + "\">\n");
                append(xml, Objects.requireNonNull(meshes.get(name)));
                xml.append("</object>\n");
            }
        }
        xml.append("</resources>\n<build>\n");
        for (PlacedInstance copy : copies) {
            xml.append("<item objectid=\"" + numbers.get(copy.part()) + "\"")
                    .append(" transform=\"" + transform(copy.placement()) + "\"/>\n");
        }
        return xml.append("</build>\n</model>\n").toString();
    }

    private static void append(StringBuilder xml, Mesh mesh) {
        xml.append("<mesh>\n<vertices>\n");
        for (Vec3 point : mesh.points()) {
            xml.append("<vertex x=\"" + figure(point.x()) + "\" y=\"" + figure(point.y()) + "\" z=\""
                    + figure(point.z()) + "\"/>\n");
        }
        xml.append("</vertices>\n<triangles>\n");
        for (Mesh.Triangle each : mesh.triangles()) {
            xml.append("<triangle v1=\"" + each.a() + "\" v2=\"" + each.b() + "\" v3=\"" + each.c() + "\"/>\n");
        }
        xml.append("</triangles>\n</mesh>\n");
    }

    /** 3MF multiplies rows by its matrix, so the axes come first and the origin last. */
    private static String transform(Placement place) {
        return Stream.of(place.x(), place.y(), place.z(), place.origin())
                .flatMap(row -> Stream.of(row.x(), row.y(), row.z()))
                .map(ThreeMfWriter::figure)
                .collect(Collectors.joining(" "));
    }

    private static String figure(double value) {
        return Numbers.upTo(value, DECIMALS);
    }
}
