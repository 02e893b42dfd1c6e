package dev.vecbridge.codegen;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The core's kernel tests run what is generated, on batches of several chunks. */
class KernelFamilyTest {
    private static Kernel kernel(String text) {
        return new Kernel(Header.parse(text).functions().getFirst());
    }

    @Test
    void aTagStartsAnInterfaceForEachPrecision() {
        List<KernelFamily> families = KernelFamily.in("""
                VB_API int32_t vb_version(void);
                /* @family wave: Makes waves. */
                #define VB_WAVE_SINE 0
                #define VB_OTHER 1
                VB_API void vb_make_wave_f32(int32_t isa, float t);
                VB_API void vb_make_wave_f64(int32_t isa, double t);
                /* @family none: By hand. */
                VB_API void vb_tile(int32_t isa);
                /* @family bits: Counts bits. */
                VB_API void vb_bits(int32_t isa);
                """);
        assertEquals(
                List.of("FloatWaveKernels", "DoubleWaveKernels", "BitsKernels"),
                families.stream().map(KernelFamily::interfaceName).toList());
        List<Source> sources = KernelSources.of(families.get(1));
        assertEquals(
                "dev.vecbridge.kernel.wave.NativeDoubleWaveKernels",
                sources.get(1).className());
        assertTrue(sources.get(1).text().contains("Downcalls.makeWaveF64(isa, t);"));
        assertTrue(sources.get(0).text().contains("int SINE = Abi.WAVE_SINE;"));
        assertTrue(sources.get(0).text().contains("void makeWave(double t);"));
        assertEquals(List.of("VB_WAVE_SINE"), families.get(1).constants());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Maps.          | void    | int64_t begin, int64_t end, float t       | void f(long count, float t)
            @chunks count  | int64_t | int64_t found, int64_t begin, int64_t end | long f(long count)
            @chunks search | int64_t | int64_t begin, int64_t end                | long f(long count)
            @chunks stop   | int64_t | int64_t begin, int64_t end                | long f(long begin, long end)
            @chunks caller | void    | int64_t begin, int64_t end                | void f(long begin, long end)
            Tries.         | int32_t | const void *one_matrix                    | boolean f(MemorySegment oneMatrix)
            """)
    void aMethodTakesOnlyWhatItsCallerKnows(String comment, String result, String parameters, String signature) {
        String text = "/* %s */ VB_API %s vb_f(int32_t isa, %s);".formatted(comment, result, parameters);
        assertEquals(signature, kernel(text).signature());
    }

    @Test
    void aResultOfARangeNeedsAKnownTag() {
        String function = "VB_API int64_t vb_f(int32_t isa, int64_t begin, int64_t end);";
        assertThrows(IllegalArgumentException.class, kernel(function)::signature);
        assertThrows(IllegalArgumentException.class, kernel("/* @chunks sum */" + function)::signature);
    }

    @Test
    void sixteenEntriesAreOneMatrix() {
        String entries = IntStream.range(0, 16)
                .mapToObj(i -> "double c" + i / 4 + "r" + i % 4)
                .collect(joining(", "));
        Kernel kernel = kernel("VB_API void vb_f_f64(int32_t isa, " + entries + ", double t);");
        assertEquals("void f(Mat4d m, double t)", kernel.signature());
        assertTrue(kernel.nativeBody().startsWith("Downcalls.fF64(isa, m.c0r0(), m.c0r1(), "));
        assertTrue(kernel.nativeBody().endsWith("m.c3r3(), t);"));
    }

    @Test
    void aCommentBecomesJavadoc() {
        Kernel kernel =
                kernel("/* As vb_quat_mul, if `b_fields` < 2. @chunks caller */ VB_API void vb_f(int32_t isa);");
        assertEquals("As {@code vb_quat_mul}, if {@code bFields} &lt; 2.", kernel.documentation());
    }
}
