package dev.millwright.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.millwright.measure.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A JSON value that is put together before it is written. */
public sealed interface Json {
    /** A string. */
    record Text(String text) implements Json {}

    /** A number, true or false, as it is written. */
    record Literal(String text) implements Json {}

    /** An array. */
    record Items(List<Json> items) implements Json {}

    /** An object, in the order in which its members were added. */
    record Members(Map<String, Json> members) implements Json {
        public Members with(String name, Json value) {
            Map<String, Json> more = new LinkedHashMap<>(members);
            more.put(name, value);
            return new Members(more);
        }

        public Members with(String name, String text) {
            return with(name, of(text));
        }

        public Members with(String name, double number) {
            return with(name, of(number));
        }

        public Members with(String name, boolean flag) {
            return with(name, new Literal(Boolean.toString(flag)));
        }

        /** The same with this member only if it has a value. */
        public Members with(String name, Optional<? extends Json> value) {
            return value.map(present -> with(name, present)).orElse(this);
        }
    }

    static Members object() {
        return new Members(Map.of());
    }

    static Json of(String text) {
        return new Text(text);
    }

    /** To nine decimals. JSON has no infinity, so that is null. */
    static Json of(double number) {
        if (number == (int) number) {
            return new Literal(Integer.toString((int) number));
        }
        return new Literal(Double.isFinite(number) ? Numbers.upTo(number, 9) : "null");
    }

    static <T> Json array(Collection<T> items, Function<? super T, ? extends Json> form) {
        return new Items(items.stream().<Json>map(form).toList());
    }

    static Json texts(Collection<String> texts) {
        return array(texts, Json::of);
    }

    static Json numbers(Collection<? extends Number> numbers) {
        return array(numbers, number -> of(number.doubleValue()));
    }

    /** On one line. */
    default String compact() {
        return written(false);
    }

    default String indented() {
        return written(true) + "\n";
    }

    private String written(boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            if (indented) {
                out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n")));
            }
            write(this, out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString();
    }

    private static void write(Json value, JsonGenerator out) throws IOException {
        if (value instanceof Text text) {
            out.writeString(text.text());
        } else if (value instanceof Literal literal) {
            out.writeRawValue(literal.text());
        } else if (value instanceof Items array) {
            out.writeStartArray();
            for (Json item : array.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Members object) {
            out.writeStartObject();
            for (Map.Entry<String, Json> member : object.members().entrySet()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        }
    }
}
