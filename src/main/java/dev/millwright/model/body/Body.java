package dev.millwright.model.body;

import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.shape.Workpiece;
import dev.millwright.model.callout.SheetContent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A part's exact description, from which its solid, its sheet and its joints all follow. */
public interface Body {
    Workpiece workpiece();

    /** The same at other sizes than the nominal. A part that is bought has no others. */
    default Workpiece workpiece(SizeOffsets sizing) {
        return workpiece();
    }

    /** What its views show, if that is simpler: a gear is drawn as its blank (ISO 2203). */
    default Optional<Workpiece> drawnBlank() {
        return Optional.empty();
    }

    /**
     * What the sheet must say.
     *
     * @param named the lengths that stacks name, which are dimensioned directly
     * @param matings what its teeth run with, by their names
     */
    SheetContent sheetContent(Set<String> named, Map<String, List<GearMate>> matings);

    default List<PlacedTeeth> toothings() {
        return List.of();
    }

    /** Its threads that are no seats for fits, such as those of set screws. */
    default List<PlacedThread> otherThreads() {
        return List.of();
    }

    /** The flat faces that a joint can name. */
    default Map<String, PlanarFace> faces() {
        return Map.of();
    }

    /** The patterns of holes that a joint can name. */
    default Map<String, List<BoltHole>> holes() {
        return Map.of();
    }

    /** The slots that a joint can name. */
    default Map<String, List<Slideway>> slots() {
        return Map.of();
    }

    /** The lengths that its sheet gives directly because the file asks, or because they space precise bores. */
    default List<PlaneDistance> spacings() {
        return List.of();
    }

    /** The depths that its sheet gives in words. */
    default List<PlaneDistance> depths() {
        return List.of();
    }

    /** Itself as a block that slides in a slot, if it is a rectangle. */
    default Optional<Slideway> slider() {
        return Optional.empty();
    }

    /** Whether the sheet gives the size of this name just as the file does, once a stack names it. */
    boolean dimensionsDirectly(String name);

    /** What of the part rests on tables with one source or none, unless the file overrides it. */
    default List<String> unconfirmed() {
        return List.of();
    }

    /** The thickness of the stock, on which a material's strength depends. */
    double stockThickness();

    /** The diameter of the bar that would cool as slowly as its thickest metal; zero where that is not known. */
    default double rulingSection() {
        return 0;
    }

    /** How far the part reaches along a unit direction of its own frame, at the most. */
    double reach(Vec3 direction);

    /** The least corner of its box for minus one, and the greatest for one. */
    default Vec3 corner(int sense) {
        return new Vec3(reach(Vec3.X.times(sense)), reach(Vec3.Y.times(sense)), reach(Vec3.Z.times(sense)))
                .times(sense);
    }
}
