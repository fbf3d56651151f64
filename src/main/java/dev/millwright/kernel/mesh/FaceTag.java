package dev.millwright.kernel.mesh;

import dev.millwright.kernel.shape.FeatureId;

/** The exact surface that a triangle stands for, and the feature that made it. */
public record FaceTag(Surface surface, FeatureId feature) {}
