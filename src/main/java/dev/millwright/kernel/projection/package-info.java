/**
 * Draws solids in a plane: views, sections and cutting outlines. It uses {@code base}, {@code kernel.shape} and
 * {@code kernel.mesh}.
 *
 * <p>In a {@code Projection}, the mesh decides what is visible, and the exact surfaces decide where it lies.
 * {@code HiddenLineRemover} tests each edge and each outline of a curved face against the triangles that face away from
 * the viewer ({@code Occluders}). Faces that blend into each other show no edge. {@code CurveFit} fits what is left to
 * lines and arcs within 0.0001 mm, and what fits neither stays a curve through exact points. {@code PlaneSection} adds
 * the outline of a cut. {@code MultiSolidView} traces an assembly solid by solid, against the triangles of them all.
 *
 * <p>A {@code Silhouette} is a solid's shadow along z, as closed loops of {@code BulgeArc}s. The rims of the upward
 * faces are split where they meet ({@code ArcNoder}), and {@code WindingOverlay} keeps the border of what they wind
 * round. {@code Kerf} offsets the loops, and removes the overlaps in the same way. JTS could do this only for straight
 * sides.
 */
package dev.millwright.kernel.projection;
