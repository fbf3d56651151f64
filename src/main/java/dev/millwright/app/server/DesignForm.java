package dev.millwright.app.server;

import dev.millwright.app.engine.DesignKeys;
import dev.millwright.app.engine.KeyHelp;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.util.Lists;
import dev.millwright.input.evaluation.Overrides;
import dev.millwright.input.yaml.YamlText;
import dev.millwright.input.yaml.YamlText.ChildSpan;
import dev.millwright.input.yaml.YamlText.TextSpan;
import dev.millwright.output.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The form: each value that the files give, with what the declarations say of its key. {@code form.js} shows it. */
final class DesignForm {
    private static final String PARAMS = "params";

    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\d_.]|\\d )\\p{L}[\\p{L}\\d_]*");
    private static final Key<String> UNDECLARED = Key.of("", new ValueType.Parsed<>("", scalar -> scalar.text()), "");

    /** Of its params, calculations, parts, joints and stacks. */
    private final Set<String> names = new HashSet<>();

    /** The keys that a group can have, each list under its number. */
    private final Map<List<Key<?>>, Integer> offered = new LinkedHashMap<>();

    /** For each word, the first key that has it as its whole value: a param takes its unit and limits from there. */
    private final Map<String, Key<?>> uses = new HashMap<>();

    /**
     * A place in one file.
     *
     * @param name what an expression calls it
     */
    private record FormPosition(String file, YamlText text, List<String> path, String name, TextSpan span) {
        FormPosition child(ChildSpan child, String childName) {
            List<String> longer = Lists.plus(path, child.key());
            return new FormPosition(file, text, longer, childName, child.value());
        }

        String below(String key) {
            return name.isEmpty() ? key : name + "." + key;
        }

        Optional<String> word(String key) {
            return span.child(key).map(child -> child.value().word());
        }

        Json.JsonObject json(String label) {
            return Json.object().with("label", label).with("file", file).with("path", Json.texts(path));
        }
    }

    /** What one group shows. */
    private record FormGroup(List<Json> fields, List<Json> groups) {
        FormGroup() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    private DesignForm() {}

    /** Nothing, while any of the files is not YAML. */
    static Optional<Json> of(Map<String, String> texts) {
        List<FormPosition> roots = new ArrayList<>();
        texts.forEach((file, text) -> YamlText.of(text)
                .ifPresent(parsed -> roots.add(new FormPosition(file, parsed, List.of(), "", parsed.root()))));
        return roots.size() == texts.size() ? Optional.of(new DesignForm().json(roots)) : Optional.empty();
    }

    private Json json(List<FormPosition> roots) {
        Stream.concat(Stream.of(PARAMS), Overrides.NAMED_SECTIONS.stream())
                .flatMap(section -> roots.stream().flatMap(root -> entries(root, section).stream()))
                .forEach(entry -> names.add(entry.name()));
        List<Json> groups = new ArrayList<>();
        for (String section : Overrides.NAMED_SECTIONS) {
            FormGroup entries = new FormGroup();
            roots.forEach(root -> entries(root, section)
                    .forEach(entry ->
                            entries.groups().add(group(entry, entry.name(), KeyHelp.entry(section, entry::word)))));
            if (!entries.groups().isEmpty()) {
                groups.add(json(heading(roots.get(0), section), entries, List.of()));
            }
        }
        groups.add(group(roots.get(0), "design", Optional.of(DesignKeys.GROUP)));
        // Last, since a param's declaration is that of a key that uses it.
        for (FormPosition root : roots) {
            FormGroup params = new FormGroup();
            entries(root, PARAMS)
                    .forEach(param -> add(params, param, param.name(), uses.getOrDefault(param.name(), UNDECLARED)));
            groups.add(json(heading(root, PARAMS), params, List.of()));
        }
        return Json.object()
                .with("groups", new Json.JsonArray(groups))
                .with("keys", Json.array(offered.keySet(), keys -> Json.array(keys, DesignForm::declared)));
    }

    private static Json.JsonObject heading(FormPosition root, String section) {
        return root.json(section).with("path", Json.texts(List.of(section))).with("kind", "");
    }

    private static List<FormPosition> entries(FormPosition root, String section) {
        return root.span().child(section).stream()
                .map(child -> root.child(child, ""))
                .flatMap(all -> all.span().children().stream().map(child -> all.child(child, child.key())))
                .toList();
    }

    private Json group(FormPosition spot, String label, Optional<ValueType.KeyGroup> declared) {
        FormGroup shown = new FormGroup();
        for (ChildSpan child : spot.span().children()) {
            Key<?> key = declared.flatMap(group -> group.key(child.key())).orElse(UNDECLARED);
            boolean elsewhere =
                    spot.path().isEmpty() && (key.type() instanceof ValueType.NamedEntries || key.required());
            if (!elsewhere && !child.key().equals("kind")) {
                add(shown, spot.child(child, spot.below(child.key())), child.key(), key);
            }
        }
        List<Key<?>> keys = declared.map(ValueType.KeyGroup::keys).orElse(List.of()).stream()
                .filter(key -> !(key.type() instanceof ValueType.NamedEntries))
                .toList();
        return json(spot.json(label).with("kind", spot.word("kind").orElse("")), shown, keys);
    }

    private Json json(Json.JsonObject heading, FormGroup shown, List<Key<?>> keys) {
        return heading.with("fields", new Json.JsonArray(shown.fields()))
                .with("groups", new Json.JsonArray(shown.groups()))
                .with("keys", offered.computeIfAbsent(keys, unused -> offered.size()));
    }

    private void add(FormGroup shown, FormPosition spot, String label, Key<?> key) {
        TextSpan span = spot.span();
        if (span.form() == YamlText.SpanKind.WORD) {
            uses.putIfAbsent(span.word().replaceFirst("^\\((\\w+)\\) \\S+$", "$1"), key);
            shown.fields()
                    .add(spot.json(label)
                            .with("name", spot.name())
                            .with("line", span.line())
                            .with("column", span.column())
                            .with("value", span.word())
                            .with("formula", isFormula(span.word()))
                            .with("note", spot.text().comment(span))
                            .with("declared", declared(key)));
        } else if (span.form() == YamlText.SpanKind.MAPPING) {
            Optional<ValueType.KeyGroup> keys =
                    item(key.type()) instanceof ValueType.KeyGroup inner ? Optional.of(inner) : Optional.empty();
            shown.groups().add(group(spot, label, keys));
        } else {
            String parent = spot.name().substring(0, spot.name().lastIndexOf('.') + 1);
            for (ChildSpan child : span.children()) {
                Optional<String> own = child.value()
                        .child(ValueType.KeyGroup.NAME)
                        .map(name -> name.value().word());
                String name = own.map(parent::concat).orElse(spot.below(child.key()));
                add(shown, spot.child(child, name), label + " " + own.orElse(child.key()), key);
            }
        }
    }

    /** Whether it uses a name of the design. A word straight after a number is a unit, or part of a designation. */
    private boolean isFormula(String value) {
        return NAME.matcher(value).results().anyMatch(name -> names.contains(name.group()));
    }

    private static ValueType<?> item(ValueType<?> type) {
        return type instanceof ValueType.ListOf<?> list ? list.item() : type;
    }

    /** A single value for a group is its shorthand's. */
    private static Json declared(Key<?> key) {
        ValueType<?> type = item(key.type());
        if (type instanceof ValueType.KeyGroup group && group.shorthand().isPresent()) {
            type = item(group.shorthand().get().type());
        }
        String takes = type instanceof ValueType.KeyGroup group
                ? "{" + group.keys().get(0).name() + ": …}"
                : KeyHelp.takes(type);
        return Json.object()
                .with("key", key.name())
                .with("help", key.help())
                .with("takes", takes)
                .with("choices", Json.texts(ValueType.choicesOf(type)))
                .with("fallback", key.defaultText().orElse(""))
                .with("required", key.required());
    }
}
