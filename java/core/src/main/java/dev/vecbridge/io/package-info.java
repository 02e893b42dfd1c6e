/** Reads and writes mesh files. */
@NullMarked
package dev.vecbridge.io;

import org.jspecify.annotations.NullMarked;
