package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL43C.*;

import dev.vecbridge.memory.Block;
import dev.vecbridge.memory.BlockField;
import dev.vecbridge.memory.BlockLayout;
import dev.vecbridge.memory.FieldType;
import dev.vecbridge.memory.Handle;
import java.lang.foreign.Arena;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On random blocks, the driver reports our offsets, and a shader reads what the handles wrote. */
class BlockLayoutTest extends OpenGlTestBase {
    private static final int BLOCKS_IN_A_SHADER = 10;
    private static final List<FieldType<?, ?>> TYPES = Arrays.stream(FieldType.class.getFields())
            .sorted(Comparator.comparing(Field::getName))
            .<FieldType<?, ?>>map(field -> (FieldType<?, ?>) assertDoesNotThrow(() -> field.get(null)))
            .toList();

    private final SplittableRandom random = new SplittableRandom(8);
    private final StringBuilder structs = new StringBuilder();
    private int names;

    /** A member is a value if {@code struct} is null, and an array unless {@code length} is 0. */
    private record Member(String name, BlockField<?> field, Struct struct, int length) {}

    private record Struct(BlockLayout layout, List<Member> members, String body) {}

    /** A scalar, vector or matrix somewhere in a block. */
    private record Leaf(String path, long offset, GlslType type, Object value) {}

    @ParameterizedTest
    @CsvSource({"std140, uniform, 15", "std140, buffer, 5", "std430, buffer, 15"})
    void theDriverAgrees(String standard, String storage, int shaders) {
        boolean uniform = storage.equals("uniform");
        for (int shader = 0; shader < shaders; shader++) {
            StringBuilder source = new StringBuilder("layout(std430, binding = 1) buffer Out { double found[]; };\n");
            List<Leaf> leaves = new ArrayList<>();
            structs.setLength(0);
            for (int binding = 2; binding < 2 + BLOCKS_IN_A_SHADER; binding++) {
                Struct struct = struct(standard, 2);
                Block block = struct.layout.allocate(Arena.ofAuto());
                fill(struct, block, "", block.segment().address(), leaves);
                source.append(
                        "layout(%s, binding = %d) %s B%2$d %4$s;\n".formatted(standard, binding, storage, struct.body));
                ComputeShaders.bind(uniform ? GL_UNIFORM_BUFFER : GL_SHADER_STORAGE_BUFFER, binding, block.segment());
            }
            List<Leaf> sample = leaves.stream()
                    .filter(leaf -> random.nextInt(leaves.size()) < 25)
                    .toList();
            int program = assertReadBack(source, sample);
            List<Leaf> unlisted = assertOffsets(program, uniform ? GL_UNIFORM : GL_BUFFER_VARIABLE, leaves);
            assertTrue(unlisted.size() < (uniform ? 1 : leaves.size() / 2), unlisted::toString);
            if (!unlisted.isEmpty()) {
                assertReadBack(source, unlisted);
            }
        }
    }

    private int assertReadBack(CharSequence blocks, List<Leaf> leaves) {
        String source = leaves.stream()
                .flatMap(leaf -> IntStream.range(0, leaf.type.size())
                        .mapToObj(i -> "found[o++] = double(" + leaf.path + leaf.type.component(i) + ");\n"))
                .collect(Collectors.joining("", structs.toString() + blocks + "void main() { int o = 0;\n", "}"));
        int program = ComputeShaders.use(gl, source);
        double[] expected = leaves.stream()
                .flatMapToDouble(leaf -> GlslType.numbers(leaf.value))
                .toArray();
        assertArrayEquals(expected, ComputeShaders.run(1, expected.length), source);
        return program;
    }

    /** Returns the members that the driver doesn't list, such as the later structs of an array in a storage block. */
    private static List<Leaf> assertOffsets(int program, int kind, List<Leaf> leaves) {
        List<Leaf> unlisted = new ArrayList<>();
        for (Leaf leaf : leaves) {
            // Of an array of values, the driver lists the first element and the stride.
            Matcher last = Pattern.compile("\\[(\\d+)]$").matcher(leaf.path);
            int index = last.find() ? Integer.parseInt(last.group(1)) : 0;
            int resource = glGetProgramResourceIndex(program, kind, last.replaceAll("[0]"));
            if (resource != GL_INVALID_INDEX) {
                int[] found = new int[2];
                glGetProgramResourceiv(program, kind, resource, new int[] {GL_OFFSET, GL_ARRAY_STRIDE}, null, found);
                assertEquals(found[0] + (long) index * found[1], leaf.offset, leaf.path);
            } else {
                unlisted.add(leaf);
            }
        }
        return unlisted;
    }

    private Struct struct(String standard, int depth) {
        BlockLayout.Builder builder = standard.equals("std140") ? BlockLayout.std140() : BlockLayout.std430();
        List<Member> members = new ArrayList<>();
        StringBuilder body = new StringBuilder("{ ");
        for (int left = random.nextInt(1, 7); left > 0; left--) {
            String name = "m" + names++;
            int length = random.nextInt(3) == 0 ? random.nextInt(1, 4) : 0;
            if (depth > 0 && random.nextInt(6) == 0) {
                Struct inner = struct(standard, depth - 1);
                structs.append("struct S" + name + " " + inner.body + ";\n");
                members.add(new Member(
                        name,
                        length == 0 ? builder.add(inner.layout) : builder.add(inner.layout, length),
                        inner,
                        length));
                body.append("S" + name);
            } else {
                FieldType<?, ?> type = TYPES.get(random.nextInt(TYPES.size()));
                members.add(
                        new Member(name, length == 0 ? builder.add(type) : builder.add(type, length), null, length));
                BlockLayout.Builder alone = BlockLayout.std430();
                BlockField<?> field = alone.add(type);
                body.append(typeOf(alone.build().allocate(Arena.ofAuto()).at(field)));
            }
            body.append(" " + name + (length == 0 ? "" : "[" + length + "]") + "; ");
        }
        return new Struct(builder.build(), members, body + "}");
    }

    private void fill(Struct struct, Block block, String prefix, long start, List<Leaf> leaves) {
        for (Member member : struct.members) {
            for (long i = 0; i < Math.max(1, member.length); i++) {
                Handle handle =
                        member.length == 0 ? block.at(member.field) : (Handle) call(block.at(member.field), "at", i);
                String path = prefix + member.name + (member.length == 0 ? "" : "[" + i + "]");
                if (member.struct != null) {
                    fill(member.struct, (Block) handle, path + ".", start, leaves);
                } else {
                    Object value = typeOf(handle).make(component -> random.nextInt(-999, 999));
                    call(handle, "set", value);
                    leaves.add(new Leaf(path, handle.segment().address() - start, typeOf(handle), value));
                }
            }
        }
    }

    private static GlslType typeOf(Handle ref) {
        return GlslType.of(call(ref, "get").getClass());
    }

    private static Object call(Handle handle, String name, Object... arguments) {
        Method method = Arrays.stream(handle.getClass().getMethods())
                .filter(m -> m.getName().equals(name) && m.getParameterCount() == arguments.length)
                .findAny()
                .orElseThrow();
        return assertDoesNotThrow(() -> method.invoke(handle, arguments));
    }
}
