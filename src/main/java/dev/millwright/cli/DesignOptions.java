package dev.millwright.cli;

import dev.millwright.engine.Source;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a design and change it. */
final class DesignOptions {
    @Parameters(paramLabel = "FILE", description = "A design file, or a template's name.")
    String file = "";

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Sets a param, or any dotted key.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--variant", paramLabel = "NAME", description = "Applies one of the file's variants, before any --set.")
    List<String> variants = new ArrayList<>();

    @Option(names = "--strict", description = "Counts warnings as failures.")
    boolean strict;

    Source source() {
        Source source = Source.open(file);
        for (String variant : variants) {
            source = source.variant(variant);
        }
        for (String setting : settings) {
            source = source.set(setting);
        }
        return source;
    }
}
