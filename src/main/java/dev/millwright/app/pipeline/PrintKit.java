package dev.millwright.app.pipeline;

import dev.millwright.app.engine.DesignKeys;
import dev.millwright.app.engine.EvaluatedDesign;
import dev.millwright.app.engine.ParallelJobs;
import dev.millwright.app.engine.ProgressListener;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.base.check.Check;
import dev.millwright.base.geometry.PlacedInstance;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.util.Lazy;
import dev.millwright.kernel.mesh.Mesh;
import dev.millwright.manufacturing.printing.BuildPlate;
import dev.millwright.manufacturing.printing.PrintJob;
import dev.millwright.manufacturing.printing.PrintKeys;
import dev.millwright.manufacturing.printing.PrintSetup;
import dev.millwright.manufacturing.printing.PrintedPart;
import dev.millwright.manufacturing.printing.SeatClearance;
import dev.millwright.manufacturing.printing.SeatClearances;
import dev.millwright.model.part.Part;
import dev.millwright.output.mesh.StlWriter;
import dev.millwright.output.mesh.ThreeMfWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The print kit that a design's {@code print} section asks for. */
public final class PrintKit {
    private final String name;
    private final Optional<PrintSetup> setup;
    private final List<KitItem> lines = new ArrayList<>();

    /** One part of the kit, with its solid at the usual chord. */
    private record KitItem(PrintJob job, Lazy<PrintJob.PrintResult> usual) {
        Optional<PrintedPart> printed(double chord) {
            return (chord == Precision.CHORD ? usual.get() : job.run(chord)).printed();
        }
    }

    public PrintKit(EvaluatedDesign design, String name) {
        this.name = name;
        setup = design.design().find(DesignKeys.PRINT).map(PrintKeys::read);
        setup.ifPresent(given -> list(given, design.arrangement()));
    }

    /** The pieces of a composite part have no instances, and are printed within it. */
    private void list(PrintSetup given, Arrangement arrangement) {
        Map<String, List<SeatClearance>> plays = SeatClearances.of(arrangement, given);
        Map<String, Part> parts = new LinkedHashMap<>();
        arrangement.instances().forEach(each -> parts.putIfAbsent(each.part().name(), each.part()));
        for (Part part : parts.values().stream().filter(given::prints).toList()) {
            PrintJob job = new PrintJob(part, given, plays.getOrDefault(part.name(), List.of()));
            lines.add(new KitItem(job, new Lazy<>(() -> job.run(Precision.CHORD))));
        }
    }

    /** One for each part: it makes the solid, and gives its warnings. */
    public List<Supplier<List<Check>>> jobs() {
        return lines.stream()
                .<Supplier<List<Check>>>map(line -> () -> line.usual().get().warnings())
                .toList();
    }

    /** The solids of the selected parts. */
    public List<PrintedPart> kit(OutputSelection selection) {
        List<Supplier<Optional<PrintedPart>>> making = lines.stream()
                .filter(line -> selection.includes(line.job().part()))
                .<Supplier<Optional<PrintedPart>>>map(line -> () -> line.printed(selection.chord()))
                .toList();
        return ParallelJobs.runAll(making, "Meshing for print", ProgressListener.silent()).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    Map<String, Supplier<byte[]>> writers(OutputSelection selection) {
        Map<String, Supplier<byte[]>> writers = new LinkedHashMap<>();
        if (setup.isEmpty() || !(selection.has(OutputFormat.STL) || selection.has(OutputFormat.THREE_MF))) {
            return writers;
        }
        List<PrintedPart> kit = kit(selection);
        if (selection.has(OutputFormat.STL)) {
            kit.forEach(part -> writers.put("print/" + part.name() + ".stl", () -> StlWriter.bytes(part.mesh())));
        }
        List<BuildPlate> plates = selection.has(OutputFormat.THREE_MF)
                ? BuildPlate.pack(kit, setup.get().bed())
                : List.of();
        for (int i = 0; i < plates.size(); i++) {
            BuildPlate plate = plates.get(i);
            String file = i == 0 ? "print/plate.3mf" : "print/plate-" + (i + 1) + ".3mf";
            writers.put(file, () -> threeMf(plate));
        }
        return writers;
    }

    private byte[] threeMf(BuildPlate plate) {
        Map<String, Mesh> meshes = new HashMap<>();
        List<PlacedInstance> copies = new ArrayList<>();
        for (BuildPlate.PlacedCopy copy : plate.copies()) {
            String part = copy.part().name();
            meshes.put(part, copy.part().mesh());
            copies.add(new PlacedInstance(part, part, copy.place()));
        }
        return ThreeMfWriter.bytes(name, meshes, copies);
    }
}
