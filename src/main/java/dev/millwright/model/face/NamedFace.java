package dev.millwright.model.face;

import dev.millwright.kernel.shape.FaceId;

/** A face that a design file can name, with its exact place and size. The members of a pattern share one identity. */
public sealed interface NamedFace permits PlanarFace, Seat, BoltHole, Slideway, PlacedTeeth {
    FaceId id();
}
