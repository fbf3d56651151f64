/**
 * What a build says about a design. A {@code CheckKind} gives a {@code Verdict}, which becomes a {@code Check} once it
 * has a subject; {@code Unchecked} names what was left out; and a {@code Refusal} rejects input, with a reason and a
 * remedy. It uses only {@code base.geometry}.
 *
 * <p>Code acts on a check's kind, status and {@code CheckSite}, and never on its message. A new check is a constant of
 * {@code BuiltInCheck}, unless it belongs to one calculation, which declares it as a {@code CalculationCheck}.
 */
package dev.millwright.base.check;
