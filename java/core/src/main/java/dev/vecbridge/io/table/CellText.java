package dev.vecbridge.io.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Decodes a cell, and tells what stands in it in place of a number. */
final class CellText {
    private static final Pattern GAP =
            Pattern.compile("(?i)|[-+]?nan|#?n/?a|n\\.a\\.|<na>|#nv|#n/d|null|none|missing|\\\\n|[?.\u2013\u2014]|--?");

    /**
     * Infinities, errors, overflow stars, limits of detection, and numbers with a unit, a currency or a typing error.
     */
    private static final Pattern MANGLED = Pattern.compile(
            "(?is)[-+]?inf(inity)?|#.*|\\*++|n\\.d\\.|[<>\u2264\u2265].*|[~\u2248(\\p{Sc}]? ?[-+\u2212]?[.,]?\\d.*");

    private static final Pattern RULE = Pattern.compile("[-=_]{3}[-=_ ]*+");

    private CellText() {}

    /** Returns bytes as UTF-8 if they are that, and otherwise in the legacy code page. */
    static String decode(byte[] text, int from, int to, Charset legacy) {
        String lenient = new String(text, from, to - from, StandardCharsets.UTF_8);
        return ColumnNames.strip(
                lenient.indexOf('\ufffd') < 0 || isUtf8(text, from, to)
                        ? lenient
                        : new String(text, from, to - from, legacy));
    }

    /** Tells whether a cell is empty, or has one of the words by which programs mark a missing value. */
    static boolean isGap(String cell) {
        return GAP.matcher(cell).matches();
    }

    /** Tells whether a cell is more like a measurement, sound or not, than like a name. */
    static boolean mayBeValue(String cell) {
        return isGap(cell) || MANGLED.matcher(cell).matches();
    }

    /** Tells whether a cell is part of a line that is drawn under a header. */
    static boolean isRule(String cell) {
        return RULE.matcher(cell).matches();
    }

    static int words(String cell) {
        return cell.isEmpty() ? 0 : 1 + (int) cell.chars().filter(c -> c == ' ').count();
    }

    private static boolean isUtf8(byte[] text, int from, int to) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(text, from, to - from));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
