/** Internal. Parts that are bought by designation, as envelopes with their own tolerances. */
package dev.millwright.model.bought;
