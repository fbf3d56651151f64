/**
 * Marks on paper, in mm from the lower left: {@code Ink} on a {@code Layer} of a {@code Page}, the {@code Label}s and
 * tables that are made of it, and the metrics of the one font ({@code Typeface}). Nothing here knows a file format. It
 * uses {@code base}, and the line types of {@code model.callout}.
 */
package dev.millwright.drawing.graphics;
