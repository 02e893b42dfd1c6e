package dev.vecbridge.codegen;

import dev.vecbridge.codegen.Header.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a batch goes on from one downcall to the next. The header's first comment explains those that a tag names. */
enum Chunking {
    /** For a kernel with no result. A short batch skips the loop, which would add a quarter to its time. */
    EACH,
    COUNT,
    SEARCH,
    STOP,
    /** Also for a kernel with no range. */
    CALLER;

    static final Pattern TAG = Pattern.compile("@chunks (\\w+)");

    private static final Parameter BEGIN = new Parameter("long", "begin");

    static Chunking of(Header.Function function) {
        Matcher tag = TAG.matcher(function.comment());
        if (tag.find()) {
            return valueOf(tag.group(1).toUpperCase(Locale.ROOT));
        }
        if (!function.parameters().contains(BEGIN)) {
            return CALLER;
        }
        if (!function.returnType().equals("void")) {
            throw new IllegalArgumentException(Header.FILE + ": " + function.name() + " needs a @chunks tag");
        }
        return EACH;
    }

    /** Returns a function's parameters without those that the loop over the chunks supplies. */
    List<Parameter> forCaller(List<Parameter> parameters) {
        if (this == STOP || this == CALLER) {
            return parameters;
        }
        return parameters.stream()
                .filter(p -> !p.equals(BEGIN) && !(this == COUNT && p.name().equals("found")))
                .map(p -> p.name().equals("end") ? new Parameter("long", "count") : p)
                .toList();
    }

    /** Returns the statements that make a call, which has the arguments {@code begin, end}, for each chunk. */
    String around(String call) {
        String chunk = call.replace("begin, end", "begin, Chunks.end(begin, count)");
        return switch (this) {
            case EACH -> """
                    if (count > Chunks.SIZE) {
                        for (long begin = 0; begin < count; begin += Chunks.SIZE) { %s; }
                    } else if (count > 0) { %s; }
                    """.formatted(chunk, call.replace("begin, end", "0, count"));
            case COUNT -> """
                    long found = 0;
                    for (long begin = 0; begin < count; begin += Chunks.SIZE) { found = %s; }
                    return found;
                    """.formatted(chunk);
            case SEARCH -> """
                    long position = -1;
                    for (long begin = 0; begin < count && position < 0; begin += Chunks.SIZE) { position = %s; }
                    return position;
                    """.formatted(chunk);
            case STOP -> """
                    long reached = begin;
                    for (long stop = begin; reached == stop && reached < end; ) {
                        stop = Chunks.end(reached, end);
                        reached = %s;
                    }
                    return reached;
                    """.formatted(call.replace("begin, end", "reached, stop"));
            case CALLER -> "return " + call + ";";
        };
    }
}
