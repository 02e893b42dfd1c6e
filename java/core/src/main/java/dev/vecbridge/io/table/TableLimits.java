package dev.vecbridge.io.table;

/** How much of a table is taken into memory. The limits shrink with the heap, so that reading can't exhaust it. */
final class TableLimits {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    static final int ROW_BYTES = (int) Math.min(1 << 26, HEAP / 32);

    /** Each cell of a header becomes a string, of about 60 bytes. */
    static final int ROW_CELLS = (int) Math.min(1 << 24, HEAP / 256);

    /** The sample holds at least a header and a row. */
    static final int SAMPLE_BYTES = 2 * ROW_BYTES;

    static final int SAMPLE_CELLS = 2 * ROW_CELLS;
    static final int SAMPLE_ROWS = 400;

    private TableLimits() {}

    /** The matrix may take half of the heap, less 64 bytes for the name of each column. */
    static int numbers(int columns) {
        return Math.clamp((HEAP / 2 - 64L * columns) / Double.BYTES, columns, 2_000_000_000);
    }

    /** Words a limit, with the heap that it is for. */
    static String describe(int limit, String unit) {
        return "at most " + limit + " " + unit + " in a heap of " + (HEAP >> 20) + " MiB";
    }
}
