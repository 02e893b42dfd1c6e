package dev.vecbridge.codegen;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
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
    private static final Pattern CONSTANT = Pattern.compile("(?m)^#define (VB_\\w+) (-?\\d+)\\s*$");
    private static final Pattern FUNCTION = Pattern.compile("VB_API (\\w+) (vb_\\w+)\\(([^()]*)\\)");
    private static final Pattern PARAMETER = Pattern.compile("(?:const )?(\\w+) (\\*?)(\\w+)");
    private static final Map<String, String> JAVA_TYPES =
            Map.of("void", "void", "int32_t", "int", "int64_t", "long", "float", "float", "double", "double");

    /** A function, with Java's names for its types. */
    record Function(String name, String returnType, List<Parameter> parameters) {}

    /** A parameter, with Java's name for its type. */
    record Parameter(String type, String name) {}

    static Header parse(String text) {
        String code = text.replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", "");
        Map<String, Integer> constants = new LinkedHashMap<>();
        CONSTANT.matcher(code)
                .results()
                .forEach(match -> constants.put(match.group(1), Integer.valueOf(match.group(2))));

        List<Function> functions = new ArrayList<>();
        for (String declaration :
                code.replaceAll("(?m)^#.*$", "").replaceAll("\\s+", " ").split(";", -1)) {
            if (!declaration.isBlank()) {
                Matcher function = match(FUNCTION, declaration);
                functions.add(
                        new Function(function.group(2), javaType(function.group(1)), parameters(function.group(3))));
            }
        }
        return new Header(constants, functions, digest(text));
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
                parameters.add(new Parameter(type, parameter.group(3)));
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
