/** Kernels that move axis-aligned boxes. */
@NullMarked
package dev.vecbridge.kernel.box;

import org.jspecify.annotations.NullMarked;
