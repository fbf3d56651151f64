package dev.millwright.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.support.Designs;
import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bad input exits 2, names its place and cause, and leaves the output folder as it was. */
class BadInputTest {
    @TempDir
    static Path folder;

    private static Map<String, String> before;

    @BeforeAll
    static void buildSomethingFirst() throws IOException {
        assertEquals(
                0,
                Run.of("make", "pin", "diameter=5", "length=20", "-o", folder.resolve("out"))
                        .exit());
        before = Run.contents(folder.resolve("out"));
    }

    private static void assertRefused(String sections, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.yaml"), "millwright: 1\n" + sections + "\n");
        Run run = Run.of("build", file, "-o", folder.resolve("out"));
        assertEquals(2, run.exit(), run.toString());
        assertTrue(run.err().lines().allMatch(line -> line.matches(".*bad\\.yaml:[2-9]:\\d+: .+, .+")), run.err());
        Designs.assertHolds(run.err(), cause);
        assertEquals(before, Run.contents(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bore: 22, steps: [{diameter: 30, length: 9}, {diameter: 20, length: 9}]  | leaves no wall
            bore: 11, steps: [{thread: M12, length: 9}]                              | leaves no wall
            steps: [{diameter: 30, length: 20, keyway: {length: 25}}]                | which is 20 long
            bore: 24, steps: [{diameter: 30, length: 40, keyway: {length: 25}}]      | the wall only 3 thick
            bore: {diameter: 25, keyway: auto}, steps: [{diameter: 30, length: 40}]  | break through the wall
            steps: [{diameter: 30, length: 40, keyways: [auto, {angle: 10}]}]        | runs into another
            steps: [{diameter: 30, lenght: 20}]                                      | did you mean 'length'?
            steps: [{diameter: 30, length: 20, length: 21}]                          | given twice
            steps: [{diameter: 30 kg, length: 20}]                                   | a mass where a length
            steps: [{diameter: 30 H7, length: 20}]                                   | hole class
            steps: [{diameter: 25 q7, length: 20}]                                   | q7
            steps: [{diameter: -3, length: 20}]                                      | out of range
            steps: [{diameter: auto k6, length: 20}]                                 | nothing here can size
            steps: [{diameter: ceil(d, 5) h9, length: 20}]                           | put the whole value in quotes
            bore: 12,5, steps: [{diameter: 30, length: 20}]                          | use a point (12.5)
            chamfer: [0,3, 0], steps: [{diameter: 30, length: 20}]                   | use a point (0.3)
            chamfer: 16, steps: [{diameter: 30, length: 50}]                         | the face beside it
            fillet: 3, steps: [{diameter: 30, length: 9}, {diameter: 28, length: 9}] | the face beside it
            steps: [{diameter: 30, length: 9, fillet: 1}]                            | no inside corner
            steps: [{diameter: 30, length: 9, thread_length: 5}]                     | has no effect
            steps: [{diameter: 30.3, length: 30, ring_groove: 5}]                    | no standard ring
            steps: [{name: a, diameter: 9, length: 9}, {name: a, diameter: 8, length: 9}] | already names
            steps: [{diameter: 30, length: 9}], bores: {diameter: 5, depth: 12}      | runs past the far face
            steps: [{diameter: 50, length: 9}], bolt_circles: {diameter: 46, count: 4, hole: 6} | break into
            steps: [{diameter: 20, length: 30, holes: [17.5, {diameter: 17.5, angle: 90}]}] | into pieces
            steps: [{diameter: 9, length: 9 ±0.1}, {diameter: 8, length: 9 ±0.1}], lengths: {from: start, to: end, length: 18 ±0.1} | already follows
            material: unobtainium, steps: [{diameter: 9, length: 9}]                 | not a known material
            steps: []                                                                | no steps
            """)
    void impossibleShafts(String keys, String cause) throws IOException {
        assertRefused("parts:\n  p: {kind: shaft, " + keys + "}", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            params: {a: b + 1, b: c, c: 2 * a}                          | cycle: a → b → c → a
            parts: {p: {kind: pin, diameter: 5, length: p.mass / 1 g}}  | cycle
            parts: {../p: {kind: pin, diameter: 5, length: 9}}          | cannot be a name
            parts: {/tmp/p: {kind: pin, diameter: 5, length: 9}}        | cannot be a name
            parts: {p: {kind: pin, diameter: 5, length: 9}, P: {kind: pin, diameter: 5, length: 9}} | already names
            parts: {p: {kind: bush}}                                    | is not a kind
            parts: {p: {kind: bushing, bore: 20 h7, outside: 30, length: 9}} | shaft class
            name: #40                                                   | for a comment
            part: {}                                                    | did you mean 'parts'?
            joints: {j: {hole: a.bore, shaft: b.seat}}                  | 'a' is not a part
            stacks: {s: {add: [40 -0.02]}}                              | ambiguous
            variants: {big: {size: 3}}                                  | neither a param nor a key
            params: {a: [1, 2}                                          | not valid YAML
            """)
    void wrongFiles(String sections, String cause) throws IOException {
        assertRefused(sections, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "build",
                "build absent.yaml",
                "bild x",
                "build live-centre --set nothing=1",
                "build live-centre --variant x",
                "build live-centre --only gif",
                "build live-centre --chord 0",
                "make pin diameter=5 length=9 --colour",
                "make pin diameter",
                "fit 25",
                "fit 25 H7/H8",
                "new x",
                "kinds x"
            })
    void wrongCommands(String line) {
        Run run = Run.of((Object[]) line.split(" "));
        assertEquals(2, run.exit(), run.toString());
        assertTrue(run.err().matches("\\S+:\\d+:\\d+: .+\\R"), run.err());
    }
}
