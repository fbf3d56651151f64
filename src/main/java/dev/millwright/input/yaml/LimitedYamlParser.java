package dev.millwright.input.yaml;

import dev.millwright.base.check.DesignLimit;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses a text, and stops at the place where it passes a limit, before its tree can fill the heap or the stack. */
final class LimitedYamlParser implements Parser {
    private static final Pattern JSON = Pattern.compile("\\s*\\{\\s*\"");

    private final String file;
    private final LoadSettings settings;
    private final StreamReader reader;
    private final Parser parser;
    private int depth;
    private int aliases;
    private int nodes;

    LimitedYamlParser(String file, String text) {
        this.file = file;
        // The library copies its buffer each time that it fills it, which would make one long value slow.
        settings = LoadSettings.builder()
                .setLabel(file)
                .setBufferSize(text.length() + 2)
                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        // JSON may be indented with tabs, which YAML forbids; within its strings they are always escaped.
        String spaced = isJson(text) ? text.replace('\t', ' ') : text;
        reader = new StreamReader(settings, spaced);
        parser = new ParserImpl(settings, reader);
    }

    static boolean isJson(String text) {
        return JSON.matcher(text).lookingAt();
    }

    static SourceLocation place(String file, Optional<Mark> mark) {
        return mark.map(known -> new SourceLocation(file, known.getLine() + 1, known.getColumn() + 1))
                .orElse(new SourceLocation(file, 1, 1));
    }

    /** The library's tree of the text's one document, if it has any. */
    Optional<org.snakeyaml.engine.v2.nodes.Node> compose() {
        return new Composer(settings, this).getSingleNode();
    }

    @Override
    public boolean checkEvent(Event.ID choice) {
        return scanned(() -> parser.checkEvent(choice));
    }

    @Override
    public Event peekEvent() {
        return scanned(parser::peekEvent);
    }

    @Override
    public boolean hasNext() {
        return scanned(parser::hasNext);
    }

    @Override
    public Event next() {
        Event event = scanned(parser::next);
        if (event instanceof NodeEvent) {
            SourceLocation place = place(file, event.getStartMark());
            aliases += event instanceof AliasEvent ? 1 : 0;
            nodes++;
            place.require(DesignLimit.NESTING, depth);
            place.require(DesignLimit.ALIASES, aliases);
            // Keys are nodes too, and there is at most one to each value.
            place.require(DesignLimit.VALUES, nodes / 2);
            place.require(
                    DesignLimit.TEXT,
                    event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0);
        }
        depth += event instanceof CollectionStartEvent ? 1 : 0;
        depth -= event instanceof CollectionEndEvent ? 1 : 0;
        return event;
    }

    /** The library hands the digits of an escape to Java unchecked. */
    private <T> T scanned(Supplier<T> step) {
        try {
            return step.get();
        } catch (NumberFormatException noCharacter) {
            throw place(file, reader.getMark())
                    .fault("this escape names no character", "put text that holds a backslash in single quotes");
        }
    }
}
