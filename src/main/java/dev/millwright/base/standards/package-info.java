/**
 * Internal. Look-ups in the standard tables. The tables are CSV resources of this package, and
 * {@code docs/standards.md} gives the source and standing of each.
 */
package dev.millwright.base.standards;
