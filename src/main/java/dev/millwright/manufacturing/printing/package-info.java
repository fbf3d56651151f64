/**
 * The print kit: each part's solid with the printer's allowances and real threads, lying on the bed, and packed on
 * plates. It uses {@code base}, {@code kernel}, {@code model} and the joints.
 *
 * <p>A {@code PrintJob} meshes its part at full size with each allowance divided by the scale, and then scales it.
 *
 * <ol>
 *   <li>The body widens its keyways and slots, and thins its teeth.
 *   <li>{@code AllowanceOffsetter} moves every round wall of every turned shape along its radius, by the allowance and
 *       by the play of its fits ({@code SeatClearances}). It cuts each thread back to a core at its roots. It reads
 *       shapes and seats, so a new kind of part needs no print code.
 *   <li>The workpiece is meshed as any other.
 *   <li>{@code ThreadMesher} cuts each core's facets along the helices of the thread's corners, and moves the points
 *       along their radii. The core's border stays, and the ridge falls to it at 45°, so the mesh stays closed without
 *       a boolean.
 *   <li>{@code PrintOrientation} chooses one of six ways up. {@code FirstLayerChamfer} cuts the mesh off at the
 *       chamfer's height, and closes it with a smaller bottom face.
 * </ol>
 */
package dev.millwright.manufacturing.printing;
