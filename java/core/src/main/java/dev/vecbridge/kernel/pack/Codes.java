package dev.vecbridge.kernel.pack;

import dev.vecbridge.kernel.stage.ByteStage;
import dev.vecbridge.kernel.stage.IntStage;
import dev.vecbridge.kernel.stage.ShortStage;
import java.lang.foreign.MemorySegment;

/** Moves staged codes to and from elements of bytes, of shorts, or of one {@code int} with fields of 10 bits. */
final class Codes {
    private static final int TEN_BITS = 0x3ff;

    private Codes() {}

    static void store(int[] codes, int bits, MemorySegment dst, long at, long stride, int fields, int count) {
        switch (bits) {
            case 8 -> {
                narrow(codes, ByteStage.A.room(fields * count), fields * count);
                ByteStage.A.store(dst, at, stride, fields, count);
            }
            case 16 -> {
                narrow(codes, ShortStage.A.room(fields * count), fields * count);
                ShortStage.A.store(dst, at, stride, fields, count);
            }
            default -> {
                join(codes, IntStage.B.room(count), fields, count);
                IntStage.B.store(dst, at, stride, 1, count);
            }
        }
    }

    /** Returns codes with anything in their higher bits. */
    static int[] load(int bits, MemorySegment src, long at, long stride, int fields, int count) {
        int[] codes = IntStage.A.room(fields * count);
        switch (bits) {
            case 8 -> widen(ByteStage.A.load(src, at, stride, fields, count), codes, fields * count);
            case 16 -> widen(ShortStage.A.load(src, at, stride, fields, count), codes, fields * count);
            default -> split(IntStage.B.load(src, at, stride, 1, count), codes, fields, count);
        }
        return codes;
    }

    private static void narrow(int[] codes, byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) codes[i];
        }
    }

    private static void widen(byte[] bytes, int[] codes, int length) {
        for (int i = 0; i < length; i++) {
            codes[i] = bytes[i];
        }
    }

    private static void narrow(int[] codes, short[] shorts, int length) {
        for (int i = 0; i < length; i++) {
            shorts[i] = (short) codes[i];
        }
    }

    private static void widen(short[] shorts, int[] codes, int length) {
        for (int i = 0; i < length; i++) {
            codes[i] = shorts[i];
        }
    }

    private static void join(int[] codes, int[] words, int fields, int count) {
        for (int i = 0; i < count; i++) {
            int j = fields * i;
            int w = fields == 4 ? codes[j + 3] : 0;
            words[i] =
                    (codes[j] & TEN_BITS) | (codes[j + 1] & TEN_BITS) << 10 | (codes[j + 2] & TEN_BITS) << 20 | w << 30;
        }
    }

    private static void split(int[] words, int[] codes, int fields, int count) {
        for (int i = 0; i < count; i++) {
            int word = words[i];
            int j = fields * i;
            codes[j] = word;
            codes[j + 1] = word >> 10;
            codes[j + 2] = word >> 20;
            if (fields == 4) {
                codes[j + 3] = word >> 30;
            }
        }
    }
}
