/** Loops that users write themselves, over values and handles, beside the same work on JOML's mutable objects. */
@NullMarked
package dev.vecbridge.benchmarks.everyday;

import org.jspecify.annotations.NullMarked;
