package dev.millwright.body;

import dev.millwright.gearing.Meshing;
import dev.millwright.gearing.Toothing;

/**
 * What a toothing runs with.
 *
 * @param label the other part's name and drawing number
 */
public record Mating(String label, Toothing mate, Meshing meshing) {}
