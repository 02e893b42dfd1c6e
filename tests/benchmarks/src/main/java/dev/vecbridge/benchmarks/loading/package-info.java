/** What loading the native library costs. */
@NullMarked
package dev.vecbridge.benchmarks.loading;

import org.jspecify.annotations.NullMarked;
