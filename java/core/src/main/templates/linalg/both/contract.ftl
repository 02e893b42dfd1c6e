 * <p>It is a mutable view of memory, and owns none. What a method returns as new lies on the Java heap, where the
 * garbage collector manages it, and may have up to 2<sup>31</sup> − 9 entries. A larger result needs a destination.
 *
 * <p>Only {@code set}, {@code fill}, the {@code InPlace} methods and those with a destination write. A destination comes
 * last and is returned. It may be an input, or overlap one: the result is as if it didn't.
 *
 * <p>Shapes that don't fit and a read-only destination get an {@link IllegalArgumentException}, a closed arena an
 * {@link IllegalStateException}, and another thread's a {@link WrongThreadException}, before anything is written.
