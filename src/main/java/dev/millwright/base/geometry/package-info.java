/** Internal. Quantities with units, toleranced sizes, check results, vectors and placements. */
package dev.millwright.base.geometry;
