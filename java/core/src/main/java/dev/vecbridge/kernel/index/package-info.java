/** Kernels that move elements by index, whatever their type. */
@NullMarked
package dev.vecbridge.kernel.index;

import org.jspecify.annotations.NullMarked;
