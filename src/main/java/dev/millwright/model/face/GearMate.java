package dev.millwright.model.face;

import dev.millwright.model.gear.Meshing;
import dev.millwright.model.gear.Toothing;

/**
 * What a toothing runs with.
 *
 * @param label the other part's name and drawing number
 */
public record GearMate(String label, Toothing mate, Meshing meshing) {}
