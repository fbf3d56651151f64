package dev.millwright.engine;

import dev.millwright.export.StlWriter;
import dev.millwright.export.ThreeMfWriter;
import dev.millwright.joint.Arrangement;
import dev.millwright.measure.Check;
import dev.millwright.part.Part;
import dev.millwright.print.Plate;
import dev.millwright.print.Play;
import dev.millwright.print.Plays;
import dev.millwright.print.PrintJob;
import dev.millwright.print.PrintKeys;
import dev.millwright.print.PrintSetup;
import dev.millwright.print.Printed;
import dev.millwright.solid.Solids;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The print kit that a design's {@code print} section asks for. */
final class PrintOrder {
    private final String name;
    private final Optional<PrintSetup> setup;
    private final List<Line> lines = new ArrayList<>();

    /** One part of the kit, with its solid at the usual chord. */
    private record Line(PrintJob job, Once<PrintJob.Result> usual) {
        Optional<Printed> printed(double chord) {
            return (chord == Solids.USUAL_CHORD ? usual.get() : job.run(chord)).printed();
        }
    }

    PrintOrder(Evaluation evaluation, String name) {
        this.name = name;
        setup = evaluation.design().find(DesignKeys.PRINT).map(PrintKeys::read);
        setup.ifPresent(given -> list(given, evaluation.arrangement()));
    }

    /** The pieces of a composite part have no instances, and are printed within it. */
    private void list(PrintSetup given, Arrangement arrangement) {
        Map<String, List<Play>> plays = Plays.of(arrangement, given);
        Map<String, Part> parts = new LinkedHashMap<>();
        arrangement.instances().forEach(each -> parts.putIfAbsent(each.part().name(), each.part()));
        for (Part part : parts.values().stream().filter(given::prints).toList()) {
            PrintJob job = new PrintJob(part, given, plays.getOrDefault(part.name(), List.of()));
            lines.add(new Line(job, new Once<>(() -> job.run(Solids.USUAL_CHORD))));
        }
    }

    /** One for each part: it makes the solid, and gives its warnings. */
    List<Supplier<List<Check>>> jobs() {
        return lines.stream()
                .<Supplier<List<Check>>>map(line -> () -> line.usual().get().warnings())
                .toList();
    }

    /** The solids of the selected parts. */
    List<Printed> kit(Selection selection) {
        List<Supplier<Optional<Printed>>> making = lines.stream()
                .filter(line -> selection.holds(line.job().part()))
                .<Supplier<Optional<Printed>>>map(line -> () -> line.printed(selection.chord()))
                .toList();
        return Workshop.each(making, "Meshing for print", Progress.silent()).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    Map<String, Supplier<byte[]>> writers(Selection selection) {
        Map<String, Supplier<byte[]>> writers = new LinkedHashMap<>();
        if (setup.isEmpty() || !(selection.has(Format.STL) || selection.has(Format.THREE_MF))) {
            return writers;
        }
        List<Printed> kit = kit(selection);
        if (selection.has(Format.STL)) {
            kit.forEach(part -> writers.put("print/" + part.name() + ".stl", () -> StlWriter.bytes(part.mesh())));
        }
        List<Plate> plates =
                selection.has(Format.THREE_MF) ? Plate.pack(kit, setup.get().bed()) : List.of();
        for (int i = 0; i < plates.size(); i++) {
            Plate plate = plates.get(i);
            String file = i == 0 ? "print/plate.3mf" : "print/plate-" + (i + 1) + ".3mf";
            writers.put(file, () -> ThreeMfWriter.bytes(name, plate));
        }
        return writers;
    }
}
