/**
 * Evaluates a design file like a spreadsheet. It uses {@code base} and {@code input.yaml}, and knows no kind of part.
 *
 * <p>{@code IncludeMerger} joins the files into one tree, and {@code Overrides} applies variants and settings to it. {@code NodeFields}
 * then reads each key as its declared type. An expression finds the names that it uses in the {@code NameScope}.
 *
 * <p>Each key is a {@code LazyCell}: it is computed when it is first needed, and then remembered. So values may name each
 * other in any order, and a cycle is reported as a list of single values. An output, such as a step's length, is
 * computed from as few keys as possible, so that naming it makes no false cycle. Every key is evaluated in the end, and
 * all faults are reported together.
 *
 * <p>{@code DependencyTracker} records the names and the {@code AutoChoice}s that each cell depends on. A trial of another
 * candidate invalidates those cells and no others. The same dependencies decide which sheets are stamped when a
 * calculation fails.
 *
 * <p>A calculation often sizes the parts that it asks about. If a fact that is read through {@code Fields.settled} turns out
 * to depend on its own reader, the tracker gives a first guess, and the design is evaluated again until guess and fact
 * agree.
 */
package dev.millwright.input.evaluation;
