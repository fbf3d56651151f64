/**
 * Turns a solid into its exact boundary, the {@code Brep} that a STEP file holds. The mesh says which faces meet, and
 * the exact surfaces say where. It uses {@code base}, {@code kernel.shape} and {@code kernel.mesh}.
 *
 * <ol>
 *   <li>{@code EdgeTracer} puts each vertex on all the surfaces that meet there, gives each edge a curve, and joins the
 *       edges into loops. {@code SurfaceIntersection} gives a line or a conic where the edge is one, and fits a
 *       B-spline otherwise.
 *   <li>{@code FlankGeometry} fits the edges and the B-spline surface of each flank of one tooth, within 0.002 mm, and
 *       turns them for the other teeth.
 *   <li>{@code SeamBuilder} gives each face that goes right round its axis a seam, so that no reader has to add one.
 *   <li>{@code BrepBuilder} gathers the faces into shells. It measures the gap between each edge and its faces, and
 *       looks for edges that touch where they should not ({@code PinchPoint}, {@code DegenerateVertices}).
 * </ol>
 *
 * <p>Where faces all but touch, the mesh may join them otherwise than the surfaces do. The workpiece is then meshed
 * again, up to three times and more finely. A flaw that stays, and that CAD programs would reject, is refused with its
 * place.
 */
package dev.millwright.kernel.brep;
