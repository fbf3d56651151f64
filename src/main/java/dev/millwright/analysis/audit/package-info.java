/**
 * What no single calculation sees: whether torque has a way through the machine ({@code TorquePaths}), whether the
 * ratings of a train agree ({@code TrainLoads}), and what nothing has rated ({@code UnratedParts}).
 * {@code MachineAudit} runs them all. It may use the rest of {@code analysis}, and what that uses.
 */
package dev.millwright.analysis.audit;
