package dev.vecbridge.mesh;

import dev.vecbridge.geometry.Bounds2i;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.RayDifferential3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2i;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.memory.Ray3fArray;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An immutable camera, which makes the rays of a picture. Pixel (0, 0) is at the top left, and its center is (0.5,
 * 0.5). Rays have directions of length 1, so a hit's {@code t} is its distance.
 *
 * <p>Each factory takes a view matrix such as {@link Mat4f#lookAt} gives, and the size of the whole picture in pixels.
 * It throws {@link IllegalArgumentException} for a matrix that isn't finite and affine, a size below 1, or a field of
 * view that isn't between 0 and 180 degrees, and {@link SingularMatrixException} for a matrix with no inverse.
 */
public final class Camera3f {
    /** The most views of an {@link #autostereoscopic} camera. */
    public static final int MAX_VIEWS = 1024;

    private enum Layout {
        SIDE_BY_SIDE,
        STACKED,
        INTERLEAVED
    }

    private final Mat4d toWorld;
    private final List<Lens> lenses;
    private final Layout layout;
    private final int width;
    private final int height;
    private final int viewWidth;
    private final int viewHeight;

    private Camera3f(Mat4d toWorld, List<Lens> lenses, Layout layout, int width, int height) {
        int across = layout == Layout.SIDE_BY_SIDE ? lenses.size() : 1;
        int down = layout == Layout.STACKED ? lenses.size() : 1;
        require(width > 0 && height > 0, "a picture needs pixels, not " + width + " × " + height);
        require(width % across == 0, "two views side by side need an even width, not " + width);
        require(height % down == 0, "two views above each other need an even height, not " + height);
        this.toWorld = toWorld;
        this.lenses = lenses;
        this.layout = layout;
        this.width = width;
        this.height = height;
        viewWidth = width / across;
        viewHeight = height / down;
    }

    /** Returns the pinhole camera that sees what {@link Mat4f#perspective} shows. */
    public static Camera3f perspective(Mat4f view, Angle fovY, int width, int height) {
        return new Camera3f(toWorld(view), pinholes(fovY, width, height, 1, 0, 1), Layout.INTERLEAVED, width, height);
    }

    /**
     * Returns a camera whose rays are parallel, and start in the plane of the eye.
     *
     * @param extentY the height of what it sees
     * @throws IllegalArgumentException also unless that is positive and finite
     */
    public static Camera3f orthographic(Mat4f view, float extentY, int width, int height) {
        require(extentY > 0 && Float.isFinite(extentY), "the extent must be positive and finite, not " + extentY);
        Lens lens = new Lens.Parallel(extentY / 2.0 * width / height, extentY / 2.0);
        return new Camera3f(toWorld(view), List.of(lens), Layout.INTERLEAVED, width, height);
    }

    /**
     * Returns a stereo pair: the left eye in the left half of the picture, and the right eye in the other.
     *
     * @param separation the distance between the eyes; a negative one exchanges them, for cross-eyed viewing
     * @param convergence the depth at which the eyes see the same, which seems to lie in the screen. It may be infinite
     * @throws IllegalArgumentException also if the width is odd, the separation isn't finite, or the depth not positive
     */
    public static Camera3f stereo(Mat4f view, Angle fovY, float separation, float convergence, int width, int height) {
        List<Lens> eyes = pinholes(fovY, width / 2, height, 2, separation, convergence);
        return new Camera3f(toWorld(view), eyes, Layout.SIDE_BY_SIDE, width, height);
    }

    /**
     * Returns a row of eyes for a lenticular or barrier display. Column {@code x} of the picture shows view {@code x %
     * views}, and view 0 is the leftmost. For a display that mixes them in another way, render each {@link #view}.
     *
     * @param separation the distance from one eye to the next; a negative one reverses their order
     * @param convergence as for {@link #stereo}
     * @throws IllegalArgumentException also unless there are from 1 to {@link #MAX_VIEWS} views
     */
    public static Camera3f autostereoscopic(
            Mat4f view, Angle fovY, int views, float separation, float convergence, int width, int height) {
        require(views >= 1 && views <= MAX_VIEWS, "there must be from 1 to " + MAX_VIEWS + " views, not " + views);
        List<Lens> eyes = pinholes(fovY, width, height, views, separation, convergence);
        return new Camera3f(toWorld(view), eyes, Layout.INTERLEAVED, width, height);
    }

    /**
     * Returns a stereo panorama for a headset: the left eye above the right, each with 360 degrees of longitude across
     * and 180 of latitude down, and straight ahead in its middle.
     *
     * @param separation the distance between the eyes
     * @throws IllegalArgumentException also if the height is odd, or the separation isn't finite
     */
    public static Camera3f omnidirectionalStereo(Mat4f view, float separation, int width, int height) {
        requireSeparation(separation);
        List<Lens> eyes = List.of(new Lens.Panorama(-separation / 2.0), new Lens.Panorama(separation / 2.0));
        return new Camera3f(toWorld(view), eyes, Layout.STACKED, width, height);
    }

    /** Returns the picture's width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the picture's height in pixels. */
    public int height() {
        return height;
    }

    /** Returns the number of pixels, and so of rays. */
    public long pixelCount() {
        return (long) width * height;
    }

    /** Returns the number of eyes. */
    public int viewCount() {
        return lenses.size();
    }

    /**
     * Returns the camera of one eye alone, counted from the left.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to below {@link #viewCount()}
     */
    public Camera3f view(int index) {
        return new Camera3f(toWorld, List.of(lenses.get(index)), Layout.INTERLEAVED, viewWidth, viewHeight);
    }

    /** Returns the ray through a place in the picture, such as a mouse's position. It may lie outside. */
    public Ray3f ray(float x, float y) {
        return ray(eye(x, y), x, y);
    }

    /** As {@link #ray(float, float)}, with the same eye's rays one pixel to the right and one down. */
    public RayDifferential3f rayDifferential(float x, float y) {
        int eye = eye(x, y);
        return new RayDifferential3f(ray(eye, x, y), ray(eye, x + 1.0, y), ray(eye, x, y + 1.0));
    }

    /**
     * Writes the ray through the center of each pixel, row by row from the top, and returns {@code dest}.
     *
     * @throws IllegalArgumentException if {@code dest} is too short or read-only
     */
    public Ray3fArray rays(Ray3fArray dest) {
        return rays(new Bounds2i(Point2i.ORIGIN, new Point2i(width, height)), Vec2f.splat(0.5f), dest);
    }

    /**
     * Writes a ray for each pixel of a tile, in the order that it iterates them, and returns {@code dest}.
     *
     * @param inPixel where each ray passes its pixel, from (0, 0) at the top left to (1, 1)
     * @throws IllegalArgumentException if the tile isn't in the picture, or {@code dest} is too short or read-only
     */
    public Ray3fArray rays(Bounds2i tile, Vec2f inPixel, Ray3fArray dest) {
        if (!new Bounds2i(Point2i.ORIGIN, new Point2i(width, height)).contains(tile)) {
            throw new IllegalArgumentException(tile + " isn't within a picture of " + width + " × " + height);
        }
        Batches.checkDestination(dest, tile.area());
        Vec2d offset = inPixel.toDouble();
        long next = 0;
        for (int y = tile.min().y(); y < tile.max().y(); y++) {
            for (int x = tile.min().x(); x < tile.max().x(); x++) {
                dest.set(next++, ray(eye(x, y), x + offset.x(), y + offset.y()));
            }
        }
        return dest;
    }

    /** Returns the type, the size and the number of views. */
    @Override
    public String toString() {
        return "Camera3f[width=" + width + ", height=" + height + ", views=" + viewCount() + "]";
    }

    private int eye(double x, double y) {
        return switch (layout) {
            case SIDE_BY_SIDE -> x < viewWidth ? 0 : 1;
            case STACKED -> y < viewHeight ? 0 : 1;
            case INTERLEAVED -> lenses.size() == 1 ? 0 : Math.floorMod((long) Math.floor(x), lenses.size());
        };
    }

    private Ray3f ray(int eye, double x, double y) {
        double right = 2 * (layout == Layout.SIDE_BY_SIDE ? x - eye * viewWidth : x) / viewWidth - 1;
        double up = 1 - 2 * (layout == Layout.STACKED ? y - eye * viewHeight : y) / viewHeight;
        Lens lens = lenses.get(eye);
        return new Ray3f(
                toWorld.transform(lens.origin(right, up)).toFloat(),
                toWorld.transform(lens.direction(right, up)).normalize().toFloat());
    }

    private static List<Lens> pinholes(
            Angle fovY, int width, int height, int count, float separation, float convergence) {
        require(
                fovY.radians() > 0 && fovY.radians() < Math.PI,
                "the field of view must be between 0 and 180 degrees, not " + fovY);
        require(convergence > 0, "the depth of convergence must be positive, not " + convergence);
        requireSeparation(separation);
        double half = fovY.div(2).tan();
        return IntStream.range(0, count)
                .<Lens>mapToObj(i -> new Lens.Pinhole(
                        half * width / height, half, (i - (count - 1) / 2.0) * separation, convergence))
                .toList();
    }

    private static Mat4d toWorld(Mat4f view) {
        if (!view.isAffine() || !view.isFinite()) {
            throw new IllegalArgumentException("a camera needs a finite, affine view matrix, not " + view);
        }
        return view.toDouble().inverseAffine();
    }

    private static void requireSeparation(float separation) {
        require(Float.isFinite(separation), "the separation must be finite, not " + separation);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
