package dev.millwright.engine;

import dev.millwright.body.Body;
import dev.millwright.callout.Definition;
import dev.millwright.drawing.PartDrawing;
import dev.millwright.drawing.SheetStyle;
import dev.millwright.drawing.SheetWords;
import dev.millwright.gearing.Toothing;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.page.PackedMesh;
import dev.millwright.page.Sheets;
import dev.millwright.part.Part;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Workpiece;
import dev.millwright.solid.Solid;
import dev.millwright.standards.Material;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The solids and sheets that one build leaves for the next, keyed by the values that they depend on. */
public final class Memory {
    /** For a single build, which caches nothing. */
    static final Memory NONE = new Memory(false);

    private final boolean keeps;
    private final Memo<Form, Solid> solids = new Memo<>();
    private final Memo<Solid, PackedMesh> meshes = new Memo<>();
    private final Memo<Sheet, PartDrawing> drawings = new Memo<>();
    private final Memo<Shown, Sheets> pictures = new Memo<>();
    private volatile Map<String, Integer> choices = Map.of();

    /** A workpiece as a value. Its tooth spaces hold functions, which never compare equal, so its teeth stand for them. */
    private record Form(Workpiece plain, List<Gash> gashes) {
        static Form of(Body body, Workpiece workpiece) {
            if (!(workpiece.body() instanceof Shape.Toothed toothed)
                    || toothed.gashings().size() != body.toothings().size()) {
                return new Form(workpiece, List.of());
            }
            List<Interval> stretches =
                    toothed.gashings().stream().map(Shape.Gashing::stretch).toList();
            return new Form(
                    new Workpiece(new Shape.Toothed(toothed.profile(), List.of()), workpiece.cuts()),
                    body.toothings().stream()
                            .map(mounted -> new Gash(mounted.name(), mounted.teeth(), mounted.frame(), stretches))
                            .toList());
        }
    }

    private record Gash(String name, Toothing teeth, Placement frame, List<Interval> stretches) {}

    private record Sheet(
            Form form, Optional<Material> material, Definition definition, SheetWords words, SheetStyle style) {}

    /** A drawing is known by its identity, since comparing all of its ink would take as long as writing it. */
    private record Shown(PartDrawing drawing, boolean forManufacture) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(Object other) {
            return other instanceof Shown shown && shown.drawing == drawing && shown.forManufacture == forManufacture;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(drawing);
        }
    }

    public Memory() {
        this(true);
    }

    private Memory(boolean keeps) {
        this.keeps = keeps;
    }

    /** How many solids it has meshed so far. */
    public int solidsMade() {
        return solids.made();
    }

    /** How many parts' drawings it has made so far. */
    public int drawingsMade() {
        return drawings.made();
    }

    /** Where the last search for each {@code auto} ended. */
    Map<String, Integer> choices() {
        return choices;
    }

    void keep(Map<String, Integer> latest) {
        choices = latest;
    }

    /** Forgets what nothing has asked for since the last time. */
    void prune() {
        List.of(solids, meshes, drawings, pictures).forEach(Memo::prune);
    }

    /** The body's solid or its blank's, at the usual chord. */
    Solid solid(Body body, Workpiece workpiece, Supplier<Solid> meshing) {
        return keeps ? solids.get(Form.of(body, workpiece), meshing) : meshing.get();
    }

    PackedMesh packed(Solid solid) {
        return keeps ? meshes.get(solid, () -> PackedMesh.of(solid)) : PackedMesh.of(solid);
    }

    PartDrawing drawing(
            Part part, Definition definition, SheetWords words, SheetStyle style, Supplier<PartDrawing> drawing) {
        if (!keeps) {
            return drawing.get();
        }
        Form form = Form.of(part.body(), part.body().workpiece());
        return drawings.get(new Sheet(form, part.material(), definition, words, style), drawing);
    }

    /** A part's drawing as the page shows it; an assembly's has no part's name. */
    Sheets sheets(String part, PartDrawing drawing, boolean forManufacture) {
        Supplier<Sheets> writing = () -> Sheets.of(drawing.title(), part, drawing.pages(forManufacture));
        return keeps ? pictures.get(new Shown(drawing, forManufacture), writing) : writing.get();
    }
}
