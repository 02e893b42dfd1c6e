/** Triangle meshes whose positions and indices go to a renderer as they are. */
@NullMarked
package dev.vecbridge.mesh;

import org.jspecify.annotations.NullMarked;
