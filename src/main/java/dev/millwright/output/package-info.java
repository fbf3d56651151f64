/** One writer for each format, the reports and the page. It uses the groups before it, but no input or analysis. */
package dev.millwright.output;
