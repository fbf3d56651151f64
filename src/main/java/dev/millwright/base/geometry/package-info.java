/**
 * Numbers and geometry that know nothing of machines: vectors, frames ({@code Placement}), intervals, boxes, plane
 * curves and polygons, the spatial index ({@code BoxTree}), root finding, the number formatter ({@code Numbers}) and
 * the tolerances by which numbers are compared ({@code Precision}). It uses no other package.
 */
package dev.millwright.base.geometry;
