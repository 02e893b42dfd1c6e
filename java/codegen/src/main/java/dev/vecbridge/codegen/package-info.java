/** Generates sources at build time: template families, double-precision twins and downcalls. */
@NullMarked
package dev.vecbridge.codegen;

import org.jspecify.annotations.NullMarked;
