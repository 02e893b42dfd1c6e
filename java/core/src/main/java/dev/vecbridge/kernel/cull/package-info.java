/** Kernels that find the visible ones among many bounding volumes. */
@NullMarked
package dev.vecbridge.kernel.cull;

import org.jspecify.annotations.NullMarked;
