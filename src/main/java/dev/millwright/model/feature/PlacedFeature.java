package dev.millwright.model.feature;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.kernel.shape.FeatureId;
import dev.millwright.kernel.shape.Shape;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.ViewLine;
import dev.millwright.model.face.NamedFace;
import java.util.List;

/**
 * Something that is cut into a body at one or more places, in any direction. It knows nothing of the body's form, so
 * every body takes it, and its solid, faces, callout and machining all follow from what it says here.
 */
public interface PlacedFeature {
    FeatureId id();

    /** One for each copy, on the face that the tool enters. Each z points into the material, and all are parallel. */
    List<Placement> frames();

    /** How far it reaches from each frame's axis on that face. */
    double mouthRadius();

    /** What it removes. */
    List<Shape> cuts(SizeOffsets offsets);

    /** What joints and tolerances can name on it. */
    List<NamedFace> faces();

    /** What a leader to it says of its form and sizes. */
    List<CalloutText> words();

    /** Its conventional lines in a view that looks into one copy, whose axis is at this point. */
    List<ViewLine> linesEndOn(Vec2 centre);

    /** What the process planner must know of it. */
    MachiningFeature machining();
}
