package dev.millwright.assembly.joint;

import dev.millwright.base.geometry.Vec3;
import java.util.List;

/**
 * One step in putting a machine together.
 *
 * @param instances what is put on, by their numbers; several have been put together before
 * @param onto an instance that is there already, and that they are joined to
 * @param moves the straight moves that bring them into place, in order
 */
public record AssemblyStep(List<Integer> instances, int onto, List<Vec3> moves) {}
