package dev.vecbridge.kernel.dense;

/** Cuts a matrix into tiles, so that each downcall is short. */
final class Tiling {
    /** The most entries in one downcall: tens of microseconds. */
    private static final int ENTRIES = 1 << 16;

    /** As a limit on a tile's height: long runs for the prefetcher, yet few terms in each lane of a sum. */
    static final int TALL = 1 << 13;

    /** The work on one tile. */
    interface Tile {
        void run(long row, long column, int height, int width);
    }

    private Tiling() {}

    static void forEach(long rows, long columns, int maxHeight, Tile tile) {
        if (rows <= maxHeight && columns <= ENTRIES && rows * columns <= ENTRIES) {
            if (rows > 0 && columns > 0) {
                tile.run(0, 0, (int) rows, (int) columns);
            }
        } else if (rows > 0) {
            int maxWidth = ENTRIES / (int) Math.min(rows, maxHeight) & -8;
            for (long j = 0; j < columns; j += maxWidth) {
                for (long i = 0; i < rows; i += maxHeight) {
                    tile.run(i, j, (int) Math.min(maxHeight, rows - i), (int) Math.min(maxWidth, columns - j));
                }
            }
        }
    }

    /** Returns the size of the fewest equal parts that are at most {@code limit}, rounded up to a multiple. */
    static int evenPart(long size, int limit, int multiple) {
        return size <= limit ? (int) size : (int) Math.ceilDiv(size, Math.ceilDiv(size, limit) * multiple) * multiple;
    }
}
