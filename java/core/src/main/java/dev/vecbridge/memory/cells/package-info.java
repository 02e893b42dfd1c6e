/** How users' own loops reach single numbers in memory, at a speed that the rest of the program doesn't change. */
@NullMarked
package dev.vecbridge.memory.cells;

import org.jspecify.annotations.NullMarked;
