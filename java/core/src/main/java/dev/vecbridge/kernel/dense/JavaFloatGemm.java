package dev.vecbridge.kernel.dense;

/** The Java form of {@code dense_gemm.c}: both operands are packed, and a tile of 3 by 4 sums stays in registers. */
final class JavaFloatGemm {
    private static final int TILE_ROWS = 3;
    private static final int TILE_COLUMNS = 4;
    private static final int HEIGHT = 96;
    private static final int DEPTH = 128;
    private static final int WIDTH = 256;

    private final float alpha;
    private final float beta;
    private final float[] room;
    private final int depth;

    private JavaFloatGemm(float alpha, float beta, float[] room, int depth) {
        this.alpha = alpha;
        this.beta = beta;
        this.room = room;
        this.depth = depth;
    }

    static void run(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c, FloatWorkspace work) {
        int maxDepth = (int) Math.min(DEPTH, a.columns());
        int right = ((int) Math.min(HEIGHT, c.rows()) + TILE_ROWS) * maxDepth;
        float[] room = work.atLeast(right + ((int) Math.min(WIDTH, c.columns()) + TILE_COLUMNS) * maxDepth);
        for (long j = 0; j < c.columns(); j += WIDTH) {
            long width = Math.min(WIDTH, c.columns() - j);
            for (long p = 0; p < a.columns(); p += DEPTH) {
                int depth = (int) Math.min(DEPTH, a.columns() - p);
                JavaFloatGemm layer = new JavaFloatGemm(alpha, p == 0 ? beta : 1, room, depth);
                layer.pack(b.part(p, j, depth, width).transposed(), TILE_COLUMNS, right);
                for (long i = 0; i < c.rows(); i += HEIGHT) {
                    long height = Math.min(HEIGHT, c.rows() - i);
                    layer.pack(a.part(i, p, height, depth), TILE_ROWS, 0);
                    layer.multiply(right, c.part(i, j, height, width));
                }
            }
        }
    }

    /** Lays out panels of a few rows, column by column. What fills up the last panel only reaches unused sums. */
    private void pack(FloatBlock block, int rows, int start) {
        for (int i = 0; i < block.rows(); i++) {
            int to = start + (i - i % rows) * depth + i % rows;
            long from = block.place(i, 0);
            for (int p = 0; p < depth; p++) {
                room[to + p * rows] = block.read(from + p * block.across());
            }
        }
    }

    private void multiply(int right, FloatBlock c) {
        for (int j = 0; j < c.columns(); j += TILE_COLUMNS) {
            for (int i = 0; i < c.rows(); i += TILE_ROWS) {
                tile(i * depth, right + j * depth, c, i, j);
            }
        }
    }

    private void tile(int left, int right, FloatBlock c, int row, int column) {
        float s00 = 0;
        float s10 = 0;
        float s20 = 0;
        float s01 = 0;
        float s11 = 0;
        float s21 = 0;
        float s02 = 0;
        float s12 = 0;
        float s22 = 0;
        float s03 = 0;
        float s13 = 0;
        float s23 = 0;
        for (int p = 0; p < depth; p++) {
            int a = left + p * TILE_ROWS;
            int b = right + p * TILE_COLUMNS;
            float a0 = room[a];
            float a1 = room[a + 1];
            float a2 = room[a + 2];
            float b0 = room[b];
            s00 += a0 * b0;
            s10 += a1 * b0;
            s20 += a2 * b0;
            float b1 = room[b + 1];
            s01 += a0 * b1;
            s11 += a1 * b1;
            s21 += a2 * b1;
            float b2 = room[b + 2];
            s02 += a0 * b2;
            s12 += a1 * b2;
            s22 += a2 * b2;
            float b3 = room[b + 3];
            s03 += a0 * b3;
            s13 += a1 * b3;
            s23 += a2 * b3;
        }
        store(c, row, column, s00, s10, s20);
        store(c, row, column + 1, s01, s11, s21);
        store(c, row, column + 2, s02, s12, s22);
        store(c, row, column + 3, s03, s13, s23);
    }

    private void store(FloatBlock c, int row, int column, float first, float second, float third) {
        long rows = column < c.columns() ? Math.min(TILE_ROWS, c.rows() - row) : 0;
        for (int i = 0; i < rows; i++) {
            long place = c.place(row + i, column);
            float sum = alpha * (i == 0 ? first : i == 1 ? second : third);
            c.write(place, beta == 0 ? sum : sum + beta * c.read(place));
        }
    }
}
