/** Reads and writes mesh files and tables of numbers. */
@NullMarked
package dev.vecbridge.io;

import org.jspecify.annotations.NullMarked;
