/** Internal. Closed meshes with their exact faces and edges. The only package that sees JCSG. */
package dev.millwright.kernel.mesh;
