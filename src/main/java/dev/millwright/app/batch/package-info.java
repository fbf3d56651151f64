/**
 * One variant of a design for each row of a {@code SizeTable}, and a {@code BatchSummary} of them. Of {@code app}, it uses only
 * {@code app.engine}.
 */
package dev.millwright.app.batch;
