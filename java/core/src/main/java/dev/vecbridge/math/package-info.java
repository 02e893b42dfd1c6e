/** Immutable values for everyday math: angles, vectors, points, normals, matrices, quaternions and transforms. */
@NullMarked
package dev.vecbridge.math;

import org.jspecify.annotations.NullMarked;
