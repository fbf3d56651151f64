/**
 * Calculations that belong to no machine element: the designer's own condition ({@code UserCheck}) and {@code ToleranceTransfer}.
 * It uses only {@code base} and {@code model.calculation}.
 */
package dev.millwright.analysis.general;
