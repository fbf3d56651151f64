/** How each part is machined or printed. It uses {@code drawing} and the groups before it, but no analysis. */
package dev.millwright.manufacturing;
