/**
 * The turned body. {@code TurnedReader} reads steps and bores, {@code ProfileBuilder} cuts edges and grooves into
 * their half section, and each {@code TurnedFeature} gives its own shapes, notch, machining and callouts. {@code
 * TurnedSheet} gathers the callouts, and keeps those that give each size once. It uses {@code model.body} and {@code
 * model.calculation}.
 */
package dev.millwright.model.turned;
