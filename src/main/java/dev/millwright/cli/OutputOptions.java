package dev.millwright.cli;

import dev.millwright.engine.Outcome;
import dev.millwright.engine.Selection;
import dev.millwright.engine.Source;
import dev.millwright.export.OutputFolder;
import dev.millwright.export.PdfWriter;
import dev.millwright.measure.Dimension;
import dev.millwright.measure.Quantity;
import dev.millwright.reader.Place;
import dev.millwright.report.Findings;
import dev.millwright.schema.ValueType;
import dev.millwright.solid.Solids;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Option;

/** The arguments that say what is written, and where. */
final class OutputOptions {
    private static final List<String> FORMATS = List.of("stl", "pdf");
    private static final ValueType.Amount CHORD = new ValueType.Amount(Dimension.LENGTH, 0.0005, 1);

    @Option(names = {"-o", "--output"}, paramLabel = "DIR", description = "The output folder; by default output/NAME.")
    String folder = "";

    @Option(names = "--only", split = ",", paramLabel = "FORMAT", description = "Writes only these of: stl, pdf.")
    List<String> only = new ArrayList<>();

    @Option(names = "--part", paramLabel = "NAME", description = "Writes only this part's files.")
    List<String> parts = new ArrayList<>();

    @Option(names = "--chord", paramLabel = "MM", description = "The accuracy of STL meshes; by default 0.01.")
    double chord = Solids.USUAL_CHORD;

    Selection selection() {
        List<String> formats = only.isEmpty() ? FORMATS : only.stream().map(format -> format.strip().toLowerCase(Locale.ROOT)).toList();
        for (String format : formats) {
            if (!FORMATS.contains(format)) {
                throw new Place("--only", 1, 1).fault("this release does not write '" + format + "'", "use stl or pdf");
            }
        }
        double checked = new Place("--chord", 1, 1).run(() -> CHORD.checked(Quantity.millimetres(chord).amount()));
        return new Selection(formats.contains("stl"), formats.contains("pdf"), List.copyOf(parts), checked);
    }

    /** Builds the design, writes its files and says which. */
    Findings build(Source source, boolean strict, PrintWriter out) {
        Selection selection = selection();
        if (selection.pdf()) {
            PdfWriter.warmUp();
        }
        Outcome outcome = new Outcome(source, strict);
        Map<String, byte[]> files = outcome.files(selection);
        Path path = new Place("-o", 1, 1).run(() -> {
            Path chosen = Source.path(folder.isEmpty() ? "output/" + source.name() : folder);
            new OutputFolder(chosen).write(files);
            return chosen;
        });
        out.println("Wrote " + files.size() + " files to " + path);
        Map<String, List<String>> byStem = new LinkedHashMap<>();
        files.keySet().forEach(name -> byStem
                .computeIfAbsent(name.contains("/") ? name.substring(0, name.lastIndexOf('.')) : "", unused -> new ArrayList<>())
                .add(name));
        byStem.values().forEach(names -> out.println("  " + String.join("  ", names)));
        return outcome.findings();
    }
}
