/** Internal. A table of sizes: one variant of a design in each row, and a summary of them. */
package dev.millwright.app.batch;
