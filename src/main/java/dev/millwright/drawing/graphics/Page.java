package dev.millwright.drawing.graphics;

import java.util.List;

/**
 * One page, in mm.
 *
 * @param bookmark what a list of pages calls it, or nothing if it continues the page before
 */
public record Page(double width, double height, String bookmark, List<Ink> ink) {}
