package dev.millwright.app.cli;

import dev.millwright.app.engine.KeyHelp;
import dev.millwright.base.schema.Key;
import dev.millwright.base.schema.NamedOutput;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One page of the reference, in Markdown. A group of keys is written once, and linked to from wherever it is taken. */
final class ReferencePage {
    private final Map<String, List<Key<?>>> shared;
    private final List<String> contents = new ArrayList<>();
    private final StringBuilder entries = new StringBuilder();
    private final Map<String, String> groups = new LinkedHashMap<>();
    private final Map<String, String> titleOfText = new HashMap<>();
    private final Set<String> anchors = new HashSet<>();

    /** The page has these entries, and sets of keys that so many groups take that they stand apart. */
    ReferencePage(List<String> names, Map<String, List<Key<?>>> shared) {
        this.shared = shared;
        names.forEach(name -> anchors.add(anchor(name)));
        shared.forEach((title, keys) -> groups.put(title, table(keys, "")));
    }

    void add(String name, String help, ValueType.KeyGroup keys, String example) {
        contents.add(link(name));
        entries.append("\n## ")
                .append(name)
                .append("\n\n")
                .append(escaped(help))
                .append(".\n");
        if (!example.isEmpty()) {
            entries.append("\n```text\n").append(example).append("\n```\n");
        }
        entries.append(body(keys, name));
    }

    String text(String title) {
        StringBuilder text = new StringBuilder("# " + title + "\n\n");
        text.append("Generated from the program's own declarations: see [the reference](../reference.md).\n\n");
        text.append(String.join(" · ", contents)).append("\n").append(entries);
        text.append("\n## Groups of keys\n");
        groups.forEach(
                (name, body) -> text.append("\n### ").append(name).append("\n").append(body));
        return text.toString();
    }

    private String body(ValueType.KeyGroup group, String owner) {
        List<Key<?>> own = new ArrayList<>(group.keys());
        List<String> also = new ArrayList<>();
        shared.forEach((title, keys) -> {
            if (own.containsAll(keys)) {
                own.removeAll(keys);
                also.add(link(title));
            }
        });
        return group.shorthand()
                        .map(key -> "\nA single value is its `" + key.name() + "`.\n")
                        .orElse("")
                + table(own, owner)
                + (also.isEmpty() ? "" : "\nIt takes these too: " + String.join("; ", also) + ".\n")
                + results(group.outputs());
    }

    private String table(List<Key<?>> keys, String owner) {
        StringBuilder rows = new StringBuilder();
        for (Key<?> key : keys) {
            String fallback = key.defaultText().map(text -> "`" + text + "`").orElse(key.required() ? "required" : "");
            String auto = key.series().isPresent() ? "; `auto`" : "";
            rows.append(row("`" + key.name() + "`", takes(key, owner) + auto, fallback, escaped(key.help())));
        }
        return keys.isEmpty() ? "" : "\n| Key | Takes | Default | Meaning |\n|---|---|---|---|\n" + rows;
    }

    private String takes(Key<?> key, String owner) {
        ValueType<?> item = key.type() instanceof ValueType.ListOf<?> list ? list.item() : key.type();
        String many = item.equals(key.type()) ? "" : "list of ";
        if (!(item instanceof ValueType.KeyGroup group)) {
            return many + escaped(KeyHelp.takes(item));
        }
        String body = body(group, key.name());
        if (!titleOfText.containsKey(body)) {
            String title = key.name();
            String qualified = owner.isEmpty() ? title + " keys" : title + " of " + owner;
            for (int tried = 1; !anchors.add(anchor(title)); tried++) {
                title = tried == 1 ? qualified : qualified + " " + tried;
            }
            titleOfText.put(body, title);
            groups.put(title, body);
        }
        return many + link(titleOfText.get(body));
    }

    private static String results(List<NamedOutput> outputs) {
        Set<String> listed = new HashSet<>();
        String rows = outputs.stream()
                .filter(output -> listed.add(output.name()))
                .map(output -> row(
                        "`." + output.name() + "`",
                        Unit.defaultFor(output.dimension()).symbol(),
                        escaped(output.help())))
                .collect(Collectors.joining());
        return rows.isEmpty() ? "" : "\n| Result | Unit | Meaning |\n|---|---|---|\n" + rows;
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String escaped(String words) {
        return words.replaceAll("[|*<\\[]", "\\\\$0");
    }

    private static String link(String title) {
        return "[" + title + "](#" + anchor(title) + ")";
    }

    private static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
