/** Kernels that convert to and from the compact formats of GPUs. */
@NullMarked
package dev.vecbridge.kernel.pack;

import org.jspecify.annotations.NullMarked;
