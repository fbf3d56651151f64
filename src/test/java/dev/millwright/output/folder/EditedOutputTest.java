package dev.millwright.output.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.millwright.support.Designs;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands keep what a user has changed in their output, and say where. */
class EditedOutputTest {
    @TempDir
    Path folder;

    private Path design;
    private Path out;

    @BeforeEach
    void write() throws IOException {
        out = folder.resolve("out");
        design = Files.writeString(folder.resolve("pivot.yaml"), """
                millwright: 1
                params: {d: 20}
                parts:
                  bush: {kind: bushing, material: CuSn12, bore: (d) H7, outside: 26.5, length: 30.5}
                """);
    }

    private String build(String option, Object value) {
        Run run = Run.of("build", design, "-o", out, "--only", "dxf", option, value);
        assertEquals(0, run.exit(), run.err());
        return run.out();
    }

    private void edit(String... names) throws IOException {
        for (String name : names) {
            Files.writeString(out.resolve(name), "my " + name);
        }
    }

    @Test
    void aRebuildKeepsAnEditedSheetAndPartsList() throws IOException {
        build("--set", "d=20");
        assertFalse(build("--set", "d=22").contains("edited"));
        edit("parts/bush.dxf", "bom.csv");
        String said = build("--set", "d=21");
        for (String name : List.of("parts/bush.dxf", "bom.csv")) {
            Path kept = out.resolve("edited/1").resolve(name);
            assertEquals("my " + name, Files.readString(kept));
            Designs.assertHolds(said, out.resolve(name) + " to " + kept);
        }
        Designs.assertHolds(Files.readString(out.resolve("parts/bush.dxf")), "21.021");
    }

    @Test
    void aFamilyKeepsEditsOfItsSummaryOfItsRowsAndOfARowThatHasGone() throws IOException {
        Path both = Files.writeString(folder.resolve("both.csv"), "name,d\nsmall,18\nlarge,20\n");
        Path one = Files.writeString(folder.resolve("one.csv"), "name,d\nsmall,19\n");
        build("--table", both);
        edit("summary.csv", "small/bom.csv", "large/bom.csv");
        Designs.assertHolds(
                build("--table", one),
                "to " + out.resolve("edited/1/summary.csv"),
                "to " + out.resolve("small/edited/1/bom.csv"),
                "Left your edited " + out.resolve("large/bom.csv"));
        assertEquals("my summary.csv", Files.readString(out.resolve("edited/1/summary.csv")));
        assertEquals("my small/bom.csv", Files.readString(out.resolve("small/edited/1/bom.csv")));
        assertFalse(Files.exists(out.resolve("large/parts/bush.dxf")));

        build("--table", both);
        assertEquals("my large/bom.csv", Files.readString(out.resolve("large/edited/1/bom.csv")));
    }
}
