package dev.millwright.assembly.joint;

import java.util.List;

/** Something that places parts against each other. */
public sealed interface Joint permits Fit, GearMesh, FaceContact, Bolting, InsertJoint, WrapJoint, SlotJoint {
    String name();

    /** The parts whose sheets are stamped if it fails. */
    List<String> parts();

    /** How many times it occurs, each time with the next instances of its parts. */
    int repeat();
}
