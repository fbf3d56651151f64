package dev.millwright.solid;

/** The exact surface that a triangle stands for, and the feature that made it. */
public record Skin(Surface surface, String feature) {}
