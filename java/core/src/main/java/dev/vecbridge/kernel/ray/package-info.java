/** Kernels that meet rays with triangles. */
@NullMarked
package dev.vecbridge.kernel.ray;

import org.jspecify.annotations.NullMarked;
