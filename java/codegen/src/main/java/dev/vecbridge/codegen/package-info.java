/** Generates sources at build time: template families, double-precision twins, downcalls and kernel interfaces. */
@NullMarked
package dev.vecbridge.codegen;

import org.jspecify.annotations.NullMarked;
