/** Exact shapes, and their meshes, boundaries and projections. It uses {@code base}, and knows no kind of part. */
package dev.millwright.kernel;
