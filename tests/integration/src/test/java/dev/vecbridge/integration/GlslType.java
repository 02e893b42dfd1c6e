package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The GLSL type of a Java scalar, vector or matrix.
 *
 * @param scalar GLSL's name for a component
 */
record GlslType(Class<?> java, String scalar, int columns, int rows) {
    private static final Map<Class<?>, String> SCALARS = Map.of(
            float.class,
            "float",
            double.class,
            "double",
            int.class,
            "int",
            long.class,
            "int64_t",
            boolean.class,
            "bool");
    private static final Map<String, String> PREFIXES =
            Map.of("float", "", "double", "d", "int", "i", "uint", "u", "int64_t", "i64", "bool", "b");

    static GlslType of(Type type) {
        Class<?> java = MethodType.methodType((Class<?>) type).unwrap().returnType();
        if (java.isPrimitive()) {
            return new GlslType(java, SCALARS.get(java), 1, 1);
        }
        RecordComponent[] parts = java.getRecordComponents();
        int columns =
                java.getSimpleName().startsWith("Mat") ? java.getSimpleName().charAt(3) - '0' : 1;
        return new GlslType(java, SCALARS.get(parts[0].getType()), columns, parts.length / columns);
    }

    /** Returns the numbers in a value, in order. True is 1. */
    static DoubleStream numbers(Object value) {
        return switch (value) {
            case Number number -> DoubleStream.of(number.doubleValue());
            case Boolean flag -> DoubleStream.of(flag ? 1 : 0);
            default ->
                Arrays.stream(value.getClass().getRecordComponents())
                        .flatMapToDouble(part -> numbers(
                                assertDoesNotThrow(() -> part.getAccessor().invoke(value))));
        };
    }

    int size() {
        return columns * rows;
    }

    boolean isReal() {
        return scalar.equals("float") || scalar.equals("double");
    }

    GlslType replacing(String from, String to) {
        return new GlslType(java, scalar.equals(from) ? to : scalar, columns, rows);
    }

    /** Returns what follows a variable's name to select a component. */
    String component(int index) {
        return size() == 1 ? "" : (columns > 1 ? "[" + index / rows + "]" : "") + "[" + index % rows + "]";
    }

    /** Returns the Java value with these components. */
    Object make(IntToDoubleFunction component) {
        Class<?> element = java.isPrimitive() ? java : java.getRecordComponents()[0].getType();
        Object[] parts = IntStream.range(0, size())
                .mapToDouble(component)
                .mapToObj(x -> (Object)
                        switch (element.getName()) {
                            case "float" -> Float.valueOf((float) x);
                            case "double" -> Double.valueOf(x);
                            case "int" -> Integer.valueOf((int) x);
                            case "long" -> Long.valueOf((long) x);
                            default -> Boolean.valueOf(x > 0);
                        })
                .toArray();
        Class<?>[] types = Collections.nCopies(size(), element).toArray(Class<?>[]::new);
        return java.isPrimitive()
                ? parts[0]
                : assertDoesNotThrow(() -> java.getConstructor(types).newInstance(parts));
    }

    @Override
    public String toString() {
        return size() == 1 ? scalar : PREFIXES.get(scalar) + (columns > 1 ? "mat" + columns + "x" : "vec") + rows;
    }
}
