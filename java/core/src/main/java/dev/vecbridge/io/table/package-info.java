/** Reads tables of numbers. */
@NullMarked
package dev.vecbridge.io.table;

import org.jspecify.annotations.NullMarked;
