package dev.millwright.app.server;

import dev.millwright.app.engine.BuildCache;
import dev.millwright.app.engine.DesignSchema;
import dev.millwright.app.engine.DesignSource;
import dev.millwright.app.engine.Templates;
import dev.millwright.app.pipeline.BuildPreview;
import dev.millwright.base.check.Refusal;
import dev.millwright.input.yaml.YamlNode;
import dev.millwright.model.part.PartKind;
import dev.millwright.model.part.PartKinds;
import dev.millwright.output.text.Json;
import dev.millwright.output.viewer.ViewerData;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a design can start from: the templates, and an example of each kind of part. */
final class Gallery {
    /** One word of a shell's command line. */
    private static final Pattern SETTING = Pattern.compile("(?:[^\\s\"]|\"[^\"]*\")+");

    private final Map<String, String> pictures = new HashMap<>();

    static Json json() {
        Json templates = Json.array(Templates.names(), name -> entry(name, Templates.summary(name), ""));
        Json kinds = Json.array(
                PartKinds.all(), kind -> entry(kind.name(), kind.help(), kind.needsOthers() ? kind.example() : ""));
        return Json.object().with("templates", templates).with("kinds", kinds);
    }

    /** A kind that names other parts cannot be opened alone, and has the line to paste instead. */
    private static Json entry(String name, String summary, String line) {
        return Json.object().with("name", name).with("summary", summary).with("line", line);
    }

    /** The model of a template or a kind, with its blobs, as JSON. One is made at a time. */
    synchronized String picture(String name) {
        return pictures.computeIfAbsent(name, unused -> {
            ViewerData model = BuildPreview.of(source(name), new BuildCache()).model();
            return Json.object()
                    .with("model", model.json())
                    .with("blobs", ViewerData.embedded(List.of(model)))
                    .compact();
        });
    }

    private static DesignSource source(String name) {
        if (Templates.names().contains(name)) {
            return DesignSource.template(name);
        }
        PartKind kind = PartKinds.named(name);
        if (kind.needsOthers()) {
            throw new Refusal("a " + name + " needs other parts", "add it to a design: " + kind.example());
        }
        return DesignSource.ofPart(
                name,
                SETTING.matcher(kind.example())
                        .results()
                        .map(word -> word.group().replace("\"", ""))
                        .toList());
    }

    /** A copy that is not saved yet, under a name that no file in the folder has. */
    static Workspace copy(DesignFolder folder, String name) {
        for (int number = 1; ; number++) {
            String file = name + (number == 1 ? "" : "-" + number) + ".yaml";
            Map<String, byte[]> files =
                    Templates.names().contains(name) ? Templates.copy(name, file) : Map.of(file, example(name));
            if (files.keySet().stream()
                    .map(each -> folder.folder().resolve(each))
                    .noneMatch(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))) {
                return new Workspace(folder, files);
            }
        }
    }

    private static byte[] example(String kind) {
        String text = "# " + PartKinds.named(kind).help() + "\n# yaml-language-server: $schema=" + DesignSchema.FILE
                + block(source(kind).root(), 0) + "\n";
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The section, the part and its keys take a line each, and so does each item of a list of groups. */
    private static String block(YamlNode node, int depth) {
        String line = "\n" + "  ".repeat(depth);
        if (node instanceof YamlNode.YamlMap mapping && depth < 3) {
            return mapping.members().entrySet().stream()
                    .map(member -> line + member.getKey() + ":"
                            + block(member.getValue().value(), depth + 1))
                    .collect(Collectors.joining());
        }
        return node instanceof YamlNode.YamlList list && list.items().get(0) instanceof YamlNode.YamlMap
                ? list.items().stream().map(item -> line + "- " + flow(item)).collect(Collectors.joining())
                : " " + flow(node);
    }

    private static String flow(YamlNode node) {
        if (node instanceof YamlNode.YamlMap mapping) {
            return mapping.members().entrySet().stream()
                    .map(member ->
                            member.getKey() + ": " + flow(member.getValue().value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node instanceof YamlNode.YamlList list
                ? list.items().stream().map(Gallery::flow).collect(Collectors.joining(", ", "[", "]"))
                : node.text();
    }
}
