/** Every public batch operation, found by reflection, beside a copy and beside the loop that it replaces. */
@NullMarked
package dev.vecbridge.benchmarks.sweep;

import org.jspecify.annotations.NullMarked;
