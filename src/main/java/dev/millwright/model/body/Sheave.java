package dev.millwright.model.body;

import dev.millwright.base.geometry.Interval;

/**
 * What a chain or a belt runs on.
 *
 * @param section the chain's number or the belt's section
 * @param diameter the pitch or datum diameter
 * @param track the z that the chain or the belts take
 * @param rows the chain's strands, or the grooves
 */
public record Sheave(String section, double diameter, Interval track, int rows) {}
