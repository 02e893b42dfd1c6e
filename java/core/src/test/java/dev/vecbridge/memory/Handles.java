package dev.vecbridge.memory;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.vecbridge.math.Values;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Finds, makes and reads handles of any generated type. */
final class Handles {
    /** The classes of all arrays that have a {@code Ref} of their own. */
    static final List<Class<?>> ARRAYS = arrays();

    private Handles() {}

    private static List<Class<?>> arrays() {
        Path folder = assertDoesNotThrow(
                () -> Path.of(Handle.class.getResource("Handle.class").toURI()).getParent());
        return Arrays.stream(folder.toFile().list())
                .filter(name -> name.matches("(?!Padded)\\w+Ref\\.class"))
                .sorted()
                .<Class<?>>map(name -> named(name.replace("Ref.class", "Array")))
                .toList();
    }

    static Class<?> named(String name) {
        return assertDoesNotThrow(() -> Class.forName("dev.vecbridge.memory." + name));
    }

    static Class<?> ref(Class<?> array) {
        return named(array.getSimpleName().replace("Array", "Ref"));
    }

    /** Returns the class of the array of a value's class, or of a handle's, if there is one. */
    static Optional<Class<?>> arrayOf(Class<?> type) {
        String name = type.getSimpleName().replaceFirst("Array|Ref|Expr", "") + "Array";
        return ARRAYS.stream()
                .filter(array -> array.getSimpleName().equalsIgnoreCase(name))
                .findAny();
    }

    static int bytes(Class<?> array) {
        return assertDoesNotThrow(() -> ref(array).getField("BYTES").getInt(null));
    }

    static List<Method> methods(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge())
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    static ArrayHandle wrap(Class<?> array, MemorySegment memory, long offset, long stride, long count) {
        Method wrap = assertDoesNotThrow(
                () -> array.getMethod("wrap", MemorySegment.class, long.class, long.class, long.class));
        return (ArrayHandle) Values.invoke(wrap, null, memory, offset, stride, count);
    }

    /**
     * Returns strided elements whose fields are whole numbers that mostly grow, so that boxes and ranges aren't empty.
     */
    static ArrayHandle random(Class<?> array, int count, SplittableRandom random) {
        int bytes = bytes(array);
        MemorySegment memory = Arena.ofAuto().allocate((bytes + 8L) * count, 8);
        String name = array.getSimpleName();
        boolean wide = name.matches("(.*[dL]|Double|Long|Angle)Array");
        boolean real = name.matches("(.*[fd]|Float|Double|Angle)Array");
        boolean growing = name.matches("(Bounds|Ray|Hs).*");
        int width = wide ? 8 : 4;
        for (long at = 0; at < memory.byteSize(); at += width) {
            long field = at % (bytes + 8) / width;
            int value = growing
                    ? 3 * (int) field + random.nextInt(1, 4)
                    : random.nextInt(1, 40) * (real && random.nextBoolean() ? -1 : 1);
            MemorySegment bits = real
                    ? (wide
                            ? MemorySegment.ofArray(new double[] {value / 8.0})
                            : MemorySegment.ofArray(new float[] {value / 8f}))
                    : wide ? MemorySegment.ofArray(new long[] {value}) : MemorySegment.ofArray(new int[] {value});
            memory.asSlice(at).copyFrom(bits);
        }
        return wrap(array, memory, 0, bytes + 8, count);
    }

    /** Returns a value, a Ref, or an Array or Expr of {@code count} elements; nothing if the type has no handle. */
    static Optional<Object> any(Class<?> type, int count, SplittableRandom random) {
        return arrayOf(type).map(array -> random(array, count, random)).map(array -> switch (type.getSimpleName()
                .replaceFirst(".*(Array|Ref|Expr)", "$1")) {
            case "Array" -> array;
            case "Expr" -> Values.call(array, "lazy");
            case "Ref" -> Values.call(array, "at", 0L);
            default -> Values.call(array, "get", 0L);
        });
    }

    /** Returns what an argument stands for at an index. */
    static Object value(Object argument, long index) {
        return switch (argument) {
            case ArrayHandle array -> Values.call(array, "get", index);
            case Handle ref -> Values.call(ref, "get");
            default -> argument;
        };
    }
}
