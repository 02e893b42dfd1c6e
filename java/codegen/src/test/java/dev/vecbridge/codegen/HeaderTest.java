package dev.vecbridge.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.codegen.Header.Function;
import dev.vecbridge.codegen.Header.Parameter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderTest {
    @Test
    void readsConstantsAndFunctions() {
        Header header = Header.parse("""
                #define VB_ONE 1 /* a; comment */
                VB_API int32_t vb_version(void);
                /*
                 * Two
                 * lines.
                 */
                VB_API void vb_f(const void *src,
                                 int64_t src_stride); // another
                """);
        assertEquals(Map.of("VB_ONE", 1), header.constants());
        List<Parameter> parameters = List.of(new Parameter("MemorySegment", "src"), new Parameter("long", "srcStride"));
        assertEquals(
                List.of(
                        new Function("vb_version", "int", List.of(), "a; comment"),
                        new Function("vb_f", "void", parameters, "Two lines.")),
                header.functions());
    }

    @ParameterizedTest
    @ValueSource(strings = {"VB_API void vb_f(long n);", "void vb_f(void);", "VB_API void vb_f(float m[16]);"})
    void refusesWhatItCannotBind(String declaration) {
        assertThrows(IllegalArgumentException.class, () -> Header.parse(declaration));
    }
}
