/**
 * Exact shapes, as features state them and before any mesh is made. A {@code Workpiece} is a {@code Shape} with others
 * cut from it or added to it, and a {@code ToothSpace} describes teeth. It uses {@code base} alone.
 */
package dev.millwright.kernel.shape;
