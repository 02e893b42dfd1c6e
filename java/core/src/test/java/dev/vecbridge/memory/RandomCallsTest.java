package dev.vecbridge.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Values;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Calls the methods of all handles with arguments that are right or wrong by chance. A stray access ends the JVM. */
@org.junit.jupiter.api.condition.DisabledOnOs(
        value = org.junit.jupiter.api.condition.OS.WINDOWS,
        disabledReason = "it has no mprotect")
class RandomCallsTest {
    /** A whole number of pages on every system. */
    private static final int BYTES = 16_384;

    private static final int REGIONS = 6;
    private static final long[] WILD = {-1, 0, 1, 3, Integer.MAX_VALUE, Long.MAX_VALUE, Long.MIN_VALUE, 1L << 61};
    private static final Set<Class<?>> REFUSALS = Set.of(
            IllegalArgumentException.class,
            IndexOutOfBoundsException.class,
            IllegalStateException.class,
            ArithmeticException.class,
            WrongThreadException.class,
            SingularMatrixException.class,
            NullPointerException.class);

    private final SplittableRandom random = new SplittableRandom(6);
    private final Map<Class<?>, Optional<Object>> values = new HashMap<>();
    private final List<MemorySegment> regions = new ArrayList<>();
    private final List<MemorySegment> unusable = new ArrayList<>();
    private final Map<MemorySegment, byte[]> used = new HashMap<>();
    private int next;

    @Test
    void noArgumentCrashesAndARefusedCallWritesNothing() throws Throwable {
        MemorySegment all = Arena.global().allocate((2L * REGIONS + 1) * BYTES, BYTES);
        MethodHandle protect = Linker.nativeLinker()
                .downcallHandle(
                        Linker.nativeLinker().defaultLookup().findOrThrow("mprotect"),
                        FunctionDescriptor.of(
                                ValueLayout.JAVA_INT,
                                ValueLayout.ADDRESS,
                                ValueLayout.JAVA_LONG,
                                ValueLayout.JAVA_INT));
        for (long i = 0; i <= 2 * REGIONS; i++) {
            if (i % 2 == 0) {
                assertEquals(0, (int) protect.invokeExact(all.asSlice(i * BYTES), (long) BYTES, 0));
            } else {
                regions.add(all.asSlice(i * BYTES, BYTES));
            }
        }
        try (Arena closed = Arena.ofConfined()) {
            unusable.add(closed.allocate(BYTES));
        }
        unusable.add(CompletableFuture.supplyAsync(
                        () -> Arena.ofConfined().allocate(BYTES), task -> new Thread(task).start())
                .join());
        List<Method> methods = Handles.ARRAYS.stream()
                .flatMap(type -> Stream.of(type, Handles.ref(type)))
                .flatMap(type -> Handles.methods(type).stream())
                .filter(method -> !method.getName().matches("wrap|allocate|copyOf|as.*|stream|iterator|lazy"))
                .filter(method -> Arrays.stream(method.getParameterTypes())
                        .allMatch(type -> type == PackedArray.class
                                || Handles.arrayOf(type).isPresent()))
                .toList();
        Set<Method> succeeded = new HashSet<>();
        Set<Class<?>> seen = new HashSet<>();
        for (int call = 0; call < 80 * methods.size(); call++) {
            Method method = methods.get(call % methods.size());
            try {
                call(method);
                succeeded.add(method);
            } catch (RuntimeException e) {
                assertTrue(REFUSALS.contains(e.getClass()), () -> method + " threw " + e);
                used.forEach((region, before) -> assertEquals(
                        -1, region.mismatch(MemorySegment.ofArray(before)), () -> method + " wrote, then threw " + e));
                seen.add(e.getClass());
            }
        }
        assertEquals(
                List.of(),
                methods.stream().filter(method -> !succeeded.contains(method)).toList());
        assertTrue(seen.size() >= 5, seen.toString());
    }

    private void call(Method method) {
        used.clear();
        int count = random.nextInt(random.nextBoolean() ? 3 : 40);
        Object self = Modifier.isStatic(method.getModifiers()) ? null : handle(method.getDeclaringClass(), count);
        Values.invoke(
                method,
                self,
                Arrays.stream(method.getParameterTypes())
                        .map(type -> argument(type, count))
                        .toArray());
    }

    private Object argument(Class<?> type, int count) {
        if (type == long.class || type == int.class) {
            long number = sometimesWild(random.nextInt(count + 1));
            return type == long.class ? (Object) number : (Object) (int) number;
        }
        if (!type.isPrimitive() && random.nextInt(60) == 0) {
            return null;
        }
        return Handle.class.isAssignableFrom(type)
                ? handle(type, count)
                : values.computeIfAbsent(type, key -> Handles.any(key, 1, random))
                        .orElseThrow();
    }

    private Object handle(Class<?> type, int count) {
        return ArrayHandle.class.isAssignableFrom(type)
                ? array(type, count)
                : Values.call(array(Handles.arrayOf(type).orElseThrow(), 1), "at", 0L);
    }

    /** Returns elements at the end or the start of a region. Mostly it is one that no other argument has. */
    private ArrayHandle array(Class<?> type, int count) {
        MemorySegment region = regions.get((random.nextInt(12) == 0 ? next : ++next) % REGIONS);
        PackedFormat format = PackedFormat.values()[random.nextInt(PackedFormat.values().length)];
        int components = random.nextInt(1, 5);
        int bytes = type == PackedArray.class ? format.elementBytes(components) : Handles.bytes(type);
        long stride = sometimesWild(bytes + (random.nextBoolean() ? 0 : random.nextInt(20)));
        long size = sometimesWild(count);
        long offset = sometimesWild(random.nextInt(4) == 0 ? 0 : BYTES - Math.max(0, (size - 1) * stride + bytes));
        MemorySegment memory = switch (random.nextInt(40)) {
            case 0 -> region.asReadOnly();
            case 1 -> unusable.get(random.nextInt(2));
            default -> region;
        };
        ArrayHandle array = type == PackedArray.class
                ? PackedArray.wrap(memory, format, components, offset, stride, size)
                : Handles.wrap(type, memory, offset, stride, size);
        if (memory == region && !used.containsKey(region)) {
            fill(array);
        }
        used.computeIfAbsent(region, key -> key.toArray(ValueLayout.JAVA_BYTE));
        return array;
    }

    /** Indices are mostly in range. Other elements get any bits, or numbers near 1. */
    private void fill(ArrayHandle array) {
        boolean indices = array instanceof IntArray || array instanceof Vec4iArray;
        boolean noise = random.nextInt(8) == 0;
        boolean roots = random.nextBoolean();
        for (long i = 0; i < array.size; i++) {
            for (int at = 0; at + 4 <= array.elementBytes; at += 4) {
                int index = roots && array instanceof IntArray ? (int) i - 1 : random.nextInt((int) array.size);
                array.segment.set(
                        ValueLayout.JAVA_INT_UNALIGNED,
                        i * array.stride + at,
                        noise ? random.nextInt() : indices ? index : 0x3f80_0000 + random.nextInt(1 << 24));
            }
        }
    }

    private long sometimesWild(long value) {
        return random.nextInt(80) == 0
                ? WILD[random.nextInt(WILD.length)]
                : random.nextInt(80) == 0 ? value + random.nextInt(-2, 3) : value;
    }
}
