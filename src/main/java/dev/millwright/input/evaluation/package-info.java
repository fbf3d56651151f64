/** Internal. Reads a design file and evaluates it like a spreadsheet: each value once, when it is first needed. */
package dev.millwright.input.evaluation;
