/**
 * Typed views of memory: a {@code Ref} is one element, an {@code Array} is many. Batch operations run on them, and a
 * renderer reads the same bytes.
 *
 * <p>Sizes and indices count elements, unless their name says bytes. Components lie in the CPU's byte order, matrices
 * column by column, with no padding inside an element. Memory needs no alignment.
 *
 * <p>A batch operation takes its destination last. The destination may be longer than the input, and may be exactly an
 * input. Each call checks all its arguments before it writes anything, and throws
 *
 * <ul>
 *   <li>{@link java.lang.IllegalArgumentException} for inputs of different sizes, or a destination that is too short,
 *       read-only, or overlaps an input in part;
 *   <li>{@link java.lang.IndexOutOfBoundsException} for an index out of range;
 *   <li>{@link java.lang.IllegalStateException} if an arena is closed;
 *   <li>{@link java.lang.WrongThreadException} if an arena is confined to another thread.
 * </ul>
 *
 * <p>A handle is immutable, but its memory isn't: threads that share it must synchronize, as for a Java array.
 */
@NullMarked
package dev.vecbridge.memory;

import org.jspecify.annotations.NullMarked;
