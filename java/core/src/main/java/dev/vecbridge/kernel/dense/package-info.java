/** Kernels on matrices of any size. */
@NullMarked
package dev.vecbridge.kernel.dense;

import org.jspecify.annotations.NullMarked;
