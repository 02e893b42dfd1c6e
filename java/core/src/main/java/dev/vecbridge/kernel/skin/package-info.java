/** Kernels that move vertices with a skeleton. */
@NullMarked
package dev.vecbridge.kernel.skin;

import org.jspecify.annotations.NullMarked;
