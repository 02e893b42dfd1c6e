package dev.vecbridge.kernel.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTest {
    private record Machine(Optional<String> failure, List<Target> targets) implements Choice.Library {
        @Override
        public boolean passesSelfTest(Target target) {
            return target != Target.PLAIN;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''       | ''     |        | AVX2 | AS_ASKED |
            ' AUTO ' | SSE2   |        | SSE2 | AS_ASKED |
            native   | ''     |        | AVX2 | AS_ASKED |
            auto     | plain  |        | JAVA | FALLBACK | fails its self-test on plain
            java     | avx2   | broken | JAVA | AS_ASKED | -Dvecbridge.backend=java
            auto     | ''     | broken | JAVA | FALLBACK | broken
            native   | ''     | broken | JAVA | ERROR    | native is set, but broken
            ''       | avx512 |        | JAVA | FALLBACK | pick one of [plain, sse2, avx2]
            native   | neon   |        | JAVA | ERROR    | can't run -Dvecbridge.isa=neon
            fast     | ''     |        | JAVA | ERROR    | auto, native or java, not 'fast'
            ''       | java   |        | JAVA | ERROR    | not 'java'
            """)
    void followsThePropertiesOnACpuWithAvx2(
            String backend, String isa, String failure, Target target, Choice.Kind kind, String reason) {
        Choice choice = Choice.of(
                backend,
                isa,
                new Machine(Optional.ofNullable(failure), List.of(Target.PLAIN, Target.SSE2, Target.AVX2)));
        assertEquals(target, choice.target());
        assertEquals(kind, choice.kind());
        if (reason == null) {
            assertNull(choice.reason());
        } else {
            assertTrue(choice.reason().contains(reason), choice.reason());
        }
    }
}
