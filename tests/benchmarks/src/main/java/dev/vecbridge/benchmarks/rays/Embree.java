package dev.vecbridge.benchmarks.rays;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.vecbridge.memory.Point3fRef;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.memory.Vec3fRef;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A scene of Embree 3 or 4 in robust mode, on one thread. Pointers travel as numbers, which is the cheapest way. */
@SuppressWarnings("restricted")
final class Embree implements AutoCloseable {
    /** The size of RTCRayHit, and the offsets of its tfar and geomID. */
    static final int RAY_HIT_BYTES = 80;

    private static final int T_FAR = 32;
    private static final int GEOMETRY_ID = 72;
    private static final int ROBUST = 4;
    private static final int FORMAT_UINT3 = 0x5003;
    private static final int FORMAT_FLOAT3 = 0x9003;

    private static final Optional<SymbolLookup> VERSION_3 = library("libembree3.so.3");
    private static final SymbolLookup LIBRARY = VERSION_3
            .or(() -> library("libembree4.so.4"))
            .orElseThrow(() -> new IllegalStateException("Embree is missing: install libembree-dev"));
    private static final MethodHandle INTERSECT = Linker.nativeLinker()
            .downcallHandle(
                    LIBRARY.findOrThrow("rtcIntersect1"),
                    FunctionDescriptor.ofVoid(JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.critical(false));
    private static final Map<String, MethodHandle> FUNCTIONS = new HashMap<>();
    private static final long DEVICE = call("rtcNewDevice", Arena.global().allocateFrom("threads=1"));

    /** Version 3's RTCIntersectContext: no flags, no filter, and no instance. */
    private static final long CONTEXT =
            Arena.global().allocateFrom(JAVA_LONG, 0, 0, -1).address();

    private final long scene = call("rtcNewScene", DEVICE);

    /** Builds the tree. Embree reads the mesh in place, and up to 4 bytes past its last vertex. */
    Embree(Mesh3f mesh) {
        call("rtcSetSceneFlags", scene, ROBUST);
        long geometry = call("rtcNewGeometry", DEVICE, 0);
        call(
                "rtcSetSharedGeometryBuffer",
                geometry,
                0,
                0,
                FORMAT_UINT3,
                mesh.triangles().segment(),
                0L,
                12L,
                mesh.triangleCount());
        call(
                "rtcSetSharedGeometryBuffer",
                geometry,
                1,
                0,
                FORMAT_FLOAT3,
                mesh.positions().segment(),
                0L,
                12L,
                mesh.vertexCount());
        call("rtcCommitGeometry", geometry);
        call("rtcAttachGeometry", scene, geometry);
        call("rtcReleaseGeometry", geometry);
        call("rtcCommitScene", scene);
        int error = (int) call("rtcGetDeviceError", DEVICE);
        if (error != 0) {
            throw new IllegalStateException("Embree reports error " + error);
        }
    }

    /** Returns the rays as RTCRayHit structures. */
    static MemorySegment rayHits(Ray3fArray rays) {
        MemorySegment all = Arena.ofAuto().allocate(rays.size() * RAY_HIT_BYTES, 64);
        for (long i = 0; i < rays.size(); i++) {
            Point3fRef.wrap(all, i * RAY_HIT_BYTES).set(rays.get(i).origin());
            Vec3fRef.wrap(all, i * RAY_HIT_BYTES + 16).set(rays.get(i).direction());
            all.set(JAVA_INT, i * RAY_HIT_BYTES + T_FAR + 4, -1);
        }
        return all;
    }

    static float t(MemorySegment rayHits, long index) {
        return rayHits.get(JAVA_FLOAT, index * RAY_HIT_BYTES + T_FAR);
    }

    MemorySegment intersect(MemorySegment rayHits) {
        boolean contextFirst = VERSION_3.isPresent();
        try {
            for (long at = 0; at < rayHits.byteSize(); at += RAY_HIT_BYTES) {
                rayHits.set(JAVA_FLOAT, at + T_FAR, Float.POSITIVE_INFINITY);
                rayHits.set(JAVA_INT, at + GEOMETRY_ID, -1);
                long rayHit = rayHits.address() + at;
                INTERSECT.invokeExact(scene, contextFirst ? CONTEXT : rayHit, contextFirst ? rayHit : 0L);
            }
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
        return rayHits;
    }

    @Override
    public void close() {
        call("rtcReleaseScene", scene);
    }

    /** Calls a function whose parameters have the arguments' types. The result means nothing if it returns none. */
    private static long call(String name, Object... arguments) {
        MethodHandle function = FUNCTIONS.computeIfAbsent(name, _ -> {
            MemoryLayout[] types = Arrays.stream(arguments)
                    .map(a -> a instanceof Long ? JAVA_LONG : a instanceof Integer ? JAVA_INT : ADDRESS)
                    .toArray(MemoryLayout[]::new);
            return Linker.nativeLinker()
                    .downcallHandle(LIBRARY.findOrThrow(name), FunctionDescriptor.of(JAVA_LONG, types));
        });
        try {
            return (long) function.invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw new IllegalStateException(name, e);
        }
    }

    private static Optional<SymbolLookup> library(String name) {
        try {
            return Optional.of(SymbolLookup.libraryLookup(name, Arena.global()));
        } catch (IllegalArgumentException missing) {
            return Optional.empty();
        }
    }
}
