package dev.millwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    /** The packages in the order of the architecture page's table. */
    private static List<String> layers() throws IOException {
        return Pattern.compile("(?m)^\\| `([a-z]+)` \\|")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .map(row -> "dev.millwright." + row.group(1))
                .toList();
    }

    @Test
    void thePageListsEveryPackage() throws IOException {
        assertEquals(
                CLASSES.stream().map(each -> each.getPackageName()).collect(Collectors.toSet()), Set.copyOf(layers()));
    }

    @Test
    void eachPackageUsesOnlyThoseAboveIt() throws IOException {
        List<String> layers = layers();
        for (int i = 0; i < layers.size() - 1; i++) {
            String[] below = layers.subList(i + 1, layers.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .check(CLASSES);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "solid, eu.mihosoft..",
        "export, org.apache.pdfbox.pdmodel..",
        "reader, org.snakeyaml..",
        "export, com.fasterxml..",
        "cli, org.apache.commons.cli.."
    })
    void onePackageSeesEachLibrary(String owner, String library) {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.millwright." + owner)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }
}
