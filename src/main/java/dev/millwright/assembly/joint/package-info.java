/** Internal. Fits and stacks, worked out at their limits, and the placement that follows from the fits. */
package dev.millwright.assembly.joint;
