package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Runs javac on statements, against the library, to show what its types allow. */
final class Javac {
    /** javac's keys for arguments and results of the wrong type, and for a missing method. */
    private static final List<String> TYPE_ERRORS = List.of(
            "compiler.err.cant.apply", "compiler.err.prob.found.req", "compiler.err.cant.resolve.location.args");

    private final String imports;

    /** The statements will see these imports, such as {@code dev.vecbridge.math.*}. */
    Javac(String... imports) {
        this.imports = List.of(imports).stream().map(i -> "import " + i + ";\n").collect(Collectors.joining());
    }

    void assertCompiles(String statements) {
        assertEquals(List.of(), errors(statements), statements);
    }

    /** {@code right} is {@code wrong} with only the fault mended, so that a slip in the test can't pass for it. */
    void assertRejects(String wrong, String right) {
        assertCompiles(right);
        List<Diagnostic<? extends JavaFileObject>> errors = errors(wrong);
        assertFalse(errors.isEmpty(), "this compiles: " + wrong);
        for (var error : errors) {
            assertTrue(TYPE_ERRORS.stream().anyMatch(error.getCode()::startsWith), "not a type error: " + error);
        }
    }

    private List<Diagnostic<? extends JavaFileObject>> errors(String statements) {
        return errors("Snippet", imports + "class Snippet { void run() throws Exception {\n" + statements + "\n} }");
    }

    /** Returns the errors in a whole source file. */
    static List<Diagnostic<? extends JavaFileObject>> errors(String name, String source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        try (var files = compiler.getStandardFileManager(null, Locale.ROOT, null)) {
            var options = List.of("-proc:none", "-classpath", System.getProperty("java.class.path"));
            var unit = SimpleJavaFileObject.forSource(URI.create("string:///" + name + ".java"), source);
            ((JavacTask) compiler.getTask(null, files, diagnostics, options, null, List.of(unit))).analyze();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList();
    }
}
