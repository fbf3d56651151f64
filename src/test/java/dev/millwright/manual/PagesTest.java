package dev.millwright.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.CalcKinds;
import dev.millwright.app.engine.Templates;
import dev.millwright.support.Designs;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links, lists and YAML. {@link ExamplesIT} runs its commands. */
class PagesTest {
    private static final String HEAD = "millwright: 1\n";
    private static final String BEARING = "  bearing: {kind: bearing, designation: 6204}\n";
    private static final String BUSH = "  bush: {kind: bushing, bore: 20 H7, outside: 26 r6, length: 30}\n";

    @TempDir
    Path folder;

    @Test
    void everyLinkLeadsToAFileAndAHeadingAndEveryFileIsLinkedTo() throws IOException {
        List<String> broken = new ArrayList<>();
        Set<Path> linked = new HashSet<>(Set.of(Path.of("docs/images/make")));
        for (ManualPage page : ManualPage.all()) {
            for (String link : page.links()) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? page.path()
                        : page.path().resolveSibling(parts[0]).normalize();
                if (!Files.exists(target)
                        || (parts.length > 1 && !ManualPage.of(target).anchors().contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
                if (!target.equals(page.path())) {
                    linked.add(target);
                }
            }
        }
        assertEquals(List.of(), broken);
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            assertEquals(
                    List.of(),
                    docs.filter(Files::isRegularFile)
                            .filter(file -> !linked.contains(file))
                            .toList());
        }
    }

    @Test
    void theGalleryHasEveryTemplateAndTheMethodsEveryCalculation() {
        List<String> pictures = ManualPage.named("gallery.md").links();
        Templates.names().forEach(name -> assertTrue(pictures.contains("images/gallery/" + name + ".png"), name));
        String methods = ManualPage.named("methods.md").text();
        CalcKinds.names().forEach(name -> Designs.assertHolds(methods, "`" + name + "`"));
    }

    /** A whole design as it stands, or sections of one with the least that completes them. */
    private static Optional<String> design(String yaml) {
        if (yaml.matches("(?s)(.*\n)?include:.*")) {
            return Optional.empty();
        }
        if (yaml.contains(HEAD)) {
            return Optional.of(yaml);
        }
        if (yaml.matches("(?s)(.*\n)?parts:\n.*")) {
            return Optional.of(HEAD + yaml);
        }
        if (yaml.matches("(?s)(drawing|print|cost):.*")) {
            return Optional.of(HEAD + yaml + "parts:\n" + BUSH + BEARING);
        }
        return Optional.of(HEAD + "parts:\n" + yaml.indent(2)).filter(unused -> yaml.matches("(?s)\\w+:\n  kind:.*"));
    }

    @Test
    void theDesignsInItPassTheirChecks() throws IOException {
        int checked = 0;
        for (ManualPage page : ManualPage.all()) {
            // The tutorial's file grows block by block, and ExamplesIT follows it.
            List<String> blocks = page.path().endsWith("tutorial.md") ? List.of() : page.blocks("yaml");
            for (String design :
                    blocks.stream().flatMap(yaml -> design(yaml).stream()).toList()) {
                Run run = Run.of("check", Files.writeString(folder.resolve("example.yaml"), design));
                assertEquals(0, run.exit(), page + "\n" + design + run.out() + run.err());
                checked++;
            }
        }
        assertTrue(checked >= 7, "only " + checked + " designs were found");
    }
}
