/** Internal. Pages of lines, arcs and text, in mm of paper from the lower left. Nothing here knows a file format. */
package dev.millwright.drawing.graphics;
