/** Internal. Any solid seen from any side or cut on any plane, as true lines and arcs with the hidden ones removed. */
package dev.millwright.kernel.projection;
