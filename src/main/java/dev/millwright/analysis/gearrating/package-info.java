/**
 * The forces in a gear mesh ({@code MeshForces}), what the teeth can carry ({@code IsoRating}, {@code AgmaRating},
 * {@code LewisRating}, {@code WormRating}), and the choice of a pair for a duty ({@code GearDesign}). It uses
 * {@code analysis.elements} and what that uses.
 */
package dev.millwright.analysis.gearrating;
