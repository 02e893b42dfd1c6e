package dev.vecbridge.math;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One generated type, such as {@code Vec3} in {@code f}. */
record Kind(String family, char suffix) {
    static final List<String> VECTORS = List.of("Vec2", "Vec3", "Vec4");
    static final List<String> POINTS = List.of("Point2", "Point3");
    static final List<String> NORMALS = List.of("Normal2", "Normal3");
    static final List<String> SQUARES = List.of("Mat2", "Mat3", "Mat4");
    static final List<String> MATRICES =
            List.of("Mat2", "Mat2x3", "Mat2x4", "Mat3x2", "Mat3", "Mat3x4", "Mat4x2", "Mat4x3", "Mat4");

    static Stream<Kind> of(List<String> families, String suffixes) {
        return families.stream().flatMap(family -> suffixes.chars().mapToObj(c -> new Kind(family, (char) c)));
    }

    /** Vectors, points and normals. */
    static Stream<Kind> tuples() {
        return Stream.of(of(VECTORS, "fdiLb"), of(POINTS, "fdi"), of(NORMALS, "fd"))
                .flatMap(kinds -> kinds);
    }

    static Stream<Kind> matrices() {
        return of(MATRICES, "fdi");
    }

    static Stream<Kind> all() {
        return Stream.concat(tuples(), matrices());
    }

    Kind vector(int size) {
        return new Kind("Vec" + size, suffix);
    }

    Kind matrix(int columns, int rows) {
        return new Kind("Mat" + columns + (columns == rows ? "" : "x" + rows), suffix);
    }

    Class<?> type() {
        try {
            return Class.forName("dev.vecbridge.math." + this);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    int columns() {
        return family.startsWith("Mat") ? family.charAt(3) - '0' : 1;
    }

    int rows() {
        return family.charAt(family.length() - 1) - '0';
    }

    int size() {
        return columns() * rows();
    }

    boolean isReal() {
        return suffix == 'f' || suffix == 'd';
    }

    /** The distance from 1 to the next number; 0 for exact arithmetic. */
    double ulp() {
        return suffix == 'f' ? Math.ulp(1f) : suffix == 'd' ? Math.ulp(1.0) : 0;
    }

    Object scalar(double value) {
        return switch (suffix) {
            case 'f' -> Float.valueOf((float) value);
            case 'd' -> Double.valueOf(value);
            case 'i' -> Integer.valueOf((int) value);
            case 'L' -> Long.valueOf((long) value);
            default -> Boolean.valueOf(value != 0);
        };
    }

    double[] each(IntToDoubleFunction component) {
        return IntStream.range(0, size()).mapToDouble(component).toArray();
    }

    Object make(IntToDoubleFunction component) {
        Class<?>[] types = Arrays.stream(type().getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return type().getConstructor(types)
                    .newInstance(Arrays.stream(each(component))
                            .mapToObj(this::scalar)
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** Reals are in (-2, 2), and integers in (-100, 100) but not 0. */
    Object random(SplittableRandom random) {
        return make(i -> isReal()
                ? random.nextDouble(-2, 2)
                : suffix == 'b' ? random.nextInt(2) : random.nextInt(1, 100) * (random.nextBoolean() ? 1 : -1));
    }

    /** Checks a property on seeded operands. */
    void forAll(Property property) {
        SplittableRandom random = new SplittableRandom(toString().hashCode());
        for (int i = 0; i < 40; i++) {
            property.check(random(random), random(random), random);
        }
    }

    interface Property {
        void check(Object a, Object b, SplittableRandom random);
    }

    @Override
    public String toString() {
        return family + suffix;
    }
}
