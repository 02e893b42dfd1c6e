package dev.vecbridge.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds, quotes and unquotes the names in a table's header. */
public final class ColumnNames {
    /** What a spreadsheet may turn into something else: all but words, and words that it gives a meaning. */
    private static final Pattern NOT_TEXT =
            Pattern.compile("(?is)|\\P{L}.*|true|false|sep=.|nan?|n/a|null|none|inf|infinity"
                    + "|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+[ ./-]?\\d.*");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]++");
    private static final int MOST_SHOWN = 20;

    private ColumnNames() {}

    /** Takes off white space, no-break spaces and invisible marks. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Returns a name as a cell that a spreadsheet keeps as text. */
    public static String quoted(String name) {
        return (NOT_TEXT.matcher(name).matches() ? "\"'" : "\"") + name.replace("\"", "\"\"") + "\"";
    }

    static String ofCell(String cell) {
        return cell.startsWith("'") && NOT_TEXT.matcher(cell.substring(1)).matches() ? cell.substring(1) : cell;
    }

    /** Returns the indices of the equal names, or failing those, of the ones that look the same but for case. */
    public static List<Integer> find(List<String> names, String name) {
        List<Integer> equal = where(names, name::equals);
        String wanted = folded(name);
        return equal.isEmpty() ? where(names, other -> folded(other).equals(wanted)) : equal;
    }

    /** Says why {@link #find} doesn't give one index. */
    public static String refusal(List<String> names, String name) {
        if (names.isEmpty()) {
            return "there is no header, so no column is named " + shown(name);
        }
        int count = find(names, name).size();
        return count > 1
                ? count + " columns are named " + shown(name)
                : "no column is named " + shown(name) + ": the header has "
                        + names.stream()
                                .limit(MOST_SHOWN)
                                .map(ColumnNames::shown)
                                .collect(Collectors.joining(", "))
                        + (names.size() > MOST_SHOWN ? ", ..." : "");
    }

    /** Returns a cell's text, fit for a message of one line. */
    static String shown(String text) {
        return "'"
                + (text.length() > 40 ? text.substring(0, 40) + "..." : text).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?")
                + "'";
    }

    private static List<Integer> where(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .boxed()
                .toList();
    }

    private static String folded(String name) {
        return SPACES.matcher(Normalizer.normalize(strip(name), Normalizer.Form.NFKC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
    }
}
