package dev.vecbridge.io;

/** Says how {@link MeshFiles} reads a file. It is immutable. */
public final class MeshOptions {
    /** Refuses a file that has a coordinate that isn't finite. */
    public static final MeshOptions DEFAULT = new MeshOptions(false);

    final boolean dropsNonFinite;

    private MeshOptions(boolean dropsNonFinite) {
        this.dropsNonFinite = dropsNonFinite;
    }

    /**
     * Returns options that drop each point with a NaN or an infinity among its coordinates, which is how scanners mark
     * a miss, and each face that uses one. The other points keep their order and their attributes.
     */
    public MeshOptions withoutNonFinite() {
        return new MeshOptions(true);
    }
}
