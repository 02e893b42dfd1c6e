package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.ByteInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Where a name ends in each format. No format has quotes, so a name runs to the end of its line, spaces and all. */
enum NameSyntax {
    /** Exporters write names such as {@code Material #25}, so only a {@code #} that stands alone starts a comment. */
    OBJ("#", "#(?!\\S)"),
    /** Some exporters put a whole solid on one line. A vertex ends the name too, so that none is ever taken for it. */
    STL(
            "fFvVeE",
            "(?i)facet[\\s_-]*+(normal\\s*+)?(N|outer[\\s_-]*+loop|loop\\b|vertex\\s*+N)|vertex\\s*+N|endsolid(?!\\S)"
                    .replace("N", "(?:(?:[-+.\\d]|nan|inf)\\S*+\\s*+){3}")),
    /** As in {@link #OBJ}. Other programs take only one word, so spaces aren't written. */
    PLY("#", "#(?!\\S)");

    /** The most bytes in a name. */
    static final int LIMIT = 16_384;

    /** The limit, and enough to see what follows. */
    static final int LOOK_AHEAD = LIMIT + 256;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\t]]|\\\\$");
    private static final Pattern NO_WORD = Pattern.compile("\\s|^#|^$");
    private static final Charset LEGACY = Charset.forName("windows-1252");

    /** The start of what is no longer the name, although it is on the same line. */
    private final Pattern sequel;

    /** The characters that it can begin with. */
    private final String initials;

    NameSyntax(String initials, String sequel) {
        this.initials = initials;
        this.sequel = Pattern.compile("(?<!\\S)(?=" + sequel + ")");
    }

    /** Returns where the name ends that begins at {@code from}, which is {@code to} at the latest. */
    int end(byte[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            boolean beginsWord = at == from || text[at - 1] == ' ' || text[at - 1] == '\t';
            if ((text[at] != ' ' && ByteInput.isPadding(text[at]))
                    || (beginsWord
                            && initials.indexOf(text[at]) >= 0
                            && sequel.matcher(new Bytes(text, at, to)).lookingAt())) {
                return at;
            }
        }
        return to;
    }

    /** Returns the name in these bytes, which are UTF-8 or else windows-1252, without the spaces around it. */
    static String decode(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        return strip(Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes) ? utf8 : new String(bytes, LEGACY));
    }

    /** Returns the name with an underscore for, or before, each thing that a reader would take for its end. */
    String written(String name) {
        String line = CONTROL.matcher(strip(name)).replaceAll("_");
        String safe = this == PLY
                ? NO_WORD.matcher(line).replaceAll("_")
                : sequel.matcher(line).replaceAll("_");
        if (safe.getBytes(StandardCharsets.UTF_8).length >= LIMIT) {
            throw new IllegalArgumentException("a name in a mesh file must have fewer than " + LIMIT
                    + " bytes, unlike '" + name.substring(0, 40) + "...'");
        }
        return safe;
    }

    private static String strip(String name) {
        return name.replace('\u00a0', ' ').replace('\ufeff', ' ').strip();
    }

    /** Bytes as characters, without a copy. */
    private static final class Bytes implements CharSequence {
        private final byte[] bytes;
        private final int from;
        private final int to;

        Bytes(byte[] bytes, int from, int to) {
            this.bytes = bytes;
            this.from = from;
            this.to = to;
        }

        @Override
        public int length() {
            return to - from;
        }

        @Override
        public char charAt(int index) {
            return (char) (bytes[from + index] & 0xff);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new Bytes(bytes, from + start, from + end);
        }

        @Override
        public String toString() {
            return new String(bytes, from, length(), StandardCharsets.ISO_8859_1);
        }
    }
}
