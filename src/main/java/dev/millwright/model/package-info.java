/** The exact description of each part, from which all else is derived. It uses {@code base} and {@code kernel}. */
package dev.millwright.model;
