package dev.millwright.kernel.mesh;

/** The exact surface that a triangle stands for, and the feature that made it. */
public record FaceTag(Surface surface, String feature) {}
