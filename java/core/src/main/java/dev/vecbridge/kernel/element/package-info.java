/** Kernels that treat all components of an element alike. */
@NullMarked
package dev.vecbridge.kernel.element;

import org.jspecify.annotations.NullMarked;
