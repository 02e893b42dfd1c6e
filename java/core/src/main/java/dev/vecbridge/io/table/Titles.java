package dev.vecbridge.io.table;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a title above a header from a header above units or damaged data, where the title is as wide as the table: in
 * one column, or between spaces.
 */
final class Titles {
    private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\p{L}++(?: \\p{Ll}{2,}+)++[.:]?");
    private static final Pattern CAPITALIZED = Pattern.compile("\\p{Lu}\\p{L}++(?: \\p{Lu}\\p{L}++)++");
    private static final Pattern LABELLED = Pattern.compile("\\p{L}[^:]*+:(?: .*)?");

    /** Three words or more, and no unit in brackets at the end, which would make it a column's name. */
    private static final Pattern PHRASE = Pattern.compile("\\p{Lu}\\S*+ \\S++ .*[^)\\]]");

    private static final Pattern NAME = Pattern.compile("\\p{L}.*");

    private static final Pattern UNIT = Pattern.compile("[(\\[].*|.*[/%\u00b0].*|[kcmnu\u00b5]?(?:[mgslLMAV]|mol)"
            + "|[kMGh]?(?:Hz|Pa|[JWVN])|[hCFK]|(?i:min|hr|sec|deg[cf]?|rad|pp[mbt]|m?bar|psi|rpm|db|lbs?|oz|ft|in"
            + "|mph|usd|eur|(?:second|minute|hour|day|year|met(?:er|re)|gram|pound|inche|degree|knot|volt|unit)s?"
            + "|percent|celsius|kelvin|feet)");

    /** What people write where they have no number. */
    private static final Pattern EXCUSE = Pattern.compile("(?i)n\\.?[dqrst]\\.?|b[dq]l|b?lo[dq]|tr(?:ace)?\\.?|tntc|nil"
            + "|neg(?:ative)?|absent|unknown|pending|err(?:or)?|fail(?:ed)?|invalid|(?:no[nt]?|below|above)[ -].*");

    private Titles() {}

    /** Tells whether a row of words between spaces is a title, as "My results" is above "x y", but not above "s m". */
    static boolean isAboveWords(Row upper, Row lower) {
        String text = String.join(" ", upper.names(0));
        long units = count(lower, UNIT);
        return hasNoValue(lower)
                && (LABELLED.matcher(text).matches()
                        || (isSentence(text) && 2 * units <= lower.width())
                        || (CAPITALIZED.matcher(text).matches() && units == 0));
    }

    /** Tells whether a lone cell is a title, as "Results:" and "Results of run 5" are above "conc". */
    static boolean isAboveOneName(Row upper, Row lower) {
        String text = upper.cell(0);
        return (LABELLED.matcher(text).matches() || PHRASE.matcher(text).matches())
                && hasNoValue(lower)
                && count(lower, NAME) == 1
                && count(lower, UNIT) == 0;
    }

    static boolean isSentence(String text) {
        return SENTENCE.matcher(text).matches();
    }

    private static boolean hasNoValue(Row row) {
        return IntStream.range(0, row.width()).noneMatch(row::mayBeValue) && count(row, EXCUSE) == 0;
    }

    private static long count(Row row, Pattern kind) {
        return IntStream.range(0, row.width())
                .filter(i -> kind.matcher(row.cell(i)).matches())
                .count();
    }
}
