/**
 * A sheet as SVG, for the viewer. It uses only {@code base}, {@code drawing.graphics}, the line types and {@code output.text}.
 */
package dev.millwright.output.svg;
