/** Operations on single values beside JOML's mutable objects. */
@NullMarked
package dev.vecbridge.benchmarks.values;

import org.jspecify.annotations.NullMarked;
