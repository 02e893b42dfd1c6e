package dev.vecbridge.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds, quotes and unquotes the names in a table's header. */
public final class ColumnNames {
    /** What a spreadsheet may turn into something else: all but words, and words that it gives a meaning. */
    private static final Pattern NOT_TEXT =
            Pattern.compile("(?is)|\\P{L}.*|true|false|sep=.|nan?|n/a|null|none|inf|infinity"
                    + "|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+[ ./-]?\\d.*");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]++");
    private static final int MOST_SHOWN = 20;

    /** Normalizing a run of combining marks takes quadratic time. */
    private static final int LONGEST_NORMALIZED = 1000;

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
        return (isWrittenAsIs(name) ? "\"" : "\"'") + name.replace("\"", "\"\"") + "\"";
    }

    static boolean isWrittenAsIs(String name) {
        return !NOT_TEXT.matcher(name).matches();
    }

    static String ofCell(String cell) {
        return cell.startsWith("'") && NOT_TEXT.matcher(cell.substring(1)).matches() ? cell.substring(1) : cell;
    }

    /** Returns the indices of the equal names, or failing those, of the ones that look the same but for case. */
    public static List<Integer> find(List<String> names, String name) {
        return findAll(names, List.of(name)).getFirst();
    }

    /** As {@link #find}, for many names in one pass. */
    static List<List<Integer>> findAll(List<String> names, List<String> wanted) {
        List<List<Integer>> found = new ArrayList<>(where(names, wanted, name -> name));
        if (found.contains(List.<Integer>of())) {
            List<List<Integer>> alike = where(names, wanted, ColumnNames::folded);
            for (int i = 0; i < found.size(); i++) {
                found.set(i, found.get(i).isEmpty() ? alike.get(i) : found.get(i));
            }
        }
        return found;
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

    private static List<List<Integer>> where(List<String> names, List<String> wanted, UnaryOperator<String> key) {
        Map<String, List<Integer>> indices = new HashMap<>();
        List<List<Integer>> found = wanted.stream()
                .map(name -> indices.computeIfAbsent(key.apply(name), _ -> new ArrayList<>()))
                .toList();
        for (int i = 0; !wanted.isEmpty() && i < names.size(); i++) {
            List<Integer> same = indices.get(key.apply(names.get(i)));
            if (same != null) {
                same.add(i);
            }
        }
        return found;
    }

    private static String folded(String name) {
        String text = strip(name);
        return SPACES.matcher(
                        text.length() > LONGEST_NORMALIZED ? text : Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
    }
}
