package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Quatd;
import dev.vecbridge.math.Trs3d;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.memory.ArrayHandle;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The numbers in an operation's operands. Ours and the peer's get the same. */
final class Samples {
    /** Sees about a third of the cube from -100 to 100, through which boxes and spheres are scattered. */
    static final Mat4d CAMERA = Mat4d.perspective(Angle.ofDegrees(60), 16.0 / 9, 0.1, 150, ClipSpace.OPENGL)
            .mul(Mat4d.lookAt(new Point3d(0, 0, 100), Point3d.ORIGIN, Vec3d.UNIT_Y));

    private static final int BONES = 64;

    private Samples() {}

    /** Returns the fields of each element of one operand, in a call on {@code count} elements. */
    static double[][] of(Operation operation, int position, int count) {
        Class<?> type = operation.operands().get(position);
        Element element = Element.of(type);
        String method = operation.method().getName();
        if (!ArrayHandle.class.isAssignableFrom(type)) {
            if (type.isPrimitive() || operation.variant().equals(Operation.PROJECTIVE)) {
                // A lower limit comes before an upper one.
                return new double[][] {type.isPrimitive() ? new double[] {0.3 * position} : CAMERA.toArray()};
            }
            count = 1;
        } else if (method.equals("skin") && element.family().equals("Mat")) {
            count = Math.min(count, BONES);
        } else if (method.equals("allPairs") && element.fields() > 1) {
            count = (int) Math.sqrt(count);
        }
        SplittableRandom random = new SplittableRandom(position);
        int fields = element.fields();
        String family = element.scalar() == int.class ? "Int" : element.family();
        double[][] elements = new double[count][];
        for (int i = 0; i < count; i++) {
            int from = method.equals("propagate") ? -1 : 0;
            int to = from < 0 ? i : method.equals("skin") ? Math.min(count, BONES) : count;
            elements[i] = family.equals("Int")
                    ? random.ints(fields, from, to).asDoubleStream().toArray()
                    : reals(family, fields, random);
        }
        return elements;
    }

    private static double[] reals(String family, int fields, SplittableRandom random) {
        double[] v = new double[fields];
        Arrays.setAll(v, f -> random.nextDouble(-1, 1));
        switch (family) {
            case "Rgba", "Hsla", "Hsva", "Hit", "Float", "Double" -> Arrays.setAll(v, f -> Math.abs(v[f]));
            case "Quat" -> Quatd.fromArray(v).normalize().toArray(v, 0);
            case "Sphere" -> Arrays.setAll(v, f -> f < 3 ? 100 * v[f] : 3 + 2 * v[f]);
            case "Bounds" -> Arrays.setAll(v, f -> f < fields / 2 ? 100 * v[f] : v[f - fields / 2] + 3 + 2 * v[f]);
            case "Ray" -> System.arraycopy(new double[] {0, Double.POSITIVE_INFINITY, 0}, 0, v, fields - 3, 3);
            case "Mat" -> {
                if (fields == 16) {
                    new Trs3d(
                                    Vec3d.fromArray(v, 0),
                                    Quatd.fromArray(v, 3),
                                    Vec3d.fromArray(v, 7).add(Vec3d.splat(2)))
                            .toMatrix()
                            .toArray(v, 0);
                }
            }
            default -> {}
        }
        return v;
    }
}
