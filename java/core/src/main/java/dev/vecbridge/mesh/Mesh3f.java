package dev.vecbridge.mesh;

import dev.vecbridge.color.Rgbaf;
import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Mat3x4f;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.math.Vec4d;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.memory.Vec2fArray;
import dev.vecbridge.memory.Vec3fArray;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Triangles over shared vertices. Its arrays go to OpenGL as they are, as vertex buffers and an index buffer. A mesh
 * without triangles is a point cloud.
 *
 * <p>No method changes a mesh. One that returns another mesh shares the arrays that stay the same, and puts the rest in
 * the arena that it is given. Without one, it takes off-heap memory that the garbage collector frees, and that counts
 * against {@code -XX:MaxDirectMemorySize}. Attributes, ranges and metadata go along through every method.
 */
public final class Mesh3f {
    /** The direction that the surface faces at each vertex. */
    public static final MeshAttribute<Normal3fArray> NORMALS = new MeshAttribute<>("normals", Normal3fArray.class);

    /** Each vertex's (u, v) in a texture. */
    public static final MeshAttribute<Vec2fArray> TEXTURE_COORDINATES =
            new MeshAttribute<>("texture coordinates", Vec2fArray.class);

    /** Each vertex's colour. */
    public static final MeshAttribute<RgbafArray> COLORS = new MeshAttribute<>("colors", RgbafArray.class);

    private final Point3fArray positions;
    private final Vec3iArray triangles;
    private final Map<MeshAttribute<?>, ArrayHandle> attributes;
    private final Labels labels;

    Mesh3f(Point3fArray positions, Vec3iArray triangles, Map<MeshAttribute<?>, ArrayHandle> attributes, Labels labels) {
        this.positions = positions;
        this.triangles = triangles;
        this.attributes = Collections.unmodifiableMap(attributes);
        this.labels = labels;
    }

    /**
     * Returns a mesh that views these arrays, without copying them.
     *
     * @throws IndexOutOfBoundsException if a triangle names a vertex that isn't there
     */
    public static Mesh3f of(Point3fArray positions, Vec3iArray triangles) {
        long vertexCount = positions.size();
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i corners = triangles.get(i);
            if ((corners.x() | corners.y() | corners.z()) < 0
                    || Math.max(corners.x(), Math.max(corners.y(), corners.z())) >= vertexCount) {
                throw new IndexOutOfBoundsException(
                        "triangle " + i + " is " + corners + ", but there are " + vertexCount + " vertices");
            }
        }
        return new Mesh3f(positions, triangles, Map.of(), Labels.NONE);
    }

    /** Returns the position of each vertex. */
    public Point3fArray positions() {
        return positions;
    }

    /** Returns each triangle's three vertex indices, counted from 0, counter-clockwise as seen from its front. */
    public Vec3iArray triangles() {
        return triangles;
    }

    /** Returns the corners of the triangle at an index, such as a hit's {@code primitive}. */
    public Triangle3f triangle(long index) {
        Vec3i corners = triangles.get(index);
        return new Triangle3f(positions.get(corners.x()), positions.get(corners.y()), positions.get(corners.z()));
    }

    /** Returns the number of vertices. */
    public long vertexCount() {
        return positions.size();
    }

    /** Returns the number of triangles. */
    public long triangleCount() {
        return triangles.size();
    }

    /** Returns the values of an attribute, one for each vertex, if this mesh has it. */
    public <A extends ArrayHandle> Optional<A> attribute(MeshAttribute<A> key) {
        return Optional.ofNullable(attributes.get(key)).map(key.type()::cast);
    }

    /** Returns the keys of this mesh's attributes, in the order they were added. */
    public Set<MeshAttribute<?>> attributes() {
        return attributes.keySet();
    }

    /**
     * Returns a mesh that also views these values, in place of any it had under the key.
     *
     * @throws IllegalArgumentException unless there is one value for each vertex
     */
    public <A extends ArrayHandle> Mesh3f with(MeshAttribute<A> key, A values) {
        return with(Map.of(key, values));
    }

    /**
     * As {@link #with(MeshAttribute, ArrayHandle)}, for many attributes at once.
     *
     * @throws ClassCastException if an array isn't of its key's type
     */
    public Mesh3f with(Map<? extends MeshAttribute<?>, ? extends ArrayHandle> others) {
        Map<MeshAttribute<?>, ArrayHandle> more = new LinkedHashMap<>(attributes);
        others.forEach((key, values) -> {
            requireOneEach(key, values);
            more.put(key, key.type().cast(values));
        });
        return new Mesh3f(positions, triangles, more, labels);
    }

    /**
     * Returns a mesh that views other positions, such as skinned ones, with the same triangles and attributes.
     *
     * @throws IllegalArgumentException unless there is one for each vertex
     */
    public Mesh3f withPositions(Point3fArray moved) {
        requireOneEach("the array of positions", moved);
        return new Mesh3f(moved, triangles, attributes, labels);
    }

    /** Returns a mesh without an attribute, whether this one has it or not. */
    public Mesh3f without(MeshAttribute<?> key) {
        Map<MeshAttribute<?>, ArrayHandle> fewer = new LinkedHashMap<>(attributes);
        fewer.remove(key);
        return new Mesh3f(positions, triangles, fewer, labels);
    }

    /** Returns the keys under which this mesh has ranges, in the order they were added. */
    public Set<MeshPartition> partitions() {
        return labels.partitions().keySet();
    }

    /** Returns the ranges under a key, if any, in the order of the triangles. They needn't cover them all. */
    public List<TriangleRange> ranges(MeshPartition key) {
        return labels.ranges(key);
    }

    /**
     * Returns the range under a key that holds a triangle, such as a hit's {@code primitive}.
     *
     * @throws IndexOutOfBoundsException if there is no such triangle
     */
    public Optional<TriangleRange> rangeAt(MeshPartition key, long triangle) {
        return labels.rangeAt(key, Objects.checkIndex(triangle, triangleCount()));
    }

    /**
     * Returns a mesh with these ranges, in place of any it had under the key.
     *
     * @throws IllegalArgumentException if one begins before the end of the last
     * @throws IndexOutOfBoundsException if one reaches past the triangles
     */
    public Mesh3f withRanges(MeshPartition key, List<TriangleRange> ranges) {
        return new Mesh3f(positions, triangles, attributes, labels.withRanges(key, ranges, triangleCount()));
    }

    /** Returns text about the whole mesh, such as the material library that its file names. */
    public Map<String, String> metadata() {
        return labels.metadata();
    }

    /** Returns a mesh with this metadata, in place of all that it had. */
    public Mesh3f withMetadata(Map<String, String> metadata) {
        return new Mesh3f(positions, triangles, attributes, labels.withMetadata(metadata));
    }

    /**
     * Returns a view of all vertices and of the triangles from {@code from} up to but not including {@code to}, with
     * what lies there of each range.
     */
    public Mesh3f slice(long from, long to) {
        Vec3iArray part = triangles.slice(from, to);
        return new Mesh3f(positions, part, attributes, labels.renumber(index -> Math.clamp(index, from, to) - from));
    }

    /** Returns a mesh whose arrays are all packed copies in an arena, so that it outlives this one's memory. */
    public Mesh3f copy(Arena arena) {
        return new Mesh3f(positions.copy(arena), triangles.copy(arena), map(values -> values.copy(arena)), labels);
    }

    // twin: swap
    /** As {@link #toDouble(Arena)}, in memory that the garbage collector frees. */
    public Mesh3d toDouble() {
        return toDouble(Arena.ofAuto());
    }

    /**
     * Returns this mesh with {@code double} positions. Attributes of 3D points, 3D normals, RGBA colours and vectors
     * are converted too, and keep their names. The others, plain numbers among them, keep their keys and their arrays.
     */
    public Mesh3d toDouble(Arena arena) {
        return new Mesh3d(
                FloatAttributes.convertPoints(positions, arena),
                triangles,
                FloatAttributes.convert(attributes, arena),
                labels);
    }
    // twin: end

    /**
     * Returns the value at a hit on this mesh: those of its triangle's vertices, blended by their weights there.
     *
     * @throws IllegalArgumentException unless there is one value for each vertex
     * @throws IndexOutOfBoundsException if the hit is a miss, or names no triangle
     */
    public float interpolate(FloatArray values, Hit3f hit) {
        Vec3i at = corners(values, hit);
        return blend(
                        hit,
                        Vec4f.splat(values.get(at.x())),
                        Vec4f.splat(values.get(at.y())),
                        Vec4f.splat(values.get(at.z())))
                .x();
    }

    /** As {@link #interpolate(FloatArray, Hit3f)}, for {@link #TEXTURE_COORDINATES} and their like. */
    public Vec2f interpolate(Vec2fArray values, Hit3f hit) {
        Vec3i at = corners(values, hit);
        return blend(
                        hit,
                        new Vec4f(values.get(at.x()), 0, 0),
                        new Vec4f(values.get(at.y()), 0, 0),
                        new Vec4f(values.get(at.z()), 0, 0))
                .xy();
    }

    /** As {@link #interpolate(FloatArray, Hit3f)}, for vectors. */
    public Vec3f interpolate(Vec3fArray values, Hit3f hit) {
        Vec3i at = corners(values, hit);
        return blend(
                        hit,
                        new Vec4f(values.get(at.x()), 0),
                        new Vec4f(values.get(at.y()), 0),
                        new Vec4f(values.get(at.z()), 0))
                .xyz();
    }

    /** As {@link #interpolate(FloatArray, Hit3f)}, for {@link #NORMALS}. The result is normalized. */
    public Normal3f interpolate(Normal3fArray values, Hit3f hit) {
        Vec3i at = corners(values, hit);
        Vec4f sum = blend(
                hit,
                new Vec4f(values.get(at.x()).toVector(), 0),
                new Vec4f(values.get(at.y()).toVector(), 0),
                new Vec4f(values.get(at.z()).toVector(), 0));
        return Normal3f.of(sum.xyz()).normalize();
    }

    /** As {@link #interpolate(FloatArray, Hit3f)}, for {@link #COLORS}. They are blended as they are stored. */
    public Rgbaf interpolate(RgbafArray values, Hit3f hit) {
        Vec3i at = corners(values, hit);
        return Rgbaf.of(blend(
                hit,
                values.get(at.x()).toVector(),
                values.get(at.y()).toVector(),
                values.get(at.z()).toVector()));
    }

    /** Returns the box around all vertices, whether a triangle uses them or not. */
    public Bounds3f bounds() {
        return positions.bounds();
    }

    /** Returns the sum of the triangles' areas, however thin they are. */
    public double area() {
        return FloatTotals.area(positions, triangles);
    }

    /**
     * Returns the enclosed volume, which keeps its digits for thin shells and for parts that lie far apart. It is
     * negative if the triangles face inward, NaN if a corner isn't finite, and means nothing unless the mesh is closed
     * and they all face the same way.
     */
    public double volume() {
        return FloatTotals.volume(positions, triangles);
    }

    /**
     * Tells whether there is a surface and each of its edges belongs to exactly two triangles. Vertices at the same
     * position count as one, so a seam in an attribute is no hole.
     */
    public boolean isClosed() {
        return Topology.isClosed(triangles, FloatPlaces.firstWithin(positions, 0));
    }

    /** As {@link #transform(Mat4f, Arena)}, in memory that the garbage collector frees. */
    public Mesh3f transform(Mat4f matrix) {
        return transform(matrix, Arena.ofAuto());
    }

    /**
     * Returns this mesh moved by a matrix. Every attribute of normals is turned with it and normalized; the others stay
     * as they are. If the matrix mirrors, each triangle's corners are reversed, so that the outside stays outside.
     *
     * @throws dev.vecbridge.math.SingularMatrixException if there are normals and the matrix flattens space
     */
    public Mesh3f transform(Mat4f matrix, Arena arena) {
        Map<MeshAttribute<?>, ArrayHandle> turned = map(values -> values instanceof Normal3fArray normals
                ? FloatNormals.transform(normals, positions, matrix, arena)
                : values);
        return new Mesh3f(
                positions.transform(matrix, Point3fArray.allocate(arena, vertexCount())),
                mirrors(matrix.toDouble()) ? Topology.reversed(triangles, arena) : triangles,
                turned,
                labels);
    }

    /** As {@link #withSmoothNormals(Arena)}, in memory that the garbage collector frees. */
    public Mesh3f withSmoothNormals() {
        return withSmoothNormals(Arena.ofAuto());
    }

    /**
     * Returns a mesh whose {@link #NORMALS} are the mean of the triangles' around each position, weighted by their
     * angles there. Vertices at the same position get the same normal, and one that touches no area gets zero.
     */
    public Mesh3f withSmoothNormals(Arena arena) {
        return with(NORMALS, FloatNormals.smooth(positions, triangles, arena));
    }

    /** Returns {@code weld(0)}: a mesh in which no two vertices have the same position and attributes. */
    public Mesh3f weld() {
        return weld(0);
    }

    /** Returns {@code weld(0, arena)}. */
    public Mesh3f weld(Arena arena) {
        return weld(0, arena);
    }

    /** As {@link #weld(double, Arena)}, in memory that the garbage collector frees. */
    public Mesh3f weld(double distance) {
        return weld(distance, Arena.ofAuto());
    }

    /**
     * Returns a mesh with close vertices joined. In order, each vertex moves to the first one within the distance that
     * hasn't moved itself. Vertices at one position then become one if their attributes have the same bits, so seams
     * and hard edges survive. Triangles left with two corners at one position are dropped, and so is a range that has
     * no other.
     *
     * @throws IllegalArgumentException unless the distance is finite and not negative
     */
    public Mesh3f weld(double distance, Arena arena) {
        if (!(distance >= 0 && distance < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the distance must be finite and not negative, not " + distance);
        }
        Welding welding = new Welding(FloatPlaces.firstWithin(positions, distance), attributes.values());
        return renumber(welding.renumbering(), arena);
    }

    /** As {@link #withoutNonFinite(Arena)}, in memory that the garbage collector frees. */
    public Mesh3f withoutNonFinite() {
        return withoutNonFinite(Arena.ofAuto());
    }

    /**
     * Returns a mesh without the vertices whose position has a NaN or an infinity, which is how scanners mark a miss.
     * Triangles that use one are dropped, and so is a range that has no other. All its arrays are new.
     */
    public Mesh3f withoutNonFinite(Arena arena) {
        return renumber(
                Renumbering.keeping(
                        vertexCount(), vertex -> positions.get(vertex).isFinite()),
                arena);
    }

    /** Returns the type and the counts. */
    @Override
    public String toString() {
        return "Mesh3f[vertices=" + vertexCount() + ", triangles=" + triangleCount() + "]";
    }

    private Map<MeshAttribute<?>, ArrayHandle> map(UnaryOperator<ArrayHandle> change) {
        Map<MeshAttribute<?>, ArrayHandle> changed = new LinkedHashMap<>(attributes);
        changed.replaceAll((key, values) -> change.apply(values));
        return changed;
    }

    private Mesh3f renumber(Renumbering kept, Arena arena) {
        Renumbering.Surface surface = kept.apply(triangles, labels, arena);
        return new Mesh3f(
                positions.gather(kept.places, arena),
                surface.triangles(),
                map(values -> values.gather(kept.vertices, arena)),
                surface.labels());
    }

    private void requireOneEach(Object what, ArrayHandle values) {
        if (values.size() != vertexCount()) {
            throw new IllegalArgumentException(
                    what + " has " + values.size() + " values, but there are " + vertexCount() + " vertices");
        }
    }

    private Vec3i corners(ArrayHandle values, Hit3f hit) {
        requireOneEach("the attribute", values);
        return triangles.get(hit.primitive());
    }

    /** Takes values, since a function that all attributes shared wouldn't be inlined, and would allocate them. */
    private static Vec4f blend(Hit3f hit, Vec4f a, Vec4f b, Vec4f c) {
        return Mat3x4f.ofColumns(a, b, c).mul(hit.barycentric());
    }

    /** With unit columns, the determinant of a tiny scale doesn't underflow. */
    private static boolean mirrors(Mat4d m) {
        Vec4d last = m.isAffine() ? Vec4d.UNIT_W : m.column(3).normalize();
        return Mat4d.ofColumns(
                                m.column(0).normalize(),
                                m.column(1).normalize(),
                                m.column(2).normalize(),
                                last)
                        .determinant()
                < 0;
    }
}
