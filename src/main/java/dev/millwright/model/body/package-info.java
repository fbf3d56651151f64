/** Internal. What every form of part offers to solids, sheets and joints. */
package dev.millwright.model.body;
