/** Kernels that trace rays through a bounding volume hierarchy. */
@NullMarked
package dev.vecbridge.kernel.bvh;

import org.jspecify.annotations.NullMarked;
