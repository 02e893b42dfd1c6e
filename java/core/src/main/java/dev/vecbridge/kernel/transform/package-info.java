/** Kernels that apply one matrix to many elements. */
@NullMarked
package dev.vecbridge.kernel.transform;

import org.jspecify.annotations.NullMarked;
