/** The downcalls to the kernel library, and its loader. Not for use outside vecbridge. */
@NullMarked
package dev.vecbridge.bindings;

import org.jspecify.annotations.NullMarked;
