/** The forces in a gear mesh, what the teeth can carry, and the choice of a pair for a duty. */
package dev.millwright.analysis.gearrating;
