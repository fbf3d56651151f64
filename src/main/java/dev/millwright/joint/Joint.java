package dev.millwright.joint;

import java.util.List;

/** Something that places parts against each other. */
public sealed interface Joint permits Fit, GearMesh, Contact, Bolting, Insert, Wrap, Riding {
    String name();

    /** The parts whose sheets its failure marks. */
    List<String> parts();

    /** How many times it is made, each time with the next instances. */
    int repeat();
}
