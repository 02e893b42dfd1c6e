package dev.vecbridge.io.mesh;

import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.BooleanArray;
import dev.vecbridge.memory.DoubleArray;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.LongArray;
import dev.vecbridge.mesh.MeshAttribute;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** Collects a vertex property that becomes an attribute of its own. It lies off the heap, since scans have dozens. */
final class PlyAttribute {
    private final String name;
    private final Arena scratch;
    private PlyType type;
    private MemorySegment memory;
    private long count;

    PlyAttribute(String name, PlyType type, long capacity, Arena scratch) {
        this.name = name;
        this.type = type;
        this.scratch = scratch;
        memory = scratch.allocate(capacity * width(), Long.BYTES);
    }

    /** Returns the key in a mesh's metadata for the declared type of an attribute, which its array doesn't tell. */
    static String typeKey(String name) {
        return "ply.type." + name;
    }

    /** Returns the types that an array can stand for, the preferred first. There are none unless it holds numbers. */
    static List<PlyType> typesOf(ArrayHandle values) {
        return switch (values) {
            case FloatArray _ -> List.of(PlyType.FLOAT);
            case DoubleArray _ -> List.of(PlyType.DOUBLE);
            case IntArray _ -> List.of(PlyType.INT, PlyType.CHAR, PlyType.UCHAR, PlyType.SHORT, PlyType.USHORT);
            // Most programs know neither 64 bits nor bool.
            case LongArray _ -> List.of(PlyType.UINT, PlyType.INT64, PlyType.UINT64);
            case BooleanArray _ -> List.of(PlyType.UCHAR, PlyType.BOOL);
            default -> List.of();
        };
    }

    /** Returns the {@linkplain PlyType bits} of an element of an array that has types. */
    static long bits(ArrayHandle values, long index) {
        return values instanceof BooleanArray flags
                ? (flags.get(index) ? 1 : 0)
                : get(values.segment(), index * values.strideBytes(), values.elementBytes());
    }

    PlyType type() {
        return type;
    }

    void add(long bits) {
        int width = width();
        if (count * width == memory.byteSize()) {
            memory = scratch.allocate(2 * (count + 1) * width, Long.BYTES).copyFrom(memory);
        }
        if (width == Long.BYTES) {
            memory.setAtIndex(ValueLayout.JAVA_LONG, count++, bits);
        } else {
            memory.setAtIndex(ValueLayout.JAVA_INT, count++, (int) bits);
        }
    }

    /** Adds a value from a text that breaks its own declaration, and makes doubles of all so that none is changed. */
    void addAsDouble(double value) {
        if (type != PlyType.DOUBLE) {
            MemorySegment wider = scratch.allocate(ValueLayout.JAVA_DOUBLE, memory.byteSize() / width());
            for (long i = 0; i < count; i++) {
                wider.setAtIndex(ValueLayout.JAVA_DOUBLE, i, type.value(get(memory, i * width(), width())));
            }
            memory = wider;
            type = PlyType.DOUBLE;
        }
        add(type.bits(value));
    }

    /** Hands the values over. They last as long as the scratch arena. */
    void addTo(Polygons polygons) {
        MemorySegment used = memory.asSlice(0, count * width());
        ArrayHandle values = switch (type) {
            case FLOAT -> FloatArray.wrap(used);
            case DOUBLE -> DoubleArray.wrap(used);
            case BOOL -> BooleanArray.wrap(used);
            case UINT, INT64, UINT64 -> LongArray.wrap(used);
            case CHAR, UCHAR, SHORT, USHORT, INT -> IntArray.wrap(used);
        };
        polygons.attributes.put(new MeshAttribute<>(name, values.getClass()), values);
        if (type != typesOf(values).getFirst()) {
            polygons.metadata.put(typeKey(name), type.keyword());
        }
    }

    private int width() {
        return type == PlyType.UINT ? Long.BYTES : Math.max(type.bytes(), Integer.BYTES);
    }

    private static long get(MemorySegment memory, long offset, int width) {
        return width == Long.BYTES
                ? memory.get(ValueLayout.JAVA_LONG_UNALIGNED, offset)
                : memory.get(ValueLayout.JAVA_INT_UNALIGNED, offset);
    }
}
