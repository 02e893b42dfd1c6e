/** The ray and triangle arithmetic that the shapes share with the Java kernels. */
@NullMarked
package dev.vecbridge.geometry.internal;

import org.jspecify.annotations.NullMarked;
