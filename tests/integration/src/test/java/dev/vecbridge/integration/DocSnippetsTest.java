package dev.vecbridge.integration;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vecbridge.kernel.Backend;
import dev.vecbridge.stats.Summary;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Compiles every Java block of the README and the manual. A block that declares a public class is a whole file. Any
 * other is the body of a method that sees the packages of the core, the statistics and {@code java.base}, and may begin
 * with more imports. A comment on the line above it, such as {@code <!-- given: Path file, Arena arena -->}, gives the
 * method parameters.
 */
class DocSnippetsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:<!-- given: ([^\n]*) -->\n+)?```java\n(.*?)```");
    private static final Pattern PUBLIC_CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*$");

    @TestFactory
    List<DynamicTest> snippetsCompile() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../../README.md")));
        try (Stream<Path> docs = Files.list(Path.of("../../docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        String imports = defaultImports();
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            BLOCK.matcher(text).results().forEach(block -> {
                String place = page.getFileName() + ":"
                        + text.substring(0, block.start(2)).lines().count();
                String given = Objects.requireNonNullElse(block.group(1), "");
                tests.add(dynamicTest(place, () -> assertCompiles(place, imports, given, block.group(2))));
            });
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static String defaultImports() {
        return ModuleFinder.of(
                        Path.of(LoaderTestBase.location(Backend.class)),
                        Path.of(LoaderTestBase.location(Summary.class)))
                .findAll()
                .stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .map(ModuleDescriptor.Exports::source)
                .collect(joining(".*; import ", "import module java.base; import ", ".*;\n"));
    }

    private static void assertCompiles(String place, String imports, String given, String code) {
        Matcher type = PUBLIC_CLASS.matcher(code);
        if (type.find()) {
            assertEquals(List.of(), Javac.errors(type.group(1), code), place);
            return;
        }
        String source = imports
                + IMPORT.matcher(code)
                        .results()
                        .map(line -> line.group() + "\n")
                        .collect(joining())
                + "class Snippet { void run(" + given + ") throws Exception {\n"
                + IMPORT.matcher(code).replaceAll("")
                + "\n} }";
        assertEquals(List.of(), Javac.errors("Snippet", source), place);
    }
}
