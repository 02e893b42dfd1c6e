/** Scalar arithmetic that the values and the Java kernels share. Not exported. */
@NullMarked
package dev.vecbridge.math.internal;

import org.jspecify.annotations.NullMarked;
