/** Batches that are very small or very large, and a whole frame's work. */
@NullMarked
package dev.vecbridge.benchmarks.sizes;

import org.jspecify.annotations.NullMarked;
