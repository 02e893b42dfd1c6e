package dev.vecbridge.io.text;

import java.nio.charset.StandardCharsets;

/** Parses decimal numbers from ASCII, correctly rounded and in any locale. */
public final class Decimals {
    /** The powers of ten that are exact as doubles. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long EXACT_LIMIT = 1L << 53;

    private Decimals() {}

    /** Returns the value of a text such as {@code -1.5e+3}, {@code .5} or {@code 2.}, and NaN for any other. */
    public static double parse(byte[] text, int length) {
        return parse(text, 0, length);
    }

    /** As {@link #parse(byte[], int)}, for a part of the array. */
    public static double parse(byte[] text, int from, int to) {
        int start = skipSign(text, from, to);
        int point = -1;
        long digits = 0;
        int i = start;
        for (; i < to; i++) {
            if (isDigit(text[i])) {
                digits = digits < EXACT_LIMIT ? 10 * digits + (text[i] - '0') : digits;
            } else if (text[i] == '.' && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        if (i - start == (point < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        int exponent = point < 0 ? 0 : point + 1 - i;
        if (i < to) {
            int first = skipSign(text, i + 1, to);
            if ((text[i] | 0x20) != 'e' || first == to) {
                return Double.NaN;
            }
            int written = 0;
            for (int k = first; k < to; k++) {
                if (!isDigit(text[k])) {
                    return Double.NaN;
                }
                written = Math.min(10 * written + (text[k] - '0'), 1_000_000);
            }
            exponent += text[first - 1] == '-' ? -written : written;
        }
        if (digits >= EXACT_LIMIT || Math.abs(exponent) >= POWERS.length) {
            return Double.parseDouble(new String(text, from, to - from, StandardCharsets.ISO_8859_1));
        }
        // Both operands are exact, so the one rounding is the right one (Clinger, 1990).
        double value = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
        return text[from] == '-' ? -value : value;
    }

    /** Tells whether a byte is an ASCII digit. */
    public static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }

    /** Returns the index after a plus or a minus, or {@code at} if there is none. */
    public static int skipSign(byte[] text, int at, int to) {
        return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
    }

    /** Returns the double nearest to a whole number of up to 15 digits with so many of them after the point. */
    public static double shifted(long digits, int decimals) {
        return digits / POWERS[decimals];
    }
}
