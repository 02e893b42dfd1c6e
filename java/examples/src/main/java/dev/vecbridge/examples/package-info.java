/** Programs to copy from. */
@NullMarked
package dev.vecbridge.examples;

import org.jspecify.annotations.NullMarked;
