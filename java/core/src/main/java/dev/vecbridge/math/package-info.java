/** Immutable values for everyday math: angles, vectors, points, normals, matrices and quaternions. */
@NullMarked
package dev.vecbridge.math;

import org.jspecify.annotations.NullMarked;
