package dev.millwright.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link Warm}, and then cuts the same parts with plain booleans: {@code mvn -Pbenchmark -Dquick test}. */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) throws RunnerException, IOException {
        List<String> lines = new ArrayList<>();
        for (RunResult result : new Runner(new OptionsBuilder().include("Warm").build()).run()) {
            String part = result.getParams().getParam("part");
            lines.add(String.format(
                    Locale.ROOT,
                    "%-44s %6.1f ms ±%5.1f   %s",
                    part,
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError(),
                    part.contains("=") ? "" : "plain JCSG: " + booleans(part)));
        }
        lines.forEach(System.out::println);
    }

    private static String booleans(String part) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, "-Xmx4g", "-cp", classes, Booleans.class.getName(), part)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
