import org.jspecify.annotations.NullMarked;

/** Vector, matrix and geometry math whose data lives off-heap. */
@NullMarked
module dev.vecbridge {
    requires static org.jspecify;
    requires dev.vecbridge.bindings;

    exports dev.vecbridge.math;
    exports dev.vecbridge.color;
    exports dev.vecbridge.geometry;
    exports dev.vecbridge.kernel;
    exports dev.vecbridge.memory;
    exports dev.vecbridge.linalg;
    exports dev.vecbridge.mesh;
    exports dev.vecbridge.io;
}
