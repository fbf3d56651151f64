/**
 * Values with units and tolerances: a {@code Quantity} has a {@code Dimension} and is typed in a {@code Unit}, and a {@code Size} is a length
 * with its {@code Tolerance}. It uses only {@code base.geometry} and {@code base.check}.
 */
package dev.millwright.base.units;
