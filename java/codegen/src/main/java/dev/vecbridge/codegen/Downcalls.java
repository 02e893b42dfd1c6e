package dev.vecbridge.codegen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes the classes {@code Abi} and {@code Downcalls} of the bindings from the C header. */
final class Downcalls {
    private static final String PACKAGE = "dev.vecbridge.bindings";
    private static final String ORIGIN = "vecbridge.h";
    private static final Pattern WORD_START = Pattern.compile("_(\\w)");

    private Downcalls() {}

    static List<Source> of(Header header) {
        return List.of(
                new Source(PACKAGE + ".Abi", ORIGIN, abi(header)),
                new Source(PACKAGE + ".Downcalls", ORIGIN, downcalls(header)));
    }

    private static String abi(Header header) {
        String constants = header.constants().entrySet().stream()
                .map(constant -> "/** {@code %s}. */\npublic static final int %s = %s;\n\n"
                        .formatted(constant.getKey(), constant.getKey().substring("VB_".length()), constant.getValue()))
                .collect(joining());
        String names = header.functions().stream()
                .map(function -> '"' + function.name() + '"')
                .collect(joining(", "));
        return """
                package %s;

                import java.util.List;

                /** The constants of the C header, and the names of its functions. */
                public final class Abi {
                %s
                /** Every function that a library must export. */
                static final List<String> FUNCTIONS = List.of(%s);

                /** What {@code vb_header_digest} must return. */
                static final int HEADER_DIGEST = 0x%x;

                private Abi() {}
                }
                """.formatted(PACKAGE, constants, names, header.digest());
    }

    private static String downcalls(Header header) {
        String methods = header.functions().stream().map(Downcalls::method).collect(joining("\n"));
        return """
                package %s;

                import static java.lang.foreign.ValueLayout.ADDRESS;
                import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
                import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
                import static java.lang.foreign.ValueLayout.JAVA_INT;
                import static java.lang.foreign.ValueLayout.JAVA_LONG;

                import java.lang.foreign.FunctionDescriptor;
                import java.lang.foreign.MemorySegment;
                import java.lang.invoke.MethodHandle;

                /**
                 * A method for each function of the C header, which has their contracts. None checks its arguments.
                 * Each handle has a class of its own, so it is linked on first use and still constant to the JIT.
                 */
                public final class Downcalls {
                private Downcalls() {}

                %s}
                """.formatted(PACKAGE, methods);
    }

    private static String method(Header.Function function) {
        String holder = camelCase(function.name().substring("vb".length()));
        String method = camelCase(function.name().substring("vb_".length()));
        boolean returns = !function.returnType().equals("void");
        List<Header.Parameter> parameters = function.parameters();
        String layouts = parameters.stream().map(p -> layout(p.type())).collect(joining(", "));
        String descriptor = returns
                ? "of(" + layout(function.returnType()) + (layouts.isEmpty() ? "" : ", ") + layouts + ")"
                : "ofVoid(" + layouts + ")";
        return """
                /** Calls {@code %1$s}. */
                public static %2$s %3$s(%4$s) {
                    try {
                        %5$s%6$s.HANDLE.invokeExact(%7$s);
                    } catch (Throwable thrown) {
                        throw NativeLibrary.unchecked(thrown);
                    }
                }

                private static final class %6$s {
                    static final MethodHandle HANDLE = NativeLibrary.link("%1$s", FunctionDescriptor.%8$s);
                }
                """.formatted(
                        function.name(),
                        function.returnType(),
                        method,
                        parameters.stream()
                                .map(p -> p.type() + " " + camelCase(p.name()))
                                .collect(joining(", ")),
                        returns ? "return (" + function.returnType() + ") " : "",
                        holder,
                        parameters.stream().map(p -> camelCase(p.name())).collect(joining(", ")),
                        descriptor);
    }

    private static String layout(String type) {
        return type.equals("MemorySegment") ? "ADDRESS" : "JAVA_" + type.toUpperCase(Locale.ROOT);
    }

    private static String camelCase(String name) {
        return WORD_START.matcher(name).replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
}
