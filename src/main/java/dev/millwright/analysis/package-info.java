/** The calculations that size and rate parts. It uses {@code assembly} and the groups before it. */
package dev.millwright.analysis;
