/** Chooses the code that runs the kernels, once. */
@NullMarked
package dev.vecbridge.kernel.dispatch;

import org.jspecify.annotations.NullMarked;
