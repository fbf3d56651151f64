/**
 * The kinds of {@code Joint}, each with its keys and its own checks, and where they put the parts
 * ({@code Arrangement}). {@code FitInService} and {@code ToleranceStack} work sizes out at their limits. It uses
 * {@code base}, {@code kernel.shape} and {@code model}, and needs no solids.
 *
 * <p>{@code PartPlacer} starts with each instance in a group of its own. A joint between two groups moves one to the
 * other. A joint within a group closes a loop: it may turn what is still free, and otherwise checks that the parts
 * already lie as it needs them. {@code JointOrder} makes the result independent of the order of the joints in the file.
 */
package dev.millwright.assembly.joint;
