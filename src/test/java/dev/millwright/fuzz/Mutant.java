package dev.millwright.fuzz;

import dev.millwright.support.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** A specimen with a few mistakes in its files or on its command line. The seed decides them all. */
record Mutant(Specimen specimen, Map<String, String> files, List<String> options) {
    private static final int MOST_MISTAKES = 3;
    private static final List<List<String>> OPTIONS = List.of(
            List.of("--sizes", "mid"),
            List.of("--chord", "1"),
            List.of("--kerf", "0.3"),
            List.of("--kerf", "10"),
            List.of("--strict"),
            List.of("--set", "print={}"),
            List.of("--set", "print.scale=1:5"),
            List.of("--set", "drawing.units=inch"));

    static Mutant of(Specimen.Stock stock, int seed) {
        // Neighbouring seeds would give Random much the same first draws.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Specimen specimen = stock.draw(random);
        Map<String, String> files = new LinkedHashMap<>(specimen.files());
        List<String> options = new ArrayList<>();
        int mistakes = random.nextBoolean() ? 1 : 1 + random.nextInt(MOST_MISTAKES);
        for (int i = 0; i < mistakes; i++) {
            String path = pick(random, List.copyOf(files.keySet()));
            String text = files.getOrDefault(path, "");
            switch (random.nextInt(10)) {
                case 0 -> files.put(path, Slips.inText(text, random));
                case 1, 2, 3, 4, 5 -> files.put(path, Slips.inValue(text, random));
                default ->
                    Extremes.setting(text, random).ifPresent(setting -> options.addAll(List.of("--set", setting)));
            }
        }
        if (random.nextInt(3) == 0) {
            options.addAll(pick(random, OPTIONS));
        }
        return new Mutant(specimen, files, options);
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Saves it in the folder, and builds it into {@code out} there. */
    Run build(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.write(path, file.getValue().getBytes(StandardCharsets.UTF_8));
        }
        List<Object> line = new ArrayList<>(
                List.of("build", folder.resolve(Specimen.MAIN), "-o", folder.resolve("out"), "--debug"));
        line.addAll(options);
        return Run.of(line.toArray());
    }

    /** Its specimen, its options and the lines that are new. */
    @Override
    public String toString() {
        String sound = String.join("\n", specimen.files().values());
        return specimen.name() + " " + options + "\n"
                + files.values().stream()
                        .flatMap(String::lines)
                        .filter(line -> sound.lines().noneMatch(line::equals))
                        .collect(Collectors.joining("\n"));
    }
}
