package dev.vecbridge.codegen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;

/** Writes the classes {@code Abi} and {@code Downcalls} of the bindings from the C header. */
final class Downcalls {
    private static final String PACKAGE = "dev.vecbridge.bindings";

    private Downcalls() {}

    static List<Source> of(Header header) {
        return List.of(
                new Source(PACKAGE + ".Abi", Header.FILE, abi(header)),
                new Source(PACKAGE + ".Downcalls", Header.FILE, downcalls(header)));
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
        String holder = Names.capitalized(Names.method(function.name()));

        boolean returns = !function.returnType().equals("void");
        String layouts =
                function.parameters().stream().map(p -> layout(p.type())).collect(joining(", "));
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
                        Names.method(function.name()),
                        declarations(function),
                        returns ? "return (" + function.returnType() + ") " : "",
                        holder,
                        arguments(function),
                        descriptor);
    }

    private static String declarations(Header.Function function) {
        return function.parameters().stream().map(Header.Parameter::declaration).collect(joining(", "));
    }

    private static String arguments(Header.Function function) {
        return function.parameters().stream().map(Header.Parameter::name).collect(joining(", "));
    }

    private static String layout(String type) {
        return type.equals("MemorySegment") ? "ADDRESS" : "JAVA_" + type.toUpperCase(Locale.ROOT);
    }
}
