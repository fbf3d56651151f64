package dev.millwright.app.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.CalcKinds;
import dev.millwright.app.engine.DesignKeys;
import dev.millwright.base.schema.Key;
import dev.millwright.model.calculation.CalcKind;
import dev.millwright.model.part.PartKind;
import dev.millwright.model.part.PartKinds;
import dev.millwright.model.turned.StepKeys;
import dev.millwright.model.turned.TurnedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The pages in {@code docs/reference} are what the kinds declare. With {@code -Dreference=write} it writes them. */
class ReferenceTest {
    private static void assertCurrent(String file, String text) throws IOException {
        Path page = Path.of("docs/reference", file);
        if ("write".equals(System.getProperty("reference"))) {
            Files.writeString(page, text);
        }
        assertTrue(
                text.equals(Files.readString(page)),
                page + " is stale; run: mvn -q -Dquick test -Dtest=ReferenceTest -Dreference=write");
    }

    @Test
    void parts() throws IOException {
        List<Key<?>> everyPart =
                new ArrayList<>(DesignKeys.of(PartKinds.named("shaft")).keys());
        PartKinds.all().forEach(kind -> everyPart.retainAll(DesignKeys.of(kind).keys()));
        Map<String, List<Key<?>>> shared = new LinkedHashMap<>();
        shared.put("Keys of every part", everyPart);
        shared.put("Keys of turned parts", TurnedReader.KEYS);
        shared.put("Keys of an outside diameter", StepKeys.OUTSIDE.keys());
        ReferencePage page =
                new ReferencePage(PartKinds.all().stream().map(PartKind::name).toList(), shared);
        for (PartKind kind : PartKinds.all()) {
            String example = (kind.needsOthers() ? "NAME: " : "millwright make " + kind.name() + " ") + kind.example();
            page.add(kind.name(), kind.help(), DesignKeys.of(kind), example);
        }
        assertCurrent("parts.md", page.text("Kinds of part"));
    }

    @Test
    void calculations() throws IOException {
        ReferencePage page = new ReferencePage(CalcKinds.names(), Map.of());
        for (String name : CalcKinds.names()) {
            CalcKind kind = CalcKinds.named(name);
            page.add(name, kind.help(), kind.keys(), "NAME: " + kind.example());
        }
        assertCurrent("calculations.md", page.text("Kinds of calculation"));
    }

    @Test
    void sections() throws IOException {
        ReferencePage page =
                new ReferencePage(List.copyOf(KindsCommand.sections().keySet()), Map.of());
        KindsCommand.sections()
                .forEach((name, keys) -> page.add(name, "As `millwright kinds " + name + "` prints it", keys, ""));
        assertCurrent("design.md", page.text("The design, its joints and its stacks"));
    }
}
