/**
 * The kinds of part ({@code PartKinds}), each a short preset over a body, and what every {@code Part} has besides its
 * form. It may use the whole model.
 */
package dev.millwright.model.part;
