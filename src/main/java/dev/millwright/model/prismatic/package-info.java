/**
 * Plates, blocks, stands, housings, welded frames, composites and racks. A block is an {@code ExtrusionStack}:
 * outlines along the three axes that are added or cut in turn, and then drilled. {@code BlockSheet} finds the views
 * that show each face. It uses {@code model.body} and {@code model.calculation}.
 */
package dev.millwright.model.prismatic;
