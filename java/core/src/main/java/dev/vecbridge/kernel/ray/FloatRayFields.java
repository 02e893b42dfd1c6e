package dev.vecbridge.kernel.ray;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.MemorySegment;

/** Reads rays and points, and writes hits, as their handles lay them out. */
public final class FloatRayFields {
    public static final int RAY_BYTES = 9 * Float.BYTES;
    public static final int HIT_BYTES = 18 * Float.BYTES;

    private FloatRayFields() {}

    /** Returns the ray at a byte offset. */
    public static Ray3f ray(MemorySegment src, long at) {
        return new Ray3f(
                point(src, at, 0), point(src, at, 3).toVector(), get(src, at, 6), get(src, at, 7), get(src, at, 8));
    }

    /** Writes a hit at a byte offset. */
    public static void write(MemorySegment dst, long at, Hit3f hit) {
        set(dst, at, 0, hit.t());
        triple(dst, at, 1, hit.point().toVector());
        triple(dst, at, 4, hit.normal().toVector());
        set(dst, at, 7, hit.u());
        set(dst, at, 8, hit.v());
        triple(dst, at, 9, hit.dpdu());
        triple(dst, at, 12, hit.dpdv());
        set(dst, at, 15, hit.error());
        set(dst, at, 16, hit.time());
        set(dst, at, 17, IndexBits.asFloat(hit.primitive()));
    }

    static Point3f point(MemorySegment src, long at, int field) {
        return new Point3f(get(src, at, field), get(src, at, field + 1), get(src, at, field + 2));
    }

    private static void triple(MemorySegment dst, long at, int field, Vec3f v) {
        set(dst, at, field, v.x());
        set(dst, at, field + 1, v.y());
        set(dst, at, field + 2, v.z());
    }
}
