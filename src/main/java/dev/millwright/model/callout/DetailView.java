package dev.millwright.model.callout;

import dev.millwright.base.geometry.Vec2;
import java.util.List;

/**
 * A small feature that gets an enlarged detail.
 *
 * @param shapeKey equal for features so alike that one detail serves them all
 */
public record DetailView(String shapeKey, Vec2 centre, double radius, List<Callout> callouts) {}
