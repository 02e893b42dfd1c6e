package dev.vecbridge.codegen;

import java.util.Locale;
import java.util.regex.Pattern;

/** Turns C's names into Java's. */
final class Names {
    private static final Pattern WORD_START = Pattern.compile("_(\\w)");

    private Names() {}

    /** Returns {@code quatMul} for {@code vb_quat_mul}. */
    static String method(String function) {
        return camelCase(function.substring("vb_".length()));
    }

    static String camelCase(String name) {
        return WORD_START.matcher(name).replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    static String capitalized(String name) {
        return camelCase("_" + name);
    }
}
