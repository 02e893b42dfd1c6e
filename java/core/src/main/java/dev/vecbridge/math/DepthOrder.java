package dev.vecbridge.math;

/** Which end of a {@link ClipSpace}'s depth range the near plane goes to. */
public enum DepthOrder {
    /** Depth grows with distance. */
    STANDARD,
    /**
     * The near plane is at depth 1. With a depth range that starts at 0 and a floating-point depth buffer, this spreads
     * precision almost evenly over all distances.
     */
    REVERSED;

    /** Returns the normalized depth of the near plane. */
    int near(ClipSpace clipSpace) {
        return this == STANDARD ? clipSpace.minDepth() : 1;
    }

    /** Returns the normalized depth of the far plane. */
    int far(ClipSpace clipSpace) {
        return this == STANDARD ? 1 : clipSpace.minDepth();
    }
}
