/** Internal. Parts that lie flat on XY: so far, racks. */
package dev.millwright.flat;
