/** Internal. The kinds of calculation: their keys, their outputs, and how the keys give the geometry. */
package dev.millwright.model.calculation;
