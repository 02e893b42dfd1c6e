/** Immutable bounds, spheres, planes and frusta. */
@NullMarked
package dev.vecbridge.geometry;

import org.jspecify.annotations.NullMarked;
