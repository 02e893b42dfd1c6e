package dev.vecbridge.mesh;

// twin: swap
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Normal3dArray;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3dArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.RgbadArray;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.memory.Vec2dArray;
import dev.vecbridge.memory.Vec2fArray;
import dev.vecbridge.memory.Vec3dArray;
import dev.vecbridge.memory.Vec3fArray;
import dev.vecbridge.memory.Vec4dArray;
import dev.vecbridge.memory.Vec4fArray;
import java.lang.foreign.Arena;
import java.util.LinkedHashMap;
import java.util.Map;

/** Takes a mesh's attributes to the other precision. */
final class FloatAttributes {
    private FloatAttributes() {}

    static Map<MeshAttribute<?>, ArrayHandle> convert(Map<MeshAttribute<?>, ArrayHandle> attributes, Arena arena) {
        Map<MeshAttribute<?>, ArrayHandle> converted = new LinkedHashMap<>();
        attributes.forEach((key, values) -> {
            ArrayHandle other = convert(values, arena);
            MeshAttribute<?> otherKey =
                    key.type().isInstance(other) ? key : new MeshAttribute<>(key.name(), other.getClass());
            // A mesh may have one name in both precisions, and must lose neither.
            if (!otherKey.equals(key) && attributes.containsKey(otherKey)) {
                converted.put(key, values);
            } else {
                converted.put(otherKey, other);
            }
        });
        return converted;
    }

    static Point3dArray convertPoints(Point3fArray points, Arena arena) {
        return points.toDouble(Point3dArray.allocate(arena, points.size()));
    }

    private static ArrayHandle convert(ArrayHandle values, Arena arena) {
        long size = values.size();
        return switch (values) {
            case Point3fArray points -> convertPoints(points, arena);
            case Normal3fArray normals -> normals.toDouble(Normal3dArray.allocate(arena, size));
            case RgbafArray colors -> colors.toDouble(RgbadArray.allocate(arena, size));
            case Vec2fArray vectors -> vectors.toDouble(Vec2dArray.allocate(arena, size));
            case Vec3fArray vectors -> vectors.toDouble(Vec3dArray.allocate(arena, size));
            case Vec4fArray vectors -> vectors.toDouble(Vec4dArray.allocate(arena, size));
            // twin: end
            default -> values;
        };
    }
}
