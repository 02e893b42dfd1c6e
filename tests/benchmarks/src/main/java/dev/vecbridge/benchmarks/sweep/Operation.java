package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Handle;
import dev.vecbridge.memory.PackedArray;
import dev.vecbridge.memory.PackedFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One public batch operation.
 *
 * @param variant what decides its speed apart from the types: a {@link PackedFormat}, {@link #PROJECTIVE}, or nothing
 */
record Operation(Method method, String variant) {
    static final String PROJECTIVE = "projective";

    /** All of them, by name. */
    static final Map<String, Operation> ALL = publicMethods()
            .filter(Operation::isBatch)
            .flatMap(method -> variants(method).map(variant -> new Operation(method, variant)))
            .collect(Collectors.toMap(Operation::name, operation -> operation, (first, second) -> first, TreeMap::new));

    /**
     * Returns the signature as a user writes it, without the word {@code Array}: {@code Vec3f[].add(Vec3f, Vec3f[])}.
     */
    String name() {
        String parameters = Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(","));
        return (method.getDeclaringClass().getSimpleName() + "." + method.getName() + "(" + parameters + ")")
                        .replace("Array", "[]")
                + variant;
    }

    boolean isExpression() {
        return method.getDeclaringClass().getSimpleName().endsWith("Expr");
    }

    /** Returns the types of what a caller holds: the receiver, or the three arrays of an expression, and the rest. */
    List<Class<?>> operands() {
        List<Class<?>> types = new ArrayList<>();
        if (isExpression()) {
            types.addAll(Collections.nCopies(3, method.getReturnType()));
        } else if (!Modifier.isStatic(method.getModifiers())) {
            types.add(method.getDeclaringClass());
        }
        types.addAll(List.of(method.getParameterTypes()));
        return types;
    }

    /** Returns the methods that users can call, from the module's own list of its packages. */
    static Stream<Method> publicMethods() {
        try {
            Path jar = Path.of(Handle.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            var module = ModuleFinder.of(jar).findAll().iterator().next();
            String exported = module.descriptor().exports().stream()
                    .map(export -> export.source())
                    .collect(Collectors.joining("|", "(", ")/[\\w$]+\\.class"));
            try (ModuleReader reader = module.open()) {
                return reader.list().filter(file -> file.matches(exported)).toList().stream()
                        .<Class<?>>map(file -> load(file.replace(".class", "").replace('/', '.')))
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Operation.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    /** It writes to the handle that comes last, or it is one of the few with no destination. */
    private static boolean isBatch(Method method) {
        Class<?>[] parameters = method.getParameterTypes();
        boolean onArray = ArrayHandle.class.isAssignableFrom(method.getDeclaringClass());
        Class<?> last = parameters.length == 0 ? void.class : parameters[parameters.length - 1];
        if (onArray) {
            return method.getName().matches("fill|sum|centroid|bounds")
                    || (Handle.class.isAssignableFrom(last) && !method.getName().equals("copyOf"));
        }
        return ArrayHandle.class.isAssignableFrom(last) && last != ArrayHandle.class && last == method.getReturnType();
    }

    private static Stream<String> variants(Method method) {
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        if (parameters.contains(PackedArray.class) && method.getDeclaringClass() != PackedArray.class) {
            int components = Element.of(method.getDeclaringClass()).fields();
            return Stream.of(PackedFormat.values())
                    .filter(format -> holds(format, components))
                    .map(Enum::name);
        }
        return new Operation(method, "").name().matches("(Point|Bounds)3.\\[].transform\\(Mat4.,.*")
                ? Stream.of("", PROJECTIVE)
                : Stream.of("");
    }

    private static boolean holds(PackedFormat format, int components) {
        try {
            return format.elementBytes(components) > 0;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }
}
