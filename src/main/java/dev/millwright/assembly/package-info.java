/**
 * Joints, the machine that they make, and checks on the placed parts. It uses {@code model} and the groups before it.
 */
package dev.millwright.assembly;
