/** Kernels that put the same numbers in another arrangement or precision. */
@NullMarked
package dev.vecbridge.kernel.layout;

import org.jspecify.annotations.NullMarked;
