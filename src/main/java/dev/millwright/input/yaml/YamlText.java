package dev.millwright.input.yaml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** A file's text with the stretch of it that each value takes. An alias stays as it was typed. */
public record YamlText(String text, YamlText.TextSpan root) {
    /** What a span holds. */
    public enum SpanKind {
        WORD,
        LIST,
        MAPPING
    }

    /**
     * One value, from the character at {@code start} to the one before {@code end}.
     *
     * @param flow whether it is written within brackets
     * @param line from one, as is the column
     */
    public record TextSpan(
            SpanKind form,
            boolean flow,
            int start,
            int end,
            int line,
            int column,
            String word,
            List<ChildSpan> children) {
        public Optional<ChildSpan> child(String key) {
            return children.stream().filter(child -> child.key().equals(key)).findFirst();
        }
    }

    /**
     * A member of a mapping, or an item of a list, whose key is its number from one.
     *
     * @param start that of its key
     */
    public record ChildSpan(String key, int start, TextSpan value) {}

    /** Nothing, if the text is not YAML or passes a limit. */
    public static Optional<YamlText> of(String text) {
        try {
            Deque<Event> events = new ArrayDeque<>();
            new LimitedYamlParser("", text).forEachRemaining(events::add);
            while (!events.isEmpty() && !(events.peek() instanceof NodeEvent)) {
                events.remove();
            }
            return events.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new YamlText(text, read(text, new CharOffsets(text), events)));
        } catch (YamlEngineException | InputFaults broken) {
            return Optional.empty();
        }
    }

    public Optional<TextSpan> find(List<String> path) {
        Optional<TextSpan> span = Optional.of(root);
        for (String key : path) {
            span = span.flatMap(parent -> parent.child(key)).map(ChildSpan::value);
        }
        return span;
    }

    /** The comment that follows a value on its line, if it is the last there. */
    public String comment(TextSpan span) {
        String rest = text.substring(span.end(), lineEnd(span.end())).strip();
        return rest.startsWith("#") ? rest.substring(1).strip() : "";
    }

    int lineEnd(int at) {
        return text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    }

    int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    private static TextSpan read(String text, CharOffsets offsets, Deque<Event> events) {
        Event event = events.remove();
        int start = offsets.of(event.getStartMark());
        int end = offsets.of(event.getEndMark());
        int line = event.getStartMark().orElseThrow().getLine() + 1;
        int column = event.getStartMark().orElseThrow().getColumn() + 1;
        if (!(event instanceof CollectionStartEvent opening)) {
            String word = event instanceof AliasEvent alias ? "*" + alias.getAlias() : ((ScalarEvent) event).getValue();
            // A block of text runs on over the blank lines after it.
            int length = text.substring(start, end).stripTrailing().length();
            return new TextSpan(SpanKind.WORD, false, start, start + length, line, column, word.strip(), List.of());
        }
        boolean keyed = opening instanceof MappingStartEvent;
        List<ChildSpan> children = new ArrayList<>();
        while (!(events.peek() instanceof CollectionEndEvent)) {
            TextSpan first = read(text, offsets, events);
            TextSpan value = keyed ? read(text, offsets, events) : first;
            children.add(
                    new ChildSpan(keyed ? first.word() : Integer.toString(children.size() + 1), first.start(), value));
            end = value.end();
        }
        int closed = offsets.of(events.remove().getEndMark());
        SpanKind form = keyed ? SpanKind.MAPPING : SpanKind.LIST;
        boolean flow = opening.isFlow();
        return new TextSpan(form, flow, start, flow ? closed : end, line, column, "", List.copyOf(children));
    }
}
