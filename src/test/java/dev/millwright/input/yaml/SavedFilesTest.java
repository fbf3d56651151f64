package dev.millwright.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Named.named;

import dev.millwright.support.Designs;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What editors and word processors do to a file or a command changes nothing in its result. */
class SavedFilesTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static final String MAIN = """
            millwright: 1
            name: "Größe: 2, left"
            include: 'more parts.yaml'
            drawing: {general_tolerance: ISO 2768-mK}
            params:
              d: "max(20, 18)"
              angle: 12°22'30"
              cold: -20 °C
              play: auto(-0.2, 0.1)
            calcs:
              loose: {kind: check, condition: play - 0.05 > 0}
            parts:
              pin:
                kind: shaft
                existing: true
                material: GJL-250
                steps:
                  - {diameter: "Ø20 -0.020/-0.041", length: 1 1/8"}
                  - {thread: 1/2"-13 UNC, length: d - 5}
            """;

    private static final String INCLUDED = """
            parts:
              plate:
                kind: plate
                existing: true
                length: 2"
                width: '30 ±0.1'
                thickness: 8
                pockets: {size: [10, 10], at: [25, 15], depth: 2, from: -z}
                lengths: {from: -x, to: +x, length: 50.8 0/-0.254}
            """;

    @TempDir
    Path folder;

    private static String curled(String text, String doubled, String single) {
        return text.replaceAll("(?<=: )\"(.*?)\"", doubled.charAt(0) + "$1" + doubled.charAt(1))
                .replaceAll("(?<=: )'(.*?)'", single.charAt(0) + "$1" + single.charAt(1))
                .replace('"', doubled.charAt(1))
                .replace('\'', single.charAt(1));
    }

    private static String wordProcessed(String text) {
        return curled(text, "“”", "‘’").replace('-', '–').replace(' ', '\u00A0').replace("\n", "\r\n");
    }

    private static Named<Function<String, byte[]>> way(String name, Function<String, byte[]> saving) {
        return named(name, saving);
    }

    static Stream<Named<Function<String, byte[]>>> ways() {
        return Stream.of(
                way("UTF-8 with a mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                way("UTF-16 without a mark", text -> text.getBytes(UTF_16BE)),
                way("UTF-16", text -> text.getBytes(UTF_16)),
                way("Notepad's Unicode", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
                way("Windows-1252", text -> text.getBytes(WESTERN)),
                way("English quotes", text -> curled(text, "“”", "‘’").getBytes(UTF_8)),
                way("German quotes", text -> curled(text, "„“", "‚‘").getBytes(UTF_8)),
                way("Swedish quotes", text -> curled(text, "””", "’’").getBytes(UTF_8)),
                way("the minus", text -> text.replace('-', '−').getBytes(UTF_8)),
                way("narrow spaces", text -> text.replace(' ', '\u202F').getBytes(UTF_8)),
                way("all at once", text -> wordProcessed(text).getBytes(UTF_8)),
                way("all at once in Windows-1252", text -> wordProcessed(text).getBytes(WESTERN)));
    }

    private Path save(Path place, Function<String, byte[]> saving) throws IOException {
        Files.createDirectories(place);
        Files.write(place.resolve("more parts.yaml"), saving.apply(INCLUDED));
        return Files.write(place.resolve("pivot.yaml"), saving.apply(MAIN));
    }

    private Path clean() throws IOException {
        return save(folder.resolve("clean"), text -> text.getBytes(UTF_8));
    }

    private static void assertSame(Run clean, Run pasted) {
        assertEquals(0, clean.exit(), clean.toString());
        assertEquals(clean, pasted);
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aDesignAndWhatItIncludesGiveTheCleanReport(Function<String, byte[]> saving) throws IOException {
        assertSame(
                Run.of("check", clean(), "--json"), Run.of("check", save(folder.resolve("saved"), saving), "--json"));
    }

    @Test
    void spacesAndAccentsInPathsChangeNoFile() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "this locale has no accents in file names");
        Path accented = save(folder.resolve("Mes pièces (été)"), text -> text.getBytes(UTF_8));
        Path out = folder.resolve("Ausgabe für Jörg");
        assertEquals(0, Run.of("build", clean(), "-o", folder.resolve("out")).exit());
        assertEquals(0, Run.of("build", accented, "-o", out).exit());
        assertEquals(Run.contents(folder.resolve("out")), Run.contents(out));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d=30 - 5                             | d=30\u00A0−\u00A05
            d=30 - 5                             | d=“30 – 5”
            cold=-5                              | cold=−5
            angle=10°30'                         | angle=10°30’
            plate.pockets.at=["min(20, 30)", 15] | plate.pockets.at=[“min(20, 30)”,\u00A015]
            """)
    void aPastedSettingGivesTheCleanReport(String typed, String pasted) throws IOException {
        assertSame(
                Run.of("check", clean(), "--json", "--set", typed),
                Run.of("check", clean(), "--json", "--set", pasted));
    }

    @Test
    void makeAndFitTakePastedSizes() throws IOException {
        Path typed = folder.resolve("typed");
        Path pasted = folder.resolve("pasted");
        assertEquals(
                0,
                Run.of("make", "pin", "diameter=10 0/-0.1", "length=1\"", "-o", typed)
                        .exit());
        assertEquals(
                0,
                Run.of("make", "pin", "diameter=“10 0/−0.1”", "length=1”", "-o", pasted)
                        .exit());
        assertEquals(Run.contents(typed), Run.contents(pasted));
        assertSame(Run.of("fit", "25 H7/g6"), Run.of("fit", "“25\u00A0H7/g6”"));
        assertSame(Run.of("fit", "25.4 H7"), Run.of("fit", "1”", "H7"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Stamp “A” – don’t paint        | Stamp “A” – don’t paint
            “A” is the datum               | “A” is the datum
            “A” and “B”                    | “A” and “B”
            “1” and “2”                    | “1” and “2”
            Stamp x, “A”, or “B”           | Stamp x, “A”, or “B”
            "Stamp, “A”, here"             | Stamp, “A”, here
            “Stamp “A”: here” # “so”       | Stamp “A”: here
            ‘Don’t paint, oil’             | Don’t paint, oil
            “C:\\work”                      | “C:\\work”
            >⏎  – first⏎  “second”         | – first “second”
            “A”⏎  is the datum             | “A” is the datum
            &a “x, y”                      | x, y
            """)
    void freeTextStaysAsTyped(String typed, String read) {
        byte[] file = ("note: " + typed.replace('⏎', '\n') + "\n").getBytes(UTF_8);
        YamlNode.YamlMap root = (YamlNode.YamlMap) YamlReader.read("a.yaml", file);
        assertEquals(read, ((YamlNode.YamlScalar) root.find("note").orElseThrow()).text());
    }

    @Test
    void aSheetPrintsNotesAndAMaterialsNameAsTyped() {
        List<String> texts =
                Designs.texts(Designs.part("kind: pin, diameter: 5, length: 9, notes: [Stamp “A” – 2’ deep]"), "p");
        Designs.assertHolds(String.join("\n", texts), "Stamp “A” – 2’ deep");
        String material = Designs.part("kind: pin, diameter: 5, length: 9, material: {base: C45, name: Smith’s – A}")
                .findings()
                .items()
                .get(0)
                .part()
                .material()
                .orElseThrow()
                .grade();
        assertEquals("Smith’s – A", material);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ```yaml⏎name: a⏎```   | Markdown
            name: "C:\\Users\\u    | not valid YAML
            name: "a\\u           | names no character
            """)
    void whatComesAlongWithPastedTextIsNamed(String text, String cause) {
        byte[] file = text.replace('⏎', '\n').getBytes(UTF_8);
        InputFaults faults = assertThrows(InputFaults.class, () -> YamlReader.read("a.yaml", file));
        Designs.assertHolds(faults.getMessage(), "a.yaml:1:", cause);
    }

    @Test
    void anEncodingThatCannotBeToldIsRefused() {
        byte[] cyrillic = "millwright: 1\nname: Вал\n".getBytes(Charset.forName("windows-1251"));
        InputFaults faults = assertThrows(InputFaults.class, () -> YamlReader.read("a.yaml", cyrillic));
        assertEquals(List.of("a.yaml:2:1: the file's encoding is not UTF-8, save it as UTF-8"), faults.lines());
    }

    /** Detectors that go by the frequency of letters take this for Latin-1, and print 20 Â°C. */
    @Test
    void oneSignAmongMuchEnglishStaysUtf8() {
        String text = "# the length of the shaft and the diameter of the bearing\n".repeat(20) + "cold: 20 °C\n";
        assertEquals(text, FileText.decode("a.yaml", text.getBytes(UTF_8)));
        assertEquals(text, FileText.decode("a.yaml", text.getBytes(WESTERN)));
    }

    /** The words are as a shell hands them over, parted here by semicolons. */
    @ParameterizedTest
    @ValueSource(strings = {"make;bushing;bore=“20;H7”", "check;reducer;--set;„power=5;kW“", "fit;‘25;H7/g6’"})
    void aValueThatTheShellHasSplitAtCurlyQuotesIsRefusedWithTheQuotedForm(String words) {
        Run run = Run.of((Object[]) words.split(";", -1));
        assertEquals(2, run.exit());
        Designs.assertHolds(run.err(), "curly", "bore=\"20 H7\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            params:⏎→a: 1             | 3
            params:⏎  a: 1⏎→b: 2      | 4
            params:⏎  a: 1⏎  →b: 2    | 4
            notes:⏎→- “one”           | 3
            """)
    void aTabAsIndentationIsNamedWithItsLine(String sections, int line) {
        InputFaults faults = assertThrows(
                InputFaults.class, () -> Designs.of(sections.replace('⏎', '\n').replace('→', '\t')));
        Designs.assertHolds(faults.getMessage(), "test.yaml:" + line + ":", "a tab", "use spaces");
    }

    @ParameterizedTest
    @CsvSource({
        "con, true",
        "AUX, true",
        "Nul, true",
        "prn, true",
        "com1, true",
        "LPT9, true",
        "cone, false",
        "com10, false"
    })
    void aNameThatWindowsKeepsForADeviceWarns(String name, boolean kept) {
        assertEquals(
                kept ? List.of("warn file_name " + name) : List.of(),
                Designs.doubts(Designs.of("parts:\n  " + name + ": {kind: dowel, designation: 5x20}")));
    }

    @Test
    void namesThatDifferOnlyInCaseAreRefusedInAnyAlphabet() {
        InputFaults faults = assertThrows(InputFaults.class, () -> Designs.of("""
                parts:
                  écrou: {kind: dowel, designation: 5x20}
                  Écrou: {kind: dowel, designation: 5x20}
                """));
        Designs.assertHolds(faults.getMessage(), "test.yaml:4:", "'écrou' already names", "letter case");
    }
}
