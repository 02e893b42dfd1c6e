/** Brings blocks of elements into Java arrays and back, for the Java kernels. */
@NullMarked
package dev.vecbridge.kernel.stage;

import org.jspecify.annotations.NullMarked;
