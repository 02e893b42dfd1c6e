package dev.vecbridge.codegen;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code vecbridge.h} declares. The header keeps to a small part of C: integer constants, and functions of
 * fixed-width scalars and pointers. Anything else fails the build, so that nothing goes unbound unnoticed.
 *
 * @param constants the {@code VB_} integer macros, by name
 * @param functions the exported functions
 * @param digest what {@code vb_header_digest} returns in a library built from the same header
 */
record Header(Map<String, Integer> constants, List<Function> functions, int digest) {
    static final String FILE = "vecbridge.h";

    private static final Pattern ITEM =
            Pattern.compile("/\\*(?<comment>(?s:.*?))\\*/|//.*|#[^/\\n]*|(?<declaration>\\S[^;]*);?");
    private static final Pattern CONSTANT = Pattern.compile("#define (VB_\\w+) (-?\\d+)\\s*");
    private static final Pattern FUNCTION = Pattern.compile("VB_API (\\w+) (vb_\\w+)\\(([^()]*)\\)");
    private static final Pattern PARAMETER = Pattern.compile("(?:const )?(\\w+) (\\*?)(\\w+)");
    private static final Map<String, String> JAVA_TYPES =
            Map.of("void", "void", "int32_t", "int", "int64_t", "long", "float", "float", "double", "double");

    /** A function, with Java's names for its types, and the last comment before it on one line. */
    record Function(String name, String returnType, List<Parameter> parameters, String comment) {}

    /** A parameter, with Java's names for its type and itself. */
    record Parameter(String type, String name) {
        String declaration() {
            return type + " " + name;
        }
    }

    static Header parse(String text) {
        Map<String, Integer> constants = new LinkedHashMap<>();
        List<Function> functions = new ArrayList<>();
        String comment = "";
        for (MatchResult item : ITEM.matcher(text).results().toList()) {
            Matcher constant = CONSTANT.matcher(item.group());
            if (item.group("comment") != null) {
                comment = oneLine(item.group("comment").replaceAll("(?m)^ \\*", ""));
            } else if (item.group("declaration") != null) {
                Matcher function = match(FUNCTION, oneLine(item.group("declaration")));
                functions.add(new Function(
                        function.group(2), javaType(function.group(1)), parameters(function.group(3)), comment));
            } else if (constant.matches()) {
                constants.put(constant.group(1), Integer.valueOf(constant.group(2)));
            }
        }
        return new Header(constants, functions, digest(text));
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    private static int digest(String text) {
        // A name-based UUID begins with the MD5 digest.
        byte[] squeezed = text.replaceAll("[ \\r\\n]", "").getBytes(StandardCharsets.UTF_8);
        return (int) (UUID.nameUUIDFromBytes(squeezed).getMostSignificantBits() >>> 36);
    }

    private static List<Parameter> parameters(String list) {
        List<Parameter> parameters = new ArrayList<>();
        if (!list.strip().equals("void")) {
            for (String text : list.split(",", -1)) {
                Matcher parameter = match(PARAMETER, text);
                String type = parameter.group(2).isEmpty() ? javaType(parameter.group(1)) : "MemorySegment";
                parameters.add(new Parameter(type, Names.camelCase(parameter.group(3))));
            }
        }
        return parameters;
    }

    private static Matcher match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text.strip());
        if (!matcher.matches()) {
            throw new IllegalArgumentException("vecbridge.h: can't bind '" + text.strip() + "'");
        }
        return matcher;
    }

    private static String javaType(String cType) {
        String type = JAVA_TYPES.get(cType);
        if (type == null) {
            throw new IllegalArgumentException("vecbridge.h: '" + cType + "' is not a fixed-width type");
        }
        return type;
    }
}
