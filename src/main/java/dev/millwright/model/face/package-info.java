/**
 * The faces that a design file can name. Each body lists them in one {@code FaceRegister}, and joints, sheets,
 * inspection and the page point to them by {@code FaceId}. It uses {@code model.gear} and {@code model.callout}.
 */
package dev.millwright.model.face;
