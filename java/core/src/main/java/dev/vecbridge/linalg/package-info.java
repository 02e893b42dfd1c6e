/**
 * Vectors and matrices of any size, whose dimensions the compiler checks, and their decompositions. Start at
 * {@link dev.vecbridge.linalg.Dim}, {@link dev.vecbridge.linalg.MatNd} and {@link dev.vecbridge.linalg.Linalg}.
 */
@NullMarked
package dev.vecbridge.linalg;

import org.jspecify.annotations.NullMarked;
