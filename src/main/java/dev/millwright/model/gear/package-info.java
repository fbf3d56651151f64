/** Internal. The exact geometry of each family of teeth, how a pair runs, and what a gear shop needs to know of it. */
package dev.millwright.model.gear;
