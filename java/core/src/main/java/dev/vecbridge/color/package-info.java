/** Immutable colours, and the conversions between their forms. */
@NullMarked
package dev.vecbridge.color;

import org.jspecify.annotations.NullMarked;
