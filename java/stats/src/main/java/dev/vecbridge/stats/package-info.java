/**
 * Distributions, streaming estimates, histograms, regression and principal components.
 *
 * <p>An invalid parameter, or an observation that isn't finite, gets an {@link IllegalArgumentException}. An estimate
 * from too few observations gets an {@link IllegalStateException}. Both name the cause, and change nothing.
 */
@NullMarked
package dev.vecbridge.stats;

import org.jspecify.annotations.NullMarked;
