/**
 * The exact geometry of each kind of teeth ({@code Toothing}), how two run together ({@code Meshing}), and what a gear
 * shop needs to know ({@code GearDataTable}). Teeth give their shape as a {@code ToothSpace}, and make no mesh. It uses
 * {@code base}, {@code kernel.shape} and {@code model.callout}.
 */
package dev.millwright.model.gear;
