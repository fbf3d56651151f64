package dev.millwright.model.body;

import dev.millwright.base.standards.ScrewThread;
import java.util.Optional;

/**
 * Holes square to the axis, as a pin or a set screw sees them.
 *
 * @param count of those that stand round one place
 * @param across whether each goes right across the part
 */
public record CrossHole(double z, int count, double diameter, Optional<ScrewThread> thread, boolean across) {}
