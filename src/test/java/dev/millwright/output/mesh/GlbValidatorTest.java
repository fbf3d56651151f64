package dev.millwright.output.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.OutputFormat;
import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.support.Designs;
import dev.millwright.support.Outside;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Khronos's validator reads assembly.glb. */
class GlbValidatorTest {
    /** Where .ci/run installs it. */
    private static final Path VALIDATOR = Path.of("target/gltf/node_modules/gltf-validator");

    private static final String SCRIPT = """
            const [validator, ...files] = process.argv.slice(1);
            (async () => {
                for (const file of files) {
                    const bytes = new Uint8Array(require("fs").readFileSync(file));
                    const {issues, info} = await require(validator).validateBytes(bytes);
                    const codes = issues.messages.filter((message) => message.severity < 2).map((message) => message.code);
                    console.log(`${issues.numErrors} errors, ${issues.numWarnings} warnings, ${info?.drawCallCount} meshes ${codes}`.trim());
                }
            })();
            """;

    @TempDir
    private Path folder;

    private List<String> verdicts(List<byte[]> files) throws Exception {
        Outside.require(Files.isDirectory(VALIDATOR), "gltf-validator");
        List<Object> command = new ArrayList<>(List.of("node", "-e", SCRIPT, VALIDATOR.toAbsolutePath()));
        for (int i = 0; i < files.size(); i++) {
            command.add(Files.write(folder.resolve(i + ".glb"), files.get(i)));
        }
        return Outside.read(command.toArray()).lines().toList();
    }

    private static byte[] glb(String up) {
        return Designs.of("name: Öl \"1\"\nup: " + up + """

                        parts:
                          base: {kind: block, existing: true, length: 40, width: 30, thickness: 20}
                          gear: {kind: gear, existing: true, quantity: 2, teeth: {count: 18, module: 1, face_width: 4}}
                        joints:
                          one: {place: gear.1, on: base, at: [5, 6, 20], angle: 17.3}
                          two: {place: gear.2, on: base, at: [40, 6, 10], axis: +x, angle: 101}
                        """)
                .files(OutputSelection.of(OutputFormat.GLB))
                .get("assembly.glb");
    }

    @Test
    void itFindsNothingInASoundFileAndAFaultInASpoiltOne() throws Exception {
        List<byte[]> files = new ArrayList<>(
                Stream.of("+y", "-y", "+z", "-x").map(GlbValidatorTest::glb).toList());
        files.add(new String(files.get(0), StandardCharsets.ISO_8859_1)
                .replace("\"max\":[40.0,", "\"max\":[30.0,")
                .getBytes(StandardCharsets.ISO_8859_1));
        List<String> verdicts = verdicts(files);
        assertEquals(Collections.nCopies(4, "0 errors, 0 warnings, 2 meshes"), verdicts.subList(0, 4));
        Designs.assertHolds(verdicts.get(4), "ACCESSOR_MAX_MISMATCH");
    }
}
