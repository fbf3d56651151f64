/**
 * Internal. How a kind declares its keys, units, defaults and outputs. Reading, error messages and the
 * {@code kinds} command all come from these declarations.
 */
package dev.millwright.base.schema;
