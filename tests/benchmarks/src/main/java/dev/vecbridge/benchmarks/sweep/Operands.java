package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.geometry.Bounds2i;
import dev.vecbridge.geometry.Frustum3d;
import dev.vecbridge.geometry.TriangleAlgorithm;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2i;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.BlockField;
import dev.vecbridge.memory.BlockLayout;
import dev.vecbridge.memory.FieldType;
import dev.vecbridge.memory.Handle;
import dev.vecbridge.memory.PackedArray;
import dev.vecbridge.memory.PackedFormat;
import dev.vecbridge.memory.Point3dArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Bvh3d;
import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.Camera3d;
import dev.vecbridge.mesh.Camera3f;
import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What one of our operations works on, made from the types of its parameters. */
final class Operands {
    private final Operation operation;
    private final Layout layout;
    private final int count;
    private final List<Object> operands = new ArrayList<>();

    /** The count must be a square, for cameras and tables. */
    Operands(Operation operation, Layout layout, int count) throws ReflectiveOperationException {
        this.operation = operation;
        this.layout = layout;
        this.count = count;
        for (Class<?> type : operation.operands()) {
            operands.add(make(type, operands.size()));
        }
    }

    /** Returns the call. An expression is {@code a.lerp(b, 0.25).lerp(c, 0.25)}, which every type has. */
    Call call() throws ReflectiveOperationException {
        if (!operation.isExpression()) {
            return Call.of(operation.method(), operands);
        }
        Class<?> array = operands.getFirst().getClass();
        Element element = Element.of(array);
        Object expression = array.getMethod("lazy").invoke(operands.getFirst());
        for (Object target : operands.subList(1, 3)) {
            expression = expression
                    .getClass()
                    .getMethod("lerp", array, element.scalar())
                    .invoke(expression, target, element.narrow(0.25));
        }
        return Call.of(operation.method(), List.of(expression, operands.getLast()));
    }

    /** Returns the memory that the arrays take, gaps included. */
    long bytes() {
        return operands.stream()
                .mapToLong(operand -> operand instanceof ArrayHandle array ? array.size() * array.strideBytes() : 0)
                .sum();
    }

    private Object make(Class<?> type, int position) throws ReflectiveOperationException {
        int side = (int) Math.sqrt(count);
        return switch (type.getSimpleName()) {
            case "PackedArray" -> packed();
            case "PaddedMatArray" -> padded();
            case "Frustum3d" -> Frustum3d.of(Samples.CAMERA, ClipSpace.OPENGL);
            case "Frustum3f" -> Frustum3d.of(Samples.CAMERA, ClipSpace.OPENGL).toFloat();
            case "TriangleAlgorithm" -> TriangleAlgorithm.MOLLER_TRUMBORE;
            case "Bounds2i" -> new Bounds2i(Point2i.ORIGIN, new Point2i(side - 1, side - 1));
            case "Camera3f" -> Camera3f.perspective(Mat4f.IDENTITY, Angle.ofDegrees(60), side, side);
            case "Camera3d" -> Camera3d.perspective(Mat4d.IDENTITY, Angle.ofDegrees(60), side, side);
            case "Mesh3d" -> spiral();
            case "Mesh3f" -> toFloat(spiral());
            case "Bvh3d" -> Bvh3d.of(spiral());
            case "Bvh3f" -> Bvh3f.of(toFloat(spiral()));
            default -> {
                Element element = Element.of(type);
                ArrayHandle array = element.array(Samples.of(operation, position, count), layoutOf(element));
                String access = Handle.class.isAssignableFrom(type) ? "at" : "get";
                yield type.isInstance(array)
                        ? array
                        : array.getClass().getMethod(access, long.class).invoke(array, 0);
            }
        };
    }

    /** Indices, weights and lengths beside vertices are no attributes. The peers keep them in plain arrays too. */
    private Layout layoutOf(Element element) {
        boolean aside = element.fields() == 1 && operation.method().getDeclaringClass() != element.handle("Array");
        return aside ? Layout.PACKED : layout;
    }

    private PackedArray packed() {
        boolean copied = operation.variant().isEmpty();
        PackedFormat format = copied ? PackedFormat.HALF : PackedFormat.valueOf(operation.variant());
        int components =
                copied ? 3 : Element.of(operation.method().getDeclaringClass()).fields();
        int bytes = format.elementBytes(components);
        // As a half, two of these bytes make a normal number.
        MemorySegment memory = layout.allocate(bytes, count).fill((byte) 0x35);
        return PackedArray.wrap(memory, format, components, 0, layout.stride(bytes), count);
    }

    private Object padded() throws ReflectiveOperationException {
        String name = Element.of(operation.method().getDeclaringClass()).name().toUpperCase(Locale.ROOT);
        BlockLayout.Builder builder = BlockLayout.std140();
        BlockField<?> field =
                builder.add((FieldType<?, ?>) FieldType.class.getField(name).get(null), count);
        return builder.build().allocate(Arena.ofAuto()).at(field);
    }

    /** A strip of triangles that winds around the unit sphere. */
    private Mesh3d spiral() {
        int turn = (int) Math.sqrt(count);
        Point3dArray points = Point3dArray.generate(Arena.ofAuto(), count + turn + 1L, i -> {
            double height = 2.0 * i / (count + turn) - 1;
            double radius = Math.sqrt(1 - height * height);
            return new Point3d(
                    radius * Math.cos(2 * Math.PI * i / turn), radius * Math.sin(2 * Math.PI * i / turn), height);
        });
        return Mesh3d.of(
                points,
                Vec3iArray.generate(Arena.ofAuto(), count, i -> new Vec3i((int) i, (int) i + 1, (int) i + turn)));
    }

    private static Mesh3f toFloat(Mesh3d mesh) {
        return Mesh3f.of(
                mesh.positions().toFloat(Point3fArray.allocate(Arena.ofAuto(), mesh.vertexCount())), mesh.triangles());
    }
}
