/** Internal. Parts that are not turned: plates, blocks, stands, housings, welded frames, composites and racks. */
package dev.millwright.model.prismatic;
