/**
 * Arithmetic, and methods of calculation. It uses only the other packages of {@code base}.
 *
 * <p>{@code ExpressionParser} reads both a design file's expressions and a method's formulae into a {@code Term}. {@code MathOperation}
 * is their one table of functions, and {@code Relation} holds their comparisons.
 *
 * <p>A {@code CalcMethod}, written with a {@code MethodBuilder}, is a list of symbol definitions and criteria. {@code SolutionPlan} picks
 * the definitions that the given keys allow, a {@code Worksheet} evaluates them, and {@code WorkingWriter} sets them out as
 * {@code ShownWorking}. So the formula that a report prints is the one that was evaluated.
 */
package dev.millwright.base.formula;
