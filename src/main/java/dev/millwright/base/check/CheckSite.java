package dev.millwright.base.check;

import dev.millwright.base.geometry.Vec3;

/** Where a check found what it reports, so that the page can show the place. */
public sealed interface CheckSite {
    /** A point in the frame of the assembly. */
    record AssemblyPoint(Vec3 point) implements CheckSite {}

    /** A point in the own frame of the part that is the check's subject. */
    record PartPoint(Vec3 point) implements CheckSite {}

    /** A step of a shaft. */
    record ShaftStep(String part, String step) implements CheckSite {}
}
