/** Kernels on colours. */
@NullMarked
package dev.vecbridge.kernel.color;

import org.jspecify.annotations.NullMarked;
