/** Batch operations beside loops over JOML. */
@NullMarked
package dev.vecbridge.benchmarks.batch;

import org.jspecify.annotations.NullMarked;
