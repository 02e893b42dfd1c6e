/** Kernels on arrays of 4×4 matrices. */
@NullMarked
package dev.vecbridge.kernel.matrix;

import org.jspecify.annotations.NullMarked;
