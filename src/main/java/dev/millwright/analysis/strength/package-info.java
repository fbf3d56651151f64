/**
 * Stresses, deflections and fatigue of shafts ({@code ShaftCheck}, {@code ShaftDiameter}), beams, columns, stands and
 * welds. {@code BeamSolver} solves any beam, and {@code Fatigue} rates any round section. It uses {@code base},
 * {@code kernel.shape}, {@code model}, {@code assembly.joint} and {@code assembly.machine}.
 */
package dev.millwright.analysis.strength;
