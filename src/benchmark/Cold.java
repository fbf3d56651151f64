import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times whole builds from cold, through the launcher. From the project's root: {@code java src/benchmark/Cold.java}. */
public final class Cold {
    private static final int RUNS = Integer.getInteger("runs", 21);
    private static final String FOLDER = "src/test/resources/designs/";

    /** Each is a design and then any options; it is built, unless "check" goes before it. */
    private static final List<String> DESIGNS = List.of(
            FOLDER + "gear.yaml --only stl",
            FOLDER + "large-helical.yaml --only stl",
            FOLDER + "bevel-pair.yaml --only stl",
            FOLDER + "worm-set.yaml --only stl",
            FOLDER + "shaft.yaml --only stl",
            FOLDER + "shaft.yaml",
            "templates/live-centre.yaml",
            "check live-centre",
            "countershaft",
            "worm-set",
            "reducer",
            "rolling-mill",
            "angle-head",
            "boring-machine",
            "machining-unit");

    private Cold() {}

    /** One build's wall time in seconds, and its peak resident memory in MB where Linux reports it. */
    private record Sample(double seconds, long megabytes) {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String design : arguments.length == 0 ? DESIGNS : List.of(arguments)) {
            // The first run may build the jar and its class archive, and is not counted.
            build(design);
            List<Double> seconds = new ArrayList<>();
            long peak = 0;
            for (int run = 0; run < RUNS; run++) {
                Sample sample = build(design);
                seconds.add(sample.seconds());
                peak = Math.max(peak, sample.megabytes());
            }
            Collections.sort(seconds);
            System.out.printf(
                    Locale.ROOT,
                    "%s: median %.2f s (%.2f to %.2f, %d runs), peak %d MB resident%n",
                    design,
                    seconds.get(RUNS / 2),
                    seconds.get(0),
                    seconds.get(RUNS - 1),
                    RUNS,
                    peak);
        }
    }

    private static Sample build(String design) throws IOException, InterruptedException {
        long start = System.nanoTime();
        List<String> command = new ArrayList<>(List.of("./millwright"));
        if (!design.startsWith("check ")) {
            command.addAll(List.of("build", "-o", "target/benchmark"));
        }
        command.addAll(List.of(design.split(" (?=--)|(?<=--only|^check) ")));
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, resident(process.pid()));
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException(design + " did not build");
        }
        return new Sample((System.nanoTime() - start) / 1e9, peak);
    }

    private static long resident(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }
}
