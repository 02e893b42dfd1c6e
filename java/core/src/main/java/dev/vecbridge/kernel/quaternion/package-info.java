/** Kernels on quaternions. */
@NullMarked
package dev.vecbridge.kernel.quaternion;

import org.jspecify.annotations.NullMarked;
