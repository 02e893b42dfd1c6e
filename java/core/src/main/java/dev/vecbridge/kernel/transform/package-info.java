/** Kernels that apply matrices to points and vectors. */
@NullMarked
package dev.vecbridge.kernel.transform;

import org.jspecify.annotations.NullMarked;
