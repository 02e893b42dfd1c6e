package dev.vecbridge.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line that Maven calls. */
public final class Generator {
    private static final String USAGE = "usage: sources SOURCE_SET [HEADER] OUT | bindings HEADER OUT";

    private Generator() {}

    /**
     * Runs one command. {@code sources} expands the {@code templates} folder of a source set and derives the twins of
     * its {@code java} folder, and the kernel families of a C header if there is one; {@code bindings} derives the
     * downcalls from the C header.
     */
    public static void main(String[] args) throws IOException {
        if (args.length != 3 && args.length != 4) {
            throw new IllegalArgumentException(USAGE);
        }
        Path input = Path.of(args[1]);
        List<Source> sources = new ArrayList<>();
        switch (args[0]) {
            case "sources" -> {
                sources.addAll(Templates.expand(input.resolve("templates")));
                sources.addAll(Twin.deriveAll(input.resolve("java")));
                if (args.length == 4) {
                    for (KernelFamily family : KernelFamily.in(Files.readString(Path.of(args[2])))) {
                        sources.addAll(KernelSources.of(family));
                    }
                }
            }
            case "bindings" -> sources.addAll(Downcalls.of(Header.parse(Files.readString(input))));
            default -> throw new IllegalArgumentException(USAGE);
        }
        new OutputFolder(Path.of(args[args.length - 1])).replaceWith(sources);
    }
}
