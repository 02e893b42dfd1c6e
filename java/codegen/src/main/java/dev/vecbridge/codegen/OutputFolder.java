package dev.vecbridge.codegen;

import com.palantir.javaformat.java.Formatter;
import com.palantir.javaformat.java.FormatterException;
import com.palantir.javaformat.java.JavaFormatterOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;

/**
 * A folder of generated sources. They are formatted as the hand-written ones are, and their unused imports are removed,
 * so a template need not care about either.
 */
final class OutputFolder {
    private final Path root;
    private final Formatter formatter = Formatter.createFormatter(JavaFormatterOptions.builder()
            .style(JavaFormatterOptions.Style.PALANTIR)
            .formatJavadoc(true)
            .build());

    OutputFolder(Path root) {
        this.root = root;
    }

    /** Makes the folder hold exactly these sources. Formatting is slow, so only changed ones get it, in parallel. */
    void replaceWith(List<Source> sources) throws IOException {
        Files.createDirectories(root);
        Path digestFile = root.resolveSibling(root.getFileName() + ".digests");
        Properties digests = new Properties();
        if (Files.exists(digestFile)) {
            try (var reader = Files.newBufferedReader(digestFile)) {
                digests.load(reader);
            }
        }
        Set<Path> wanted = new HashSet<>();
        Map<Path, String> changed = new HashMap<>();
        for (Source source : sources) {
            Path file = root.resolve(source.className().replace('.', '/') + ".java");
            if (!wanted.add(file)) {
                throw new IllegalStateException(source.origin() + " generates " + source.className() + " again");
            }
            String text = "// Generated from " + source.origin() + ". Edit that file, not this one.\n" + source.text();
            String digest = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                    .toString();
            if (!digest.equals(digests.setProperty(source.className(), digest)) || !Files.exists(file)) {
                changed.put(file, text);
            }
        }
        Files.deleteIfExists(digestFile); // If this run fails halfway, the next one must trust nothing.
        changed.entrySet().parallelStream().forEach(entry -> write(entry.getKey(), entry.getValue()));
        for (Path file : Folders.files(root, ".java")) {
            if (!wanted.contains(file)) {
                Files.delete(file);
            }
        }
        try (var writer = Files.newBufferedWriter(digestFile)) {
            digests.store(writer, null);
        }
    }

    private void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            try {
                Files.writeString(file, formatter.formatSourceAndFixImports(text));
            } catch (FormatterException e) {
                Files.writeString(file, text); // So that the line numbers in the message can be looked up.
                throw new IllegalStateException(file + " is not valid Java: " + e.getMessage(), e);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
