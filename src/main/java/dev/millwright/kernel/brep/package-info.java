/** Internal. Exact boundaries of solids: faces on true surfaces, edges on true curves. */
package dev.millwright.kernel.brep;
