package dev.vecbridge.bindings;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.junit.jupiter.api.Assertions.*;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds our bindings to those that jextract makes of the same header. Only {@code ./run jextract} runs it. */
class JextractComparison {
    private static final Path OUT = Path.of(System.getProperty("vecbridge.jextract"));
    private static Class<?> theirs;

    @BeforeAll
    static void compileAndLoad() throws Exception {
        Path classes = OUT.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of("-d", classes.toString()));
        Path source = OUT.resolve("extracted");
        // Their class looks its symbols up among the libraries of its own class loader.
        Files.writeString(
                source.resolve("Load.java"),
                "package extracted; public class Load { public static void load(String file) { System.load(file); } }");
        try (Stream<Path> files = Files.list(source)) {
            files.forEach(file -> arguments.add(file.toString()));
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        Path library = Files.write(OUT.resolve(Platform.current().libraryName()), NativesJar.read(Platform.current()));
        ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()});
        loader.loadClass("extracted.Load").getMethod("load", String.class).invoke(null, library.toString());
        theirs = loader.loadClass("extracted.Vecbridge");
    }

    @Test
    void everyFunctionHasTheSameDescriptor() throws Exception {
        Map<String, Object> expected = new TreeMap<>();
        for (Method method : theirs.getMethods()) {
            if (method.getName().matches("vb_\\w+\\$descriptor")) {
                String name = method.getName().replaceAll("^vb_|_|\\$descriptor", "");
                expected.put(name, ((FunctionDescriptor) method.invoke(null)).toMethodType());
            }
        }
        Map<String, Object> ours = new TreeMap<>();
        for (Class<?> holder : Downcalls.class.getDeclaredClasses()) {
            Field handle = holder.getDeclaredField("HANDLE");
            handle.setAccessible(true);
            ours.put(holder.getSimpleName().toLowerCase(Locale.ROOT), ((MethodHandle) handle.get(null)).type());
        }
        assertEquals(Abi.FUNCTIONS.size(), ours.size());
        assertEquals(expected, ours);
    }

    @Test
    void everyConstantHasTheSameValue() throws Exception {
        Map<String, Object> expected = new TreeMap<>();
        for (Method method : theirs.getMethods()) {
            if (method.getName().startsWith("VB_")) {
                expected.put(method.getName(), method.invoke(null));
            }
        }
        Map<String, Object> ours = new TreeMap<>();
        for (Field field : Abi.class.getFields()) {
            ours.put("VB_" + field.getName(), field.get(null));
        }
        assertFalse(ours.isEmpty());
        assertEquals(expected, ours);
    }

    /** Our bindings have no struct, so a struct of ours in theirs would be one that nothing checks. */
    @Test
    void theHeaderDeclaresNoStruct() throws Exception {
        for (String file : OUT.resolve("extracted").toFile().list()) {
            Class<?> type = theirs.getClassLoader().loadClass("extracted." + file.replace(".java", ""));
            boolean struct = Stream.of(type.getMethods())
                    .anyMatch(m -> Modifier.isStatic(m.getModifiers()) && m.getReturnType() == GroupLayout.class);
            assertFalse(struct && file.startsWith("vb_"), file);
        }
    }

    @Test
    void aKernelRunsThroughTheirClass() throws Exception {
        MemorySegment vector = Arena.ofAuto().allocateFrom(JAVA_FLOAT, 3, 0, 4);
        Method normalize = Stream.of(theirs.getMethods())
                .filter(method -> method.getName().equals("vb_normalize_f32"))
                .findFirst()
                .orElseThrow();
        int fastest = 31
                - Integer.numberOfLeadingZeros(
                        (int) theirs.getMethod("vb_supported_isas").invoke(null));
        normalize.invoke(null, fastest, 3, vector, 12L, vector, 12L, 0L, 1L);
        assertArrayEquals(new float[] {0.6f, 0, 0.8f}, vector.toArray(JAVA_FLOAT));
    }
}
