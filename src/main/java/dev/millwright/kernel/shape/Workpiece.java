package dev.millwright.kernel.shape;

import java.util.List;

/** A part's exact form: a body, and what is cut from it or added to it in turn. */
public record Workpiece(Shape body, List<Shape> cuts) {}
