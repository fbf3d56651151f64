/** Internal. Exact shapes, as features state them and before any mesh is made. */
package dev.millwright.kernel.shape;
