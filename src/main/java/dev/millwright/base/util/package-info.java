/** Lazy values and lists. It knows nothing of machines, and uses no other package. */
package dev.millwright.base.util;
