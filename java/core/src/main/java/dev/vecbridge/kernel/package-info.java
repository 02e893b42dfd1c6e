/** Tells which implementation of the batch kernels runs. */
@NullMarked
package dev.vecbridge.kernel;

import org.jspecify.annotations.NullMarked;
