/** Internal. Composes a part's views into sheets, and proves each sheet complete, legible and true. */
package dev.millwright.drawing.sheet;
