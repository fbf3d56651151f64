package dev.millwright.callout;

import dev.millwright.measure.Vec2;
import java.util.List;

/**
 * A small feature that gets an enlarged detail.
 *
 * @param likeness equal for features so alike that one detail serves them all
 */
public record Closeup(String likeness, Vec2 centre, double radius, List<Callout> callouts) {}
