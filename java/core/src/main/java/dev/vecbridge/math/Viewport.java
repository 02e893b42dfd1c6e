package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * The rectangle of a window that is drawn to, for {@link Mat4f#project}, {@link Mat4f#unproject} and
 * {@link Mat4f#pickRay}. Window coordinates are the graphics API's own: y counts from the bottom in OpenGL, and from
 * the top in Vulkan and Direct3D. {@link #flipY()} gives the other way.
 *
 * @param x where the rectangle starts across, in pixels
 * @param y where it starts up or down
 * @param width its width
 * @param height its height
 * @param clipSpace the conventions that the projection was made for
 * @param depthOrder the depth order that it was made with
 */
public record Viewport(double x, double y, double width, double height, ClipSpace clipSpace, DepthOrder depthOrder)
        implements Serializable {
    /**
     * Checks the rectangle.
     *
     * @throws IllegalArgumentException if it is empty or isn't finite
     */
    public Viewport {
        Vec4d rectangle = new Vec4d(x, y, width, height);
        if (!rectangle.isFinite() || width == 0 || height == 0) {
            throw new IllegalArgumentException("a viewport must be finite and not empty, not " + rectangle);
        }
    }

    /** Returns the viewport of a whole window, with the standard depth order. */
    public static Viewport of(double width, double height, ClipSpace clipSpace) {
        return new Viewport(0, 0, width, height, clipSpace, DepthOrder.STANDARD);
    }

    /** Returns this rectangle with y counted from its other edge: in OpenGL from the top, as a mouse counts it. */
    public Viewport flipY() {
        return new Viewport(x, y + height, width, -height, clipSpace, depthOrder);
    }

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Viewport parse(CharSequence text) {
        Parser in = new Parser(text, "Viewport", 6);
        return new Viewport(
                in.nextDouble(),
                in.nextDouble(),
                in.nextDouble(),
                in.nextDouble(),
                in.next(ClipSpace::valueOf),
                in.next(DepthOrder::valueOf));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Viewport", x, y, width, height, clipSpace, depthOrder);
    }

    Point3d toWindow(Point3d device) {
        return new Point3d(
                x + (device.x() + 1) / 2 * width,
                y + (device.y() * flip() + 1) / 2 * height,
                (device.z() - clipSpace.minDepth()) / (1 - clipSpace.minDepth()));
    }

    private Point3d toDevice(Point3d window) {
        return new Point3d(
                (window.x() - x) / width * 2 - 1,
                ((window.y() - y) / height * 2 - 1) * flip(),
                window.z() * (1 - clipSpace.minDepth()) + clipSpace.minDepth());
    }

    /** Takes the relative precision of the matrix's entries, as does the next. */
    Point3d unproject(Mat4d matrix, double ulp, Point3d window) {
        Point3d device = toDevice(window);
        Sightline line = Sightline.of(matrix, device.x(), device.y(), ulp);
        if (line.isDepthLost()) {
            // Throws if nothing at all is left of it.
            Objects.requireNonNull(matrix.inverse());
        }
        return line.pointAt(device.z(), window.z() >= 0 && window.z() <= 1);
    }

    <R> R pickRay(Mat4d matrix, double ulp, Point2d window, BiFunction<Point3d, Vec3d, R> factory) {
        Point3d device = toDevice(new Point3d(window.x(), window.y(), 0));
        return Sightline.of(matrix, device.x(), device.y(), ulp)
                .ray(depthOrder.near(clipSpace), depthOrder.far(clipSpace), factory);
    }

    /** Only in Direct3D do the window's y and that of clip space point opposite ways. */
    private int flip() {
        return clipSpace == ClipSpace.DIRECT3D ? -1 : 1;
    }
}
