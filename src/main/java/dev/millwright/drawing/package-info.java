/** Turns what a part must say into sheets. It uses {@code assembly} and the groups before it. */
package dev.millwright.drawing;
