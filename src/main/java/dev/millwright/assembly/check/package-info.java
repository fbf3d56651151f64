/** Internal. Checks on the placed solids: seats, clearances at the limits, motion, what holds each part, and the order of assembly. */
package dev.millwright.assembly.check;
