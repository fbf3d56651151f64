/**
 * Composes the views of a part or an assembly into sheets ({@code SheetComposer}), and checks that each is complete,
 * legible and true ({@code SelfChecks}). It uses {@code drawing.layout}, {@code model} and {@code assembly}.
 */
package dev.millwright.drawing.sheet;
