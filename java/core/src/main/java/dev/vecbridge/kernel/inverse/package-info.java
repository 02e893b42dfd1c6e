/** Kernels that invert small matrices. */
@NullMarked
package dev.vecbridge.kernel.inverse;

import org.jspecify.annotations.NullMarked;
