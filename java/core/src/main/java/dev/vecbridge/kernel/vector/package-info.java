/** Kernels on arrays of vectors and points. */
@NullMarked
package dev.vecbridge.kernel.vector;

import org.jspecify.annotations.NullMarked;
