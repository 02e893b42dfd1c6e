package dev.vecbridge.examples;

import dev.vecbridge.color.Rgbaf;
import dev.vecbridge.geometry.Bounds2i;
import dev.vecbridge.geometry.Frame3f;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Hit3fArray;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.Camera3f;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.Sampling3f;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * Traces matte paths through a mesh that stands on the ground under a sky and a sun. All paths of a tile take each
 * bounce together, so that the tree gets its rays as arrays.
 */
final class PathTracer {
    static final int TILE = 32;

    private static final int BOUNCES = 5;
    private static final Plane3f GROUND = new Plane3f(new Normal3f(0, 1, 0), 0);
    private static final Frame3f SUN = Frame3f.fromZ(new Vec3f(-0.6f, 0.9f, 0.45f));
    private static final float SUN_RADIUS = 0.08f;
    private static final Vec3f SUNLIGHT = new Vec3f(0.8f, 0.72f, 0.6f);
    private static final Vec3f ZENITH = new Vec3f(0.28f, 0.38f, 0.58f);
    private static final Vec3f HORIZON = new Vec3f(0.62f, 0.66f, 0.72f);
    private static final Vec3f GROUND_COLOR = Vec3f.splat(0.62f);
    private static final Vec3f MESH_COLOR = new Vec3f(0.8f, 0.33f, 0.14f);

    private final Mesh3f mesh;
    private final Bvh3f bvh;
    private final Camera3f camera;
    private final int samples;

    /** The mesh must lie above y = 0, and be about 1 in size. */
    PathTracer(Mesh3f mesh, Camera3f camera, int samples) {
        this.mesh = mesh;
        this.camera = camera;
        this.samples = samples;
        bvh = Bvh3f.of(mesh);
    }

    /** Returns a tile's pixels, row by row. They depend on nothing but the tile, so any thread may take it. */
    int[] render(Bounds2i tile) {
        try (Arena arena = Arena.ofConfined()) {
            Paths paths = new Paths(arena, tile);
            for (int sample = 0; sample < samples; sample++) {
                paths.trace(sample);
            }
            return Arrays.stream(paths.light)
                    .mapToInt(sum ->
                            Rgbaf.of(sum.div(samples), 1).clamp().toSrgb().toArgb8())
                    .toArray();
        }
    }

    /** The paths of one tile. Those that still go on are at the front of each array. */
    private final class Paths {
        final Vec3f[] light;

        private final Bounds2i tile;
        private final RandomGenerator random;
        private final Ray3fArray rays;
        private final Hit3fArray hits;
        private final Ray3fArray toSun;
        private final IntArray shadowed;
        private final int[] pixels;

        /** The share of the light that a path passes on to the eye, and the sunlight that waits for its shadow ray. */
        private final Vec3f[] shares;

        private final Vec3f[] sunlight;

        Paths(Arena arena, Bounds2i tile) {
            int size = (int) tile.area();
            this.tile = tile;
            random = new SplittableRandom(
                            ((long) tile.min().y() << 32) + tile.min().x())
                    .split();
            rays = Ray3fArray.allocate(arena, size);
            hits = Hit3fArray.allocate(arena, size);
            toSun = Ray3fArray.allocate(arena, size);
            shadowed = IntArray.allocate(arena, size);
            pixels = new int[size];
            shares = new Vec3f[size];
            sunlight = new Vec3f[size];
            light = new Vec3f[size];
            Arrays.fill(light, Vec3f.ZERO);
        }

        void trace(int sample) {
            // Steps of the plastic number's inverse powers cover a pixel evenly, however many there are.
            camera.rays(
                    tile,
                    new Vec2d((0.5 + sample * 0.7548776662) % 1, (0.5 + sample * 0.569840291) % 1).toFloat(),
                    rays);
            Arrays.setAll(pixels, i -> i);
            Arrays.fill(shares, Vec3f.ONE);
            int count = pixels.length;
            for (int bounce = 0; bounce < BOUNCES && count > 0; bounce++) {
                bvh.intersect(rays.slice(0, count), hits);
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    kept += scatter(i, kept) ? 1 : 0;
                }
                count = kept;
                bvh.intersects(toSun.slice(0, count), shadowed);
                for (int i = 0; i < count; i++) {
                    light[pixels[i]] = light[pixels[i]].add(sunlight[i].mul(1 - shadowed.get(i)));
                }
            }
        }

        /** Ends a path in the sky, or moves it to a new index with its next rays. Tells whether it goes on. */
        private boolean scatter(int from, int to) {
            Ray3f ray = rays.get(from);
            Hit3f hit = hits.get(from);
            float toGround = ray.direction().y() < 0 ? GROUND.nearestT(ray) : Float.POSITIVE_INFINITY;
            boolean onGround = toGround < hit.t();
            if (!onGround && hit.isMiss()) {
                light[pixels[from]] = light[pixels[from]].add(shares[from].mul(
                        HORIZON.lerp(ZENITH, Math.abs(ray.direction().y()))));
                return false;
            }
            Normal3f normal = onGround
                    ? GROUND.normal()
                    : shadingNormal(hit)
                            .facing(hit.normal().facing(ray.direction().negate()));
            Point2f onSun = Sampling3f.disk(random);
            Vec3f sun = SUN.fromLocal(new Vec3f(onSun.toVector().mul(SUN_RADIUS), 1));
            Vec3f onward = Frame3f.fromZ(normal).fromLocal(Sampling3f.cosineHemisphere(random));
            // Rays from the ground head up, and those never meet it.
            Point3f spot = ray.at(toGround).withY(0);
            toSun.set(to, onGround ? new Ray3f(spot, sun) : hit.spawnRay(sun));
            rays.set(to, onGround ? new Ray3f(spot, onward) : hit.spawnRay(onward));
            pixels[to] = pixels[from];
            shares[to] = shares[from].mul(onGround ? GROUND_COLOR : color(hit));
            sunlight[to] = shares[to].mul(SUNLIGHT).mul(Math.max(normal.dot(sun), 0));
            return true;
        }
    }

    private Normal3f shadingNormal(Hit3f hit) {
        return mesh.attribute(Mesh3f.NORMALS)
                .map(normals -> mesh.interpolate(normals, hit))
                .filter(normal -> normal.isFinite() && !normal.isZero())
                .orElse(hit.normal());
    }

    private Vec3f color(Hit3f hit) {
        return mesh.attribute(Mesh3f.COLORS)
                .map(colors -> blend(hit, vertex -> {
                    Rgbaf linear = colors.get(vertex).clamp().toLinear();
                    return new Vec3f(linear.red(), linear.green(), linear.blue()).mul(0.85f);
                }))
                .orElse(MESH_COLOR);
    }

    private Vec3f blend(Hit3f hit, IntFunction<Vec3f> atVertex) {
        Vec3i corners = mesh.triangles().get(hit.primitive());
        return Mat3f.ofColumns(atVertex.apply(corners.x()), atVertex.apply(corners.y()), atVertex.apply(corners.z()))
                .mul(hit.barycentric());
    }
}
