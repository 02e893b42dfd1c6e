/**
 * Immutable bounds, rays, hits and shapes.
 *
 * <p>What a ray can hit answers up to three queries, from the cheapest to the fullest: {@code intersects} tells whether
 * there is a hit, {@code nearestT} gives its {@code t} or +∞, and {@code intersect} gives the whole hit.
 */
@NullMarked
package dev.vecbridge.geometry;

import org.jspecify.annotations.NullMarked;
