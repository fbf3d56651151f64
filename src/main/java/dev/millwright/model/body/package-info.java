/**
 * {@code Body}, the one interface through which the rest of the program sees a part's form, with the plain data that
 * it gives: {@code AxialForm} for what lies along its axis, and {@code Machining} for what must be cut. It uses {@code
 * model.feature} and {@code model.face}.
 */
package dev.millwright.model.body;
