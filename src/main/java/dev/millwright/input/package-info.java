/** Reads a design file and evaluates its expressions. It uses {@code base}, and knows no kind of part. */
package dev.millwright.input;
