/** Internal. The kinds of part, each a short preset over a body, and what every part has besides its form. */
package dev.millwright.model.part;
