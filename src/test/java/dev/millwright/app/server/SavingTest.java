package dev.millwright.app.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.DesignSchema;
import dev.millwright.app.engine.DesignSource;
import dev.millwright.base.check.Refusal;
import dev.millwright.model.part.PartKind;
import dev.millwright.model.part.PartKinds;
import dev.millwright.support.Designs;
import dev.millwright.support.LittleDrive;
import dev.millwright.support.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the live page writes, and what it leaves alone. */
class SavingTest {
    private static final String DESIGN = "# Mine\nmillwright: 1\nparams:\n  width: 10   # mm\n  depth: 20\n";
    private static final String WIDTH = "/value?file=main.yaml&key=params&key=width";

    @TempDir
    Path folder;

    private HttpTestClient serve(String text) throws IOException {
        Files.writeString(folder.resolve("main.yaml"), text);
        return new HttpTestClient(folder, Optional.of("main.yaml"));
    }

    private String stored() throws IOException {
        return Files.readString(folder.resolve("main.yaml"));
    }

    @Test
    void aSaveKeepsCommentsOrderLineEndsAndTheByteOrderMark() throws IOException {
        String windows = "\uFEFF" + DESIGN.replace("\n", "\r\n");
        try (HttpTestClient visitor = serve(windows)) {
            visitor.post(WIDTH, "Ø12 H7");
            assertEquals(windows, stored());
            assertEquals(200, visitor.post("/save", "").status());
        }
        assertEquals(windows.replace("10", "Ø12 H7"), stored());
        assertEquals(List.of("main.yaml"), List.copyOf(Run.contents(folder).keySet()));
    }

    @Test
    void aNewerEditOnTheDiskIsNeverOverwrittenEvenIfItsSizeAndTimeAreTheSame() throws IOException {
        try (HttpTestClient visitor = serve(DESIGN)) {
            visitor.post(WIDTH, "12");
            Path file = folder.resolve("main.yaml");
            FileTime time = Files.getLastModifiedTime(file);
            LittleDrive.edit(file, "20", "30");
            Files.setLastModifiedTime(file, time);
            HttpTestClient.Answer refused = visitor.post("/save", "");
            assertEquals(409, refused.status());
            Designs.assertHolds(refused.text(), "main.yaml has changed on the disk");
            assertEquals(DESIGN.replace("20", "30"), stored());
            assertTrue(visitor.await(news -> true).at("/files/0/conflict").asBoolean());

            visitor.post("/revert?file=main.yaml", "");
            visitor.post(WIDTH, "12");
            assertEquals(200, visitor.post("/save", "").status());
            assertEquals(DESIGN.replace("20", "30").replace("10", "12"), stored());
        }
    }

    @Test
    void textThatWasTypedOverAnOlderVersionIsNotSaved() throws IOException {
        try (HttpTestClient visitor = serve(DESIGN)) {
            String stamp = visitor.await(news -> true).at("/files/0/stamp").asString();
            LittleDrive.edit(folder.resolve("main.yaml"), "20", "300");
            visitor.await(news -> news.at("/values/depth").asString().equals("300"));
            visitor.post("/text?file=main.yaml&stamp=" + stamp, DESIGN + "# late\n");
            assertEquals(409, visitor.post("/save", "").status());
        }
        assertEquals(DESIGN.replace("20", "300"), stored());
    }

    @Test
    void aConflictInOneFileSavesNone() throws IOException {
        LittleDrive.copyTo(folder);
        Workspace files = Workspace.open(DesignFolder.of(folder), LittleDrive.MAIN);
        files.source();
        files.set(LittleDrive.MAIN, List.of("params", "teeth"), "21");
        files.set(LittleDrive.INCLUDED, List.of("parts", "wheel", "bore"), "18 H7");
        LittleDrive.edit(folder.resolve(LittleDrive.INCLUDED), "C45", "S235");
        Map<String, String> before = Run.contents(folder);
        assertThrows(Refusal.class, files::save);
        assertEquals(before, Run.contents(folder));
    }

    @Test
    void anIncludedFileThatIsMissingIsTakenUpWhenItComes() throws IOException {
        try (HttpTestClient visitor = serve(DESIGN + "include: more.yaml\n")) {
            JsonNode fault = visitor.await(news -> true).at("/faults/0");
            assertEquals(6, fault.path("line").asInt(), fault::toString);
            Files.writeString(folder.resolve("more.yaml"), "params: {area: width * depth}\n");
            JsonNode news = visitor.await(all -> all.path("faults").isEmpty());
            assertEquals("200", news.at("/values/area").asString());
        }
    }

    @Test
    void theZipHoldsWhatABuildWritesAfterAnyChanges() throws IOException {
        Path file = LittleDrive.copyTo(folder);
        Map<String, String> zipped = new TreeMap<>();
        try (HttpTestClient visitor = new HttpTestClient(folder, Optional.of(LittleDrive.MAIN))) {
            visitor.await(news -> news.has("report"));
            visitor.post("/value?file=drive.yaml&key=params&key=teeth", "23");
            visitor.post("/value?file=drive.yaml&key=name", "Renamed");
            visitor.post("/save", "");
            ZipInputStream zip = new ZipInputStream(
                    new ByteArrayInputStream(visitor.get("/folder.zip").body()));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                zipped.put(entry.getName(), HexFormat.of().formatHex(zip.readAllBytes()));
            }
        }
        assertEquals(0, Run.of("build", file, "-o", folder.resolve("out/drive")).exit());
        Map<String, String> built = Run.contents(folder.resolve("out"));
        built.remove("drive/.millwright-files");
        assertEquals(built.keySet(), zipped.keySet());
        built.forEach((name, bytes) -> assertTrue(bytes.equals(zipped.get(name)), name));
    }

    @Test
    void theGalleryCopiesATemplateWithItsIncludedFilesBesideWhatIsThere() throws IOException {
        Files.writeString(folder.resolve("angle-head.yaml"), DESIGN);
        Workspace copy = Gallery.copy(DesignFolder.of(folder), "angle-head");
        assertFalse(Files.exists(folder.resolve(copy.file())));
        copy.save();
        assertEquals(DESIGN, Files.readString(folder.resolve("angle-head.yaml")));
        assertEquals(
                DesignSource.template("angle-head").files().size(),
                DesignSource.open(folder.resolve("angle-head-2.yaml")).files().size());
        assertEquals(
                -1,
                Files.mismatch(Path.of("templates/angle-head/body.yaml"), folder.resolve("angle-head-2/body.yaml")));
        assertEquals(DesignSchema.text(), Files.readString(folder.resolve(DesignSchema.FILE)));
    }

    @Test
    void everyKindInTheGalleryOpensAsADesignWithAForm() {
        for (PartKind kind :
                PartKinds.all().stream().filter(each -> !each.needsOthers()).toList()) {
            Workspace copy = Gallery.copy(DesignFolder.of(folder), kind.name());
            assertTrue(copy.source().root().find("parts").isPresent(), kind.name());
            Designs.assertHolds(
                    DesignForm.of(copy.texts()).orElseThrow().compact(), "\"kind\":\"" + kind.name() + "\"");
        }
    }

    @Test
    void anEditFitsARestartedServerUnlessTheDiskHasChanged() throws IOException {
        String edit;
        try (HttpTestClient visitor = serve(DESIGN)) {
            visitor.post(WIDTH, "12");
            visitor.post("/save", "");
            edit = "/text?file=main.yaml&stamp="
                    + visitor.await(news -> true).at("/files/0/stamp").asString();
        }
        try (HttpTestClient visitor = new HttpTestClient(folder, Optional.of("main.yaml"))) {
            visitor.post(edit, DESIGN + "# one\n");
            assertEquals(200, visitor.post("/save", "").status());
            // Typing that went on during the save still bears the older stamp.
            visitor.post(edit, DESIGN + "# one, two\n");
            assertEquals(200, visitor.post("/save", "").status());
        }
        try (HttpTestClient visitor = new HttpTestClient(folder, Optional.of("main.yaml"))) {
            visitor.post(edit, DESIGN + "# three\n");
            assertEquals(409, visitor.post("/save", "").status());
        }
        assertEquals(DESIGN + "# one, two\n", stored());
    }

    @Test
    void noFileOfAnEarlierBuildIsGivenForADesignThatCannotBeBuilt() throws IOException {
        try (HttpTestClient visitor = serve(DESIGN)) {
            assertEquals(200, visitor.get("/files/report.json").status());
            visitor.post(WIDTH, "1 kg + 1 mm");
            assertEquals(409, visitor.get("/files/report.json").status());
            assertEquals(409, visitor.get("/folder.zip").status());
            visitor.post(WIDTH, "12");
            assertEquals(200, visitor.get("/folder.zip").status());
        }
    }
}
