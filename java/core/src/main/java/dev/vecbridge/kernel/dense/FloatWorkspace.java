package dev.vecbridge.kernel.dense;

/** Room for packed operands, which the products of one operation share. It belongs to that operation's thread. */
public final class FloatWorkspace {
    private static final float[] NONE = {};

    private float[] room = NONE;

    /** Creates a workspace that takes no memory until it is needed. */
    public FloatWorkspace() {}

    float[] atLeast(int entries) {
        if (room.length < entries) {
            room = new float[entries];
        }
        return room;
    }
}
