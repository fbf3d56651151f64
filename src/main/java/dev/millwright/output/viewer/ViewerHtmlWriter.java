package dev.millwright.output.viewer;

import dev.millwright.base.standards.BundledFile;
import dev.millwright.output.text.Json;
import dev.millwright.output.text.Xml;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One HTML file that needs no other: its style, its script's modules, three.js and the data are all within it. */
public final class ViewerHtmlWriter {
    public static final String NAME = "index.html";

    private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";
    private static final Pattern SLOT = Pattern.compile("@(title|style|licence|data|boot|digest)@");
    private static final Pattern OWN_IMPORT = Pattern.compile("from \"\\./([a-z-]+\\.js)\"");

    private ViewerHtmlWriter() {}

    /** Packed once, on first use. */
    private static final class PackedScripts {
        private static final Map<String, ViewerBlob> MODULES = new LinkedHashMap<>();

        static {
            MODULES.put("./three.core.min.js", new ViewerBlob(resource(THREE + "build/three.core.min.js")));
            MODULES.put("three", new ViewerBlob(resource(THREE + "build/three.module.min.js")));
            MODULES.put(
                    "three/addons/controls/OrbitControls.js",
                    new ViewerBlob(resource(THREE + "examples/jsm/controls/OrbitControls.js")));
        }
    }

    /** The page of a build. */
    public static byte[] built(ViewerDocuments documents) {
        ViewerData model = documents.scene().content();
        ViewerData report = documents.content();
        Json.JsonObject data = Json.object()
                .with("model", model.json())
                .with("report", report.json())
                .with("blobs", ViewerData.embedded(List.of(model, report)));
        return page(documents.scene().name(), "built.js", List.of("page.css", "views.css"), data);
    }

    /** The page that asks its server for the data. */
    public static byte[] live() {
        return page("Millwright", "live.js", List.of("page.css", "views.css", "live.css"), Json.object());
    }

    private static byte[] page(String title, String entry, List<String> styles, Json.JsonObject data) {
        Map<String, Json> modules = new LinkedHashMap<>();
        PackedScripts.MODULES.forEach((name, blob) -> modules.put(name, Json.of(blob.base64())));
        gather(entry, modules);
        Json whole = data.with("entry", "./" + entry).with("modules", new Json.JsonObject(modules));
        String boot = resource("script/boot.js").replace("\r\n", "\n");
        Map<String, String> slots = new HashMap<>(Map.of("title", Xml.escaped(title), "boot", boot));
        slots.put("digest", digest(boot));
        slots.put("style", styles.stream().map(ViewerHtmlWriter::resource).collect(Collectors.joining()));
        slots.put("licence", resource(THREE + "LICENSE"));
        // No text of the design can end the element that holds it.
        slots.put("data", whole.compact().replace("<", "\\u003c"));
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** By which the page's policy lets this one script run, and no other that its text might hold. */
    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** One of our modules, and those that it imports. */
    private static void gather(String name, Map<String, Json> modules) {
        if (!modules.containsKey("./" + name)) {
            String source = resource("script/" + name);
            modules.put("./" + name, Json.of(new ViewerBlob(source).base64()));
            OWN_IMPORT.matcher(source).results().forEach(found -> gather(found.group(1), modules));
        }
    }

    private static String resource(String name) {
        return BundledFile.text(ViewerHtmlWriter.class, name);
    }
}
