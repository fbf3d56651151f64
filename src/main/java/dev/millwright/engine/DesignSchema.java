package dev.millwright.engine;

import dev.millwright.export.Json;
import dev.millwright.folder.WholeFile;
import dev.millwright.joint.Service;
import dev.millwright.joint.Stack;
import dev.millwright.measure.Refusal;
import dev.millwright.part.Kind;
import dev.millwright.part.Kinds;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A JSON Schema (draft 7) of design files and the files that they include, from the declarations that they are read by.
 * Any value may be an expression, so it checks keys and shapes, and leaves values to a build.
 */
public final class DesignSchema {
    /** What templates call it, in their own folder. */
    public static final String FILE = "millwright.schema.json";

    private static final String TITLE = "Millwright design file";
    private static final List<String> SCALARS = List.of("string", "number", "boolean");

    private final Map<ValueType.Group, String> names = new HashMap<>();
    private final Map<String, Json> definitions = new LinkedHashMap<>();

    private DesignSchema() {}

    public static String text() {
        DesignSchema schema = new DesignSchema();
        Json properties = schema.properties(DesignKeys.GROUP);
        // An included file has no 'millwright', so nothing is required here.
        return Json.object()
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", TITLE)
                .with("type", "object")
                .with("properties", properties)
                .with("additionalProperties", false)
                .with("definitions", new Json.Members(schema.definitions))
                .indented();
    }

    /** Writes it beside a design file, in place of an older one. A file of its name that is something else stays. */
    public static void writeBeside(Path design) {
        Path path = design.resolveSibling(FILE);
        try {
            boolean free = !Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                    || (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                            && new String(Files.readAllBytes(path), StandardCharsets.UTF_8)
                                    .contains("\"" + TITLE + "\""));
            if (free) {
                WholeFile.write(path, text().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new Refusal(path + " cannot be written", "check that it is yours; only editors need it");
        }
    }

    private Json properties(ValueType.Group group) {
        Map<String, Json> properties = new LinkedHashMap<>();
        group.keys().forEach(key -> properties.put(key.name(), key(key)));
        return new Json.Members(properties);
    }

    private Json key(Key<?> key) {
        ValueType<?> item = key.type() instanceof ValueType.ListOf<?> list ? list.item() : key.type();
        boolean single = !(item instanceof ValueType.Group || item instanceof ValueType.Members);
        String help = key.help() + (single ? " [" + KeyHelp.takes(item) + "]" : "");
        return section(key)
                .orElseGet(() -> value(key.type()))
                .with("description", help)
                .with("default", key.fallback().map(Json::of));
    }

    private Optional<Json.Members> section(Key<?> key) {
        Json entry;
        if (key.equals(DesignKeys.PARTS)) {
            entry = byKind(
                    Kinds.all().stream().map(Kind::name).toList(),
                    name -> Kinds.named(name).help(),
                    name -> DesignKeys.of(Kinds.named(name)));
        } else if (key.equals(DesignKeys.CALCS)) {
            entry = byKind(
                    CalcKinds.names(),
                    name -> CalcKinds.named(name).help(),
                    name -> CalcKinds.named(name).keys());
        } else if (key.equals(DesignKeys.JOINTS)) {
            entry = joint();
        } else if (key.equals(DesignKeys.STACKS)) {
            entry = reference(Stack.GROUP);
        } else if (key.equals(DesignKeys.PARAMS)) {
            entry = typed(SCALARS);
        } else {
            return Optional.empty();
        }
        return Optional.of(typed(List.of("object", "null")).with("additionalProperties", entry));
    }

    private static Json.Members typed(List<String> types) {
        return Json.object().with("type", Json.texts(types));
    }

    private static Json.Members having(String key) {
        return Json.object().with("required", Json.texts(List.of(key)));
    }

    private static Json.Members ofKind(Json kind) {
        return having("kind").with("properties", Json.object().with("kind", kind));
    }

    private Json byKind(List<String> kinds, Function<String, String> help, Function<String, ValueType.Group> keys) {
        Json choice = Json.object()
                .with("enum", Json.texts(kinds))
                .with("enumDescriptions", Json.texts(kinds.stream().map(help).toList()));
        return ofKind(choice)
                .with("type", "object")
                .with(
                        "allOf",
                        Json.array(
                                kinds,
                                kind -> Json.object()
                                        .with("if", ofKind(Json.object().with("const", kind)))
                                        .with("then", reference(keys.apply(kind)))));
    }

    /** A joint is of the first form whose word it has, and otherwise a fit. */
    private Json joint() {
        List<Map.Entry<String, ValueType.Group>> forms =
                new ArrayList<>(DesignKeys.joints().entrySet());
        Json.Members joint = reference(Service.GROUP);
        Map<String, Json> words = new LinkedHashMap<>();
        forms.forEach(
                form -> words.put(form.getKey(), key(form.getValue().keys().get(0))));
        for (int i = forms.size() - 1; i >= 0; i--) {
            joint = Json.object()
                    .with("if", having(forms.get(i).getKey()))
                    .with("then", reference(forms.get(i).getValue()))
                    .with("else", joint);
        }
        return joint.with("properties", new Json.Members(words));
    }

    private Json.Members value(ValueType<?> type) {
        if (type instanceof ValueType.Group group) {
            // Draft 7 ignores what stands beside a reference, such as the key's help.
            return Json.object().with("allOf", new Json.Items(List.of(reference(group))));
        }
        if (type instanceof ValueType.ListOf<?> list) {
            Json item = value(list.item());
            return anyOf(typed(List.of("array", "null")).with("items", item), item);
        }
        if (type instanceof ValueType.Members) {
            return typed(List.of("object", "null"));
        }
        List<String> choices = KeyHelp.choices(type);
        return choices.isEmpty() || type.equals(ValueType.FLAG)
                ? typed(SCALARS)
                : anyOf(Json.object().with("enum", Json.texts(choices)), typed(SCALARS));
    }

    private static Json.Members anyOf(Json one, Json other) {
        return Json.object().with("anyOf", new Json.Items(List.of(one, other)));
    }

    private Json.Members reference(ValueType.Group group) {
        if (!names.containsKey(group)) {
            String name = group.description().replaceAll("\\W+", "_") + "_" + (names.size() + 1);
            names.put(group, name);
            List<String> types = new ArrayList<>(List.of("object", "null"));
            group.shorthand().ifPresent(key -> {
                types.addAll(SCALARS);
                types.addAll(key.type() instanceof ValueType.ListOf<?> ? List.of("array") : List.of());
            });
            List<String> required =
                    group.keys().stream().filter(Key::required).map(Key::name).toList();
            definitions.put(
                    name,
                    typed(types)
                            .with("properties", properties(group))
                            .with(
                                    "examples",
                                    group.shorthand()
                                            .map(key -> KeyHelp.choices(key.type()))
                                            .filter(choices -> !choices.isEmpty())
                                            .map(Json::texts))
                            .with("required", Json.texts(required))
                            .with("additionalProperties", false));
        }
        return Json.object().with("$ref", "#/definitions/" + names.get(group));
    }
}
