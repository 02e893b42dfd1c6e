/** Reads and writes the formats of meshes. */
@NullMarked
package dev.vecbridge.io.mesh;

import org.jspecify.annotations.NullMarked;
