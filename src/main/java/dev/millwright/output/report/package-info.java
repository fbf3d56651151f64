/** Internal. What a build found, and the pages of its report. */
package dev.millwright.output.report;
