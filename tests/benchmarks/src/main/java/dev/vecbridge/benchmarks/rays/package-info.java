/** Ray tracing beside Embree. */
@NullMarked
package dev.vecbridge.benchmarks.rays;

import org.jspecify.annotations.NullMarked;
