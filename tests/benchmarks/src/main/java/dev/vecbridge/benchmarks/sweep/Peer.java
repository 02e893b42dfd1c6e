package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.memory.ArrayHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The loop that a user would write in place of an operation: over JOML's objects, or over an array of numbers. It is
 * the method of {@link Loops} that has the operation's name and JOML's types for ours. Where those don't tell two
 * operations apart, the name goes on with the variant, or with the family of the last operand.
 */
record Peer(Operation operation, Method loop) {
    private static final Map<String, Method> LOOPS = Stream.of(Loops.class.getDeclaredMethods())
            .collect(Collectors.toMap(
                    loop -> loop.getName()
                            + Stream.of(loop.getParameterTypes())
                                    .map(Class::getSimpleName)
                                    .toList(),
                    loop -> loop));

    static Optional<Peer> of(Operation operation) {
        String types = operation.operands().stream().map(Peer::theirs).toList().toString();
        String name = operation.method().getName();
        String variant = operation.variant();
        String suffix = variant.isEmpty()
                ? Element.of(operation.operands().getLast()).family()
                : variant.equals(Operation.PROJECTIVE) ? "Projective" : variant;
        Method loop = LOOPS.get(name + suffix + types);
        return Optional.ofNullable(loop == null && variant.isEmpty() ? LOOPS.get(name + types) : loop)
                .map(found -> new Peer(operation, found));
    }

    boolean isJoml() {
        return loop.toString().contains("org.joml");
    }

    Call call(int count) throws ReflectiveOperationException {
        List<Object> arguments = new ArrayList<>();
        for (Class<?> type : loop.getParameterTypes()) {
            arguments.add(make(type, arguments.size(), count));
        }
        return Call.of(loop, arguments);
    }

    /** A box is two corners, a sphere a centre and a radius, and a frustum its matrix. */
    private static String theirs(Class<?> ours) {
        return ours.getSimpleName()
                .replaceFirst("^(Vec|Point|Normal)(\\d)", "Vector$2")
                .replaceFirst("^(Rgba|Sphere3|Plane3)", "Vector4")
                .replaceFirst("^Complex", "Vector2")
                .replaceFirst("^Quat", "Quaternion")
                .replaceFirst("^Mat", "Matrix")
                .replaceFirst("^Frustum3(.)$", "Matrix4$1")
                .replaceFirst("^Bounds(\\d.)", "Vector$1[]")
                .replaceFirst("^Packed", "short")
                .replaceFirst("^Float", "float")
                .replaceFirst("^Double", "double")
                .replaceFirst("^Int", "int")
                .replaceFirst("^Long", "long")
                .replaceFirst("Ref$", "")
                .replaceFirst("Array$", "[]");
    }

    private Object make(Class<?> type, int position, int count) throws ReflectiveOperationException {
        Class<?> ours = operation.operands().get(position);
        if (type == short[].class) {
            short[] codes = new short[count];
            Arrays.fill(codes, (short) 0x3535);
            return codes;
        }
        Element element = Element.of(ours);
        double[][] elements = element.family().equals("Frustum")
                ? new double[][] {Samples.CAMERA.toArray()}
                : Samples.of(operation, position, count);
        if (!ArrayHandle.class.isAssignableFrom(ours)) {
            return object(type, element, elements[0]);
        }
        Object array = Array.newInstance(type.getComponentType(), elements.length);
        for (int i = 0; i < elements.length; i++) {
            Array.set(array, i, object(type.getComponentType(), element, elements[i]));
        }
        return array;
    }

    /** JOML's constructors note that a matrix is affine, so that its loops take their shortcuts. */
    private static Object object(Class<?> type, Element element, double[] fields) throws ReflectiveOperationException {
        if (type.isPrimitive()) {
            return element.narrow(fields[0]);
        }
        if (type.isArray()) {
            Object corners = Array.newInstance(type.getComponentType(), 2);
            for (int c = 0, n = fields.length / 2; c < 2; c++) {
                Array.set(
                        corners,
                        c,
                        object(type.getComponentType(), element, Arrays.copyOfRange(fields, c * n, c * n + n)));
            }
            return corners;
        }
        Class<?> scalar = element.scalar();
        Constructor<?> constructor =
                type.getConstructor(Collections.nCopies(fields.length, scalar).toArray(Class<?>[]::new));
        return constructor.newInstance(
                Arrays.stream(fields).mapToObj(element::narrow).toArray());
    }
}
