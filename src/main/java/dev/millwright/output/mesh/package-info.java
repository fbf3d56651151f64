/**
 * Triangle meshes as STL, 3MF and binary glTF. It uses only {@code base}, {@code kernel}, {@code drawing.graphics} and {@code output.text}.
 */
package dev.millwright.output.mesh;
