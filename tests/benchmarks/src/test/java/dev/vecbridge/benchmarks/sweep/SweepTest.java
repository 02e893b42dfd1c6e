package dev.vecbridge.benchmarks.sweep;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Vec3fArray;
import java.lang.foreign.Arena;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class SweepTest {
    /** Methods that have to do with an array, but don't go through its elements or leave that to the caller. */
    private static final String NO_BATCH =
            "size|elementBytes|strideBytes|isPacked|toString|format|components|get|set|at"
                    + "|slice|wrap|asReadOnly|as\\w+Buffer|stream|iterator|spliterator|forEach|lazy";

    @Test
    void hasEveryPublicMethodThatGoesThroughAnArray() {
        Set<Method> swept =
                Operation.ALL.values().stream().map(Operation::method).collect(Collectors.toSet());
        List<Method> missing = Operation.publicMethods()
                .filter(method -> Stream.concat(
                                Stream.of(method.getDeclaringClass()), Stream.of(method.getParameterTypes()))
                        .anyMatch(ArrayHandle.class::isAssignableFrom))
                .filter(method -> !method.getName().matches(NO_BATCH) && !swept.contains(method))
                // These allocate, and then call an operation that is swept.
                .filter(method -> !List.of(method.getParameterTypes()).contains(Arena.class))
                // These only keep the array, or read a few of its elements.
                .filter(method -> !method.getReturnType().getName().matches(".*(Expr|Mesh3.)"))
                .filter(method -> !method.getName().equals("interpolate"))
                .toList();
        assertEquals(List.of(), missing);
        assertTrue(swept.size() > 700, swept.size() + " methods");
    }

    @Test
    void canCallEachOperationAndItsPeer() {
        Operation.ALL.forEach((name, operation) -> {
            for (Layout layout : Layout.values()) {
                assertDoesNotThrow(
                        () -> new Operands(operation, layout, 16).call().run(), name);
            }
            Peer.of(operation)
                    .ifPresent(peer -> assertDoesNotThrow(() -> peer.call(16).run(), name));
        });
    }

    @Test
    void usesEveryLoop() {
        Set<Method> used = Operation.ALL.values().stream()
                .flatMap(operation -> Peer.of(operation).stream())
                .map(Peer::loop)
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                Stream.of(Loops.class.getDeclaredMethods())
                        .filter(loop -> !loop.isSynthetic() && !used.contains(loop))
                        .toList());
    }

    @Test
    void aPeerDoesTheSameWorkOnTheSameNumbers() throws Throwable {
        int compared = 0;
        for (Operation operation : Operation.ALL.values()) {
            Peer peer = Peer.of(operation).orElse(null);
            if (peer != null && operation.method().getReturnType() == Vec3fArray.class) {
                Vec3fArray ours = (Vec3fArray)
                        new Operands(operation, Layout.INTERLEAVED, 16).call().run();
                Vector3f[] theirs = (Vector3f[]) peer.call(16).run();
                for (int i = 0; i < theirs.length; i++) {
                    for (int c = 0; c < 3; c++) {
                        float expected = theirs[i].get(c);
                        float tolerance = Float.isNaN(expected) ? 0 : 1e-5f * Math.max(1, Math.abs(expected));
                        assertEquals(expected, ours.at(i).get(c), tolerance, operation.name());
                    }
                }
                compared++;
            }
        }
        assertTrue(compared > 30, compared + " operations");
    }
}
