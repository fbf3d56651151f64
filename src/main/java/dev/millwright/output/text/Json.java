package dev.millwright.output.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.millwright.base.geometry.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An immutable JSON value. Every JSON file and message is built of these, and written here. */
public sealed interface Json {
    /** A string. */
    record JsonString(String text) implements Json {}

    /** A number, true or false, as it is written. */
    record JsonLiteral(String text) implements Json {}

    /** An array. */
    record JsonArray(List<Json> items) implements Json {}

    /** An object, in the order in which its members were added. */
    record JsonObject(Map<String, Json> members) implements Json {
        public JsonObject with(String name, Json value) {
            Map<String, Json> more = new LinkedHashMap<>(members);
            more.put(name, value);
            return new JsonObject(more);
        }

        public JsonObject with(String name, String text) {
            return with(name, of(text));
        }

        public JsonObject with(String name, double number) {
            return with(name, of(number));
        }

        public JsonObject with(String name, boolean flag) {
            return with(name, new JsonLiteral(Boolean.toString(flag)));
        }

        /** The same with a number in full; a negative zero is written as zero. */
        public JsonObject withExact(String name, double number) {
            return with(name, exact(number + 0.0));
        }

        /** The same with this member only if it has a value. */
        public JsonObject with(String name, Optional<? extends Json> value) {
            return value.map(present -> with(name, present)).orElse(this);
        }
    }

    static JsonObject object() {
        return new JsonObject(Map.of());
    }

    static <T> JsonObject object(Map<String, T> members, Function<? super T, ? extends Json> form) {
        Map<String, Json> formed = new LinkedHashMap<>();
        members.forEach((name, member) -> formed.put(name, form.apply(member)));
        return new JsonObject(formed);
    }

    static Json of(String text) {
        return new JsonString(text);
    }

    /** To nine decimals. JSON has no infinity, so that is null. */
    static Json of(double number) {
        if (number == (int) number) {
            return new JsonLiteral(Integer.toString((int) number));
        }
        return new JsonLiteral(Double.isFinite(number) ? Numbers.upTo(number, 9) : "null");
    }

    /** With every digit, and always with a point. What is not finite is written as a string. */
    static Json exact(double number) {
        return Double.isFinite(number) ? new JsonLiteral(Double.toString(number)) : of(Double.toString(number));
    }

    static Json array(Json... items) {
        return new JsonArray(List.of(items));
    }

    static <T> Json array(Collection<T> items, Function<? super T, ? extends Json> form) {
        return new JsonArray(items.stream().<Json>map(form).toList());
    }

    static Json texts(Collection<String> texts) {
        return array(texts, Json::of);
    }

    static Json numbers(Collection<? extends Number> numbers) {
        return array(numbers, number -> of(number.doubleValue()));
    }

    /** On one line. */
    default String compact() {
        return written(Optional.empty());
    }

    /** With each member on a line of its own, and so many spaces to a level. */
    default String indented(int spaces) {
        return written(Optional.of(new DefaultIndenter(" ".repeat(spaces), "\n"))) + "\n";
    }

    private String written(Optional<DefaultIndenter> indenter) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            indenter.ifPresent(lines -> out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(lines)));
            write(this, out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString();
    }

    private static void write(Json value, JsonGenerator out) throws IOException {
        if (value instanceof JsonString text) {
            out.writeString(text.text());
        } else if (value instanceof JsonLiteral literal) {
            out.writeRawValue(literal.text());
        } else if (value instanceof JsonArray array) {
            out.writeStartArray();
            for (Json item : array.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof JsonObject object) {
            out.writeStartObject();
            for (Map.Entry<String, Json> member : object.members().entrySet()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        }
    }
}
