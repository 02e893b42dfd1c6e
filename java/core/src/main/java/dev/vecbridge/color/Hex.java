package dev.vecbridge.color;

import dev.vecbridge.math.internal.Parser;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hexadecimal notation of CSS, to and from {@code 0xRRGGBBAA}. */
final class Hex {
    private static final Pattern COLOUR =
            Pattern.compile("\\s*+#?(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})\\s*+");

    private Hex() {}

    static int parse(CharSequence text) {
        Matcher matcher = COLOUR.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "can't read " + Parser.quote(text) + " as a colour: it needs 3, 4, 6 or 8 hexadecimal digits");
        }
        String digits = matcher.group(1);
        String pairs = digits.length() <= 4 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
        return HexFormat.fromHexDigits(pairs + "ff", 0, 8);
    }

    static String format(int rgba) {
        return "#" + HexFormat.of().toHexDigits(rgba).substring(0, (rgba & 0xff) == 0xff ? 6 : 8);
    }
}
