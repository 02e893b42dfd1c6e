package dev.vecbridge.kernel.dense;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Room for packed operands, which the products of one operation share. It belongs to that operation's thread. */
public final class FloatWorkspace {
    private static final float[] NONE = {};
    private static final float[][] NO_COLUMNS = {};

    private float[] room = NONE;
    private float[][] columns = NO_COLUMNS;
    private @Nullable Queue<FloatWorkspace> spares;

    /** Creates a workspace that takes no memory until it is needed. */
    public FloatWorkspace() {}

    float[] atLeast(int entries) {
        if (room.length < entries) {
            room = new float[entries];
        }
        return room;
    }

    /** Returns at least {@code count} arrays, which is not zero, of at least {@code length} entries. */
    float[][] columns(int length, int count) {
        int held = columns.length == 0 ? 0 : columns[0].length;
        if (columns.length < count || held < length) {
            columns = new float[Math.max(columns.length, count)][];
            Arrays.setAll(columns, j -> new float[Math.max(held, length)]);
        }
        return columns;
    }

    /** Returns the workspaces that the tasks of a shared product take and give back, so that each thread needs one. */
    Queue<FloatWorkspace> spares() {
        if (spares == null) {
            spares = new ConcurrentLinkedQueue<>(List.of(this));
        }
        return spares;
    }
}
