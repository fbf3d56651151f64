/**
 * Parts that are bought by designation ({@code Catalogue}), as envelopes with their own tolerances. It uses {@code
 * model.body} and {@code model.calculation}.
 */
package dev.millwright.model.bought;
