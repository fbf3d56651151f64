/** Internal. Puts one view on paper at one scale, and finds a clear place for each of its callouts. */
package dev.millwright.drawing.layout;
