/**
 * What a kind of calculation is ({@code CalcKind}), and one in a design ({@code Calculation}). The kinds that make
 * teeth are here too ({@code GearPair}, {@code BevelPair}, {@code WormPair}), since parts take their teeth from them,
 * and so are the two that need no machine: {@code UserCheck} and {@code ToleranceTransfer}. It uses {@code base} and
 * {@code model.gear}.
 */
package dev.millwright.model.calculation;
