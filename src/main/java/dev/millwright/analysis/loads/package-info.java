/**
 * The loads that cutting and rolling make ({@code CuttingForces}, {@code FlatRolling}), and the speeds, torques and
 * powers of the drive behind them ({@code DriveTrain}). It uses {@code base}, {@code model} and
 * {@code assembly.machine}.
 */
package dev.millwright.analysis.loads;
