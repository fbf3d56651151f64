package dev.millwright.model.face;

import dev.millwright.base.geometry.Placement;
import dev.millwright.base.util.Lists;
import dev.millwright.kernel.shape.FaceId;
import java.util.ArrayList;
import java.util.List;

/** All the named faces of one part, in its own frame. */
public record FaceRegister(List<NamedFace> faces) {
    public FaceRegister {
        faces = List.copyOf(faces);
    }

    /** The faces of one type, in the order of the design file. */
    public <T extends NamedFace> List<T> all(Class<T> type) {
        return Lists.ofType(faces, type);
    }

    /** The face of one type that a design file calls so, or all the members of a pattern. */
    public <T extends NamedFace> List<T> named(Class<T> type, String path) {
        return all(type).stream().filter(face -> face.id().path().equals(path)).toList();
    }

    /** What a design file can call the faces of one type. */
    public List<String> paths(Class<? extends NamedFace> type) {
        return all(type).stream().map(face -> face.id().path()).distinct().toList();
    }

    public FaceRegister with(List<? extends NamedFace> more) {
        return new FaceRegister(Lists.concat(faces, more));
    }

    /**
     * The faces that a piece gives a composite part. A piece that is cut away leaves its seats alone, inside out.
     *
     * @param frame the piece's, within the whole
     */
    public List<NamedFace> asPiece(String piece, Placement frame, boolean cutAway) {
        List<NamedFace> placed = new ArrayList<>();
        for (NamedFace face : cutAway ? all(Seat.class) : faces) {
            FaceId id = face.id().within(piece);
            if (face instanceof Seat seat) {
                placed.add(seat.placed(id, frame, cutAway));
            } else if (face instanceof PlanarFace plane) {
                placed.add(plane.placed(id, frame));
            } else if (face instanceof BoltHole hole) {
                placed.add(hole.placed(id, frame));
            } else if (face instanceof Slideway slot) {
                placed.add(slot.placed(id, frame));
            }
        }
        return placed;
    }
}
