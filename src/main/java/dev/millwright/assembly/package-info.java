/** Internal. Checks on the placed solids: overlaps, at rest and in motion, bearing seats, and the way to each seat. */
package dev.millwright.assembly;
