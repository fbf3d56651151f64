package dev.millwright.base.geometry;

/** One copy of a part in its place, as the writers of STEP, glTF and 3MF need it. The part goes by its name. */
public record PlacedInstance(String name, String part, Placement placement) {}
