package dev.vecbridge.stats;

import java.math.BigDecimal;

/** Numbers for labels, the same in every locale. */
public final class Labels {
    private Labels() {}

    /** Returns a number in raised digits: ⁻¹². */
    public static String superscript(long number) {
        return spell(number, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
    }

    /** Returns a number in lowered digits: ₋₁₂. */
    public static String subscript(long number) {
        return spell(number, "₀₁₂₃₄₅₆₇₈₉₋");
    }

    /** Returns the shortest digits that identify a number, with an exponent only if it is very large or small. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e12 && decimal.scale() < 0 ? decimal.toPlainString() : decimal.toString();
    }

    private static String spell(long number, String digitsAndMinus) {
        StringBuilder text = new StringBuilder();
        Long.toString(number).chars().forEach(c -> text.append(digitsAndMinus.charAt(c == '-' ? 10 : c - '0')));
        return text.toString();
    }
}
