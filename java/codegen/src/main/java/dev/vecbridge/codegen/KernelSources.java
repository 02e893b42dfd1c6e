package dev.vecbridge.codegen;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Writes a family's interface, and the implementation that calls C. The one in Java is written by hand. */
final class KernelSources {
    private static final String IMPORTS = """
            import dev.vecbridge.bindings.Abi;
            import dev.vecbridge.bindings.Chunks;
            import dev.vecbridge.bindings.Downcalls;
            import dev.vecbridge.geometry.Frustum3d;
            import dev.vecbridge.geometry.Frustum3f;
            import dev.vecbridge.kernel.dispatch.Family;
            import dev.vecbridge.math.Mat4d;
            import dev.vecbridge.math.Mat4f;
            import java.lang.foreign.MemorySegment;
            """;

    private KernelSources() {}

    static List<Source> of(KernelFamily family) {
        return List.of(
                source(family, family.interfaceName(), contract(family)),
                source(family, "Native" + family.interfaceName(), nativeForm(family)));
    }

    private static Source source(KernelFamily family, String name, String type) {
        String home = "dev.vecbridge.kernel." + family.name();
        return new Source(home + "." + name, Header.FILE, "package " + home + ";\n\n" + IMPORTS + "\n" + type);
    }

    private static String contract(KernelFamily family) {
        int prefix = KernelFamily.constantPrefix(family.name()).length();
        String constants = family.constants().stream()
                .map(constant -> "/** {@code %s}. */\nint %s = Abi.%s;\n\n"
                        .formatted(constant, constant.substring(prefix), constant.substring("VB_".length())))
                .collect(joining());
        String methods = family.kernels().stream()
                .map(kernel -> "/** %s */\n%s;\n".formatted(kernel.documentation(), kernel.signature()))
                .collect(joining("\n"));
        return """
                /** %1$s A {@code count} stands for the range from 0. The header has the rules for all kernels. */
                public interface %2$s {
                /** The implementations. */
                Family<%2$s> FAMILY = Family.of(new Java%2$s(), Native%2$s::new);

                %3$s%4$s}
                """.formatted(family.summary(), family.interfaceName(), constants, methods);
    }

    private static String nativeForm(KernelFamily family) {
        String methods = family.kernels().stream()
                .map(kernel -> "@Override\npublic %s {\n%s}\n".formatted(kernel.signature(), kernel.nativeBody()))
                .collect(joining("\n"));
        return """
                /** Calls the C kernels of one instruction set. */
                record Native%1$s(int isa) implements %1$s {
                %2$s}
                """.formatted(family.interfaceName(), methods);
    }
}
