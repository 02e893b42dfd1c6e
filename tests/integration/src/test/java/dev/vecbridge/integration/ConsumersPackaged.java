package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.vecbridge.kernel.Backend;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds and runs a user's projects against the repository of {@code ./run package}. Their dependencies and their
 * program are taken from the manual. Only {@code ./run test-platforms} runs this.
 */
class ConsumersPackaged {
    private static final Path REPOSITORY = Path.of(System.getProperty("vecbridge.repository"));
    private static final String VERSION = System.getProperty("vecbridge.version");
    private static final List<String> PLATFORMS =
            List.of("linux-x86_64", "linux-aarch_64", "windows-x86_64", "osx-aarch_64", "osx-x86_64");

    /** A local repository that has never seen vecbridge. */
    @TempDir
    static Path local;

    @TempDir
    Path project;

    @Test
    void onTheClassPath() throws IOException {
        build(readmeDependencies(), "");
        assertRuns(Backend.active(), "--enable-native-access=ALL-UNNAMED", "-cp", jars(), "example.Hello");
    }

    @Test
    void onTheModulePathWithEveryPlatform() throws IOException {
        write("src/main/java/module-info.java", "module example { requires dev.vecbridge; }");
        build(block("docs/installing.md", "xml", "vecbridge-platform"), "");
        assertRuns(
                Backend.active(),
                "--enable-native-access=dev.vecbridge.bindings",
                "--module-path",
                jars(),
                "--module",
                "example/example.Hello");
    }

    @Test
    void shadedWithEveryPlatform() throws IOException {
        build(
                block("docs/installing.md", "xml", "vecbridge-platform"),
                block("docs/installing.md", "xml", "maven-shade-plugin"));
        assertRuns(Backend.active(), "-jar", "target/hello.jar");
        try (JarFile jar = new JarFile(project.resolve("target/hello.jar").toFile())) {
            for (String platform : PLATFORMS) {
                assertEquals(
                        2,
                        jar.stream()
                                .filter(entry -> entry.getName()
                                        .matches("META-INF/vecbridge/" + platform
                                                + "/(lib)?vecbridge\\.(h|so|dll|dylib)"))
                                .count(),
                        platform);
            }
        }
    }

    @Test
    void withoutNatives() throws IOException {
        String all = readmeDependencies();
        build(all.substring(0, all.lastIndexOf("<dependency>")), "");
        assertRuns("java", "--illegal-native-access=deny", "-cp", jars(), "example.Hello");
    }

    @Test
    void theLibraryComesWithItsGeneratedSourcesAndJavadoc() throws IOException {
        Path folder = REPOSITORY.resolve("dev/vecbridge/vecbridge/" + VERSION);
        try (JarFile sources = new JarFile(
                        folder.resolve("vecbridge-" + VERSION + "-sources.jar").toFile());
                JarFile javadoc = new JarFile(
                        folder.resolve("vecbridge-" + VERSION + "-javadoc.jar").toFile())) {
            assertNotNull(sources.getEntry("dev/vecbridge/math/Vec3d.java"));
            assertNotNull(javadoc.getEntry("dev.vecbridge/dev/vecbridge/math/Vec3d.html"));
        }
    }

    private static String readmeDependencies() throws IOException {
        return block("README.md", "xml", "<dependency>")
                .replace("linux-x86_64", System.getProperty("vecbridge.platform"));
    }

    /** Returns the first code block of a page that has some text in it. */
    private static String block(String page, String language, String text) throws IOException {
        Matcher block =
                Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(Files.readString(Path.of("../..", page)));
        return block.results()
                .map(match -> match.group(1))
                .filter(code -> code.contains(text))
                .findFirst()
                .orElseThrow();
    }

    private void build(String dependencies, String plugins) throws IOException {
        write("src/main/java/example/Hello.java", block("README.md", "java", "class Hello"));
        write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>hello</artifactId><version>1</version>
                  <properties><maven.compiler.release>25</maven.compiler.release></properties>
                  <repositories>
                    <repository><id>packaged</id><url>%1$s</url></repository>
                    <repository>
                      <id>cache</id><url>%2$s</url><snapshots><enabled>false</enabled></snapshots>
                    </repository>
                  </repositories>
                  <pluginRepositories>
                    <pluginRepository><id>cache</id><url>%2$s</url></pluginRepository>
                  </pluginRepositories>
                  <dependencies>%3$s</dependencies>
                  <build>
                    <finalName>hello</finalName>
                    <plugins>
                      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
                      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
                      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
                      <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
                      %4$s
                    </plugins>
                  </build>
                </project>""".formatted(
                        REPOSITORY.toUri(),
                        Path.of(System.getProperty("localRepository")).toUri(),
                        dependencies,
                        plugins));
        ProcessBuilder maven = new ProcessBuilder(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--quiet",
                "-Dmaven.repo.local=" + local,
                "package",
                "dependency:copy-dependencies");
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Command.run(maven.directory(project.toFile())).ok();
    }

    private String jars() throws IOException {
        try (Stream<Path> jars = Files.list(project.resolve("target/dependency"))) {
            return jars.filter(file -> file.toString().endsWith(".jar"))
                    .map(jar -> File.pathSeparator + jar)
                    .reduce("target/hello.jar", String::concat);
        }
    }

    private void assertRuns(Object backend, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(arguments));
        line.addFirst(Command.JAVA);
        Command run = Command.run(new ProcessBuilder(line).directory(project.toFile()))
                .ok();
        assertEquals(block("README.md", "text", "native (").replace("native (avx512)", backend.toString()), run.out());
        assertEquals(backend.equals("java"), !run.err().isEmpty(), run.err());
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }
}
