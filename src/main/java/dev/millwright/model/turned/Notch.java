package dev.millwright.model.turned;

import dev.millwright.base.geometry.Interval;

/**
 * A place where a turned body's stress is raised, in mm.
 *
 * @param words what and where it is, for a report
 * @param stretch the z over which it lies
 * @param diameter at its root
 * @param beside the larger diameter next to it, or the size of a hole
 * @param radius at its root; zero where the design leaves it sharp
 */
public record Notch(
        Notch.NotchKind kind,
        String words,
        String step,
        Interval stretch,
        double diameter,
        double beside,
        double radius) {
    /** The forms that have a stress concentration factor of their own. */
    public enum NotchKind {
        SHOULDER,
        GROOVE,
        KEYWAY,
        HOLE,
        THREAD,
        TEETH,
        FLAT
    }
}
