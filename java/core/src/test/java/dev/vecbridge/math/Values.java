package dev.vecbridge.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.function.Executable;

/** Reads, calls and compares values of any type, so that one test holds a whole generated family. */
public final class Values {
    private static final Map<List<Object>, Method> METHODS = new ConcurrentHashMap<>();
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(component -> component.getAccessor())
                    .toList();
        }
    };

    private Values() {}

    /** Returns the numbers in a value, one of JOML's, an array or a list, in order. True is 1. */
    public static double[] numbers(Object value) {
        return switch (value) {
            case Number number -> new double[] {number.doubleValue()};
            case Boolean flag -> new double[] {flag ? 1 : 0};
            case Enum<?> constant -> new double[] {constant.ordinal()};
            case double[] array -> array;
            case Vector3d v -> new double[] {v.x, v.y, v.z};
            case Quaterniond q -> new double[] {q.x, q.y, q.z, q.w};
            case Matrix3d m -> m.get(new double[9]);
            case Matrix4d m -> m.get(new double[16]);
            case List<?> list ->
                list.stream()
                        .map(Values::numbers)
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
            case Record record ->
                numbers(ACCESSORS.get(record.getClass()).stream()
                        .map(accessor -> invoke(accessor, record))
                        .toList());
            default ->
                numbers(IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> Array.get(value, i))
                        .toList());
        };
    }

    /** Calls the public method whose parameters have exactly the arguments' types; a static one if given a class. */
    public static Object call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> given ? given : target.getClass();
        MethodType signature = MethodType.methodType(
                        void.class,
                        Arrays.stream(arguments).<Class<?>>map(Object::getClass).toList())
                .unwrap();
        Method method = METHODS.computeIfAbsent(List.of(type, name, signature), key -> {
            try {
                return type.getMethod(name, signature.parameterArray());
            } catch (NoSuchMethodException e) {
                // The parameter of a swizzle is generic.
                return Arrays.stream(type.getMethods())
                        .filter(generic -> generic.getName().equals(name)
                                && List.of(generic.getParameterTypes()).equals(List.of(Object.class)))
                        .findAny()
                        .orElseThrow(() -> new AssertionError(e));
            }
        });
        return invoke(method, target, arguments);
    }

    public static Object invoke(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    /** Holds every number to within {@code tolerance}. NaN matches only NaN, and the two zeros each other. */
    public static void assertClose(Object expected, Object actual, double tolerance) {
        double[] wanted = numbers(expected);
        double[] found = numbers(actual);
        assertEquals(wanted.length, found.length, "number of components");
        for (int i = 0; i < wanted.length; i++) {
            boolean same = wanted[i] == found[i] || (Double.isNaN(wanted[i]) && Double.isNaN(found[i]));
            if (!same && !(Math.abs(wanted[i] - found[i]) <= tolerance)) {
                fail("component %d is off by %s, more than %s: expected %s, got %s"
                        .formatted(i, found[i] - wanted[i], tolerance, Arrays.toString(wanted), actual));
            }
        }
    }

    /** As {@link #assertClose}, with a tolerance that is relative to the largest expected number. */
    public static void assertRelative(Object expected, Object actual, double tolerance) {
        assertClose(expected, actual, tolerance * largest(expected));
    }

    public static void assertExact(Object expected, Object actual) {
        assertClose(expected, actual, 0);
    }

    public static double largest(Object value) {
        return Arrays.stream(numbers(value)).map(Math::abs).max().orElseThrow();
    }

    public static void assertRefused(String cause, Executable action) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
