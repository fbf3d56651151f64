/** Geometry, units, checks, keys, standard tables and formulae. It uses no other group. */
package dev.millwright.base;
