/** What the colour values share with their kernels. */
@NullMarked
package dev.vecbridge.color.internal;

import org.jspecify.annotations.NullMarked;
