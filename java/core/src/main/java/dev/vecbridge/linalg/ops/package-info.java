/** Arithmetic on blocks of any shape and steps, which puts them in the form that the kernels want. */
@NullMarked
package dev.vecbridge.linalg.ops;

import org.jspecify.annotations.NullMarked;
