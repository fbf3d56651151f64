package dev.millwright.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.support.Outside;
import dev.millwright.support.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands, typed into a shell in an empty folder. */
class ExamplesIT {
    /** What would not end, would build Millwright again, or takes long and has a test of its own. */
    private static final Pattern LEFT_OUT = Pattern.compile("^(mvn|unzip|git|docs/images/make) ?|ln -s|millwright serve"
            + "|src/benchmark|millwright (build|check) (angle-head|rolling-mill|boring-machine|machining-unit)");

    /** A block that follows a line such as "Save this as `sizes.csv`:" is that file. */
    private static final Pattern FILE = Pattern.compile("`([\\w-]+\\.(?:yaml|csv))`[^`]*:$");

    private static final List<String> LINKS = List.of("millwright", "templates", "examples", "target");

    @TempDir
    Path folder;

    @BeforeEach
    void linkToTheCheckout() throws IOException {
        for (String name : LINKS) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
    }

    /** JUnit would remove them too, but with a warning for each. */
    @AfterEach
    void unlink() throws IOException {
        for (String name : LINKS) {
            Files.delete(folder.resolve(name));
        }
    }

    private Run type(String command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        String java = Path.of(System.getProperty("java.home"), "bin").toString();
        environment.put("PATH", String.join(File.pathSeparator, folder.toString(), java, environment.get("PATH")));
        environment.put("HOME", folder.toString());
        return Outside.run(builder);
    }

    /** Each command must print just what follows it, and exit as that says. */
    private void replay(String session) throws IOException, InterruptedException {
        for (String step : session.substring("$ ".length()).split("(?m)^\\$ ", -1)) {
            String command = step.substring(0, step.indexOf('\n'));
            String printed = step.substring(command.length() + 1);
            int exit = printed.matches("(?s)\\S+:\\d+:\\d+: .*") ? 2 : printed.matches("(?s)(.*\n)?fail: .*") ? 1 : 0;
            assertEquals(new Run(exit, printed, ""), type(command), command);
        }
    }

    static List<ManualPage> pagesWithCommands() throws IOException {
        return ManualPage.all().stream()
                .filter(page -> !page.path().endsWith("tutorial.md"))
                .filter(page -> !page.blocks("console").isEmpty()
                        || page.blocks("sh").stream()
                                .anyMatch(block -> !commands(block).isEmpty()))
                .toList();
    }

    private static List<String> commands(String block) {
        return block.replace("\\\n", " ")
                .lines()
                .filter(line -> !line.isBlank() && !LEFT_OUT.matcher(line).find())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void theCommandsOfAPageRunInTurn(ManualPage page) throws Exception {
        for (ManualPage.Block block : page.blocks()) {
            Matcher file = FILE.matcher(block.lead());
            if (block.language().matches("yaml|csv") && file.find()) {
                Files.writeString(folder.resolve(file.group(1)), block.text());
            }
        }
        for (ManualPage.Block block : page.blocks()) {
            if (block.language().equals("console")) {
                replay(block.text());
            }
            for (String command : commands(block.language().equals("sh") ? block.text() : "")) {
                Run run = type(command);
                assertEquals(0, run.exit(), page + ": " + command + "\n" + run.out());
            }
        }
    }

    @Test
    void theTutorialPrintsWhatItQuotesAndEndsWithTheExample() throws Exception {
        Path design = Files.createFile(folder.resolve("drive.yaml"));
        for (ManualPage.Block block : ManualPage.named("tutorial.md").blocks()) {
            switch (block.language()) {
                case "yaml" -> Files.writeString(design, block.text(), StandardOpenOption.APPEND);
                case "diff" ->
                    Files.writeString(
                            design, Files.readString(design).replace(side(block.text(), "-"), side(block.text(), "+")));
                case "console" -> replay(block.text());
                default -> assertEquals(List.of(), commands(block.text()), "a command whose output is not quoted");
            }
        }
        assertEquals(Files.readString(Path.of("examples/drive.yaml")), Files.readString(design));
    }

    private static String side(String diff, String sign) {
        return diff.lines()
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void theJavaPageQuotesTheExampleAndItsSnippetRuns() throws Exception {
        List<String> blocks = ManualPage.named("java.md").blocks("java");
        assertEquals(List.of(Files.readString(Path.of("examples/Gear.java")), blocks.get(1)), blocks);
        Files.writeString(
                folder.resolve("pivot.yaml"),
                ManualPage.named("design-file.md").blocks("yaml").get(0));
        Files.writeString(folder.resolve("Snippet.java"), """
                import dev.millwright.design.*;
                import java.nio.file.Path;
                class Snippet {
                    public static void main(String[] arguments) {
                        %s
                        System.out.print(play);
                    }
                }
                """.formatted(blocks.get(1)));
        Run run = type("java -XX:TieredStopAtLevel=1 -cp target/millwright.jar Snippet.java");
        assertEquals(0, run.exit(), run.out());
        // 25 H7 is up to +0.021, and 25 f7 down to -0.041.
        assertEquals(0.062, Double.parseDouble(run.out()), 1e-9);
        assertTrue(Files.exists(folder.resolve("output/pivot/parts/pin.pdf")));
    }
}
