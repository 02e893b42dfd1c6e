<#include "/lib/common.ftl">
<#list NUMBERS as s>
<#assign T = s.type, Kind = T?cap_first, Self = "${Kind}Cells", Detour = "${Kind}Detour", layout = "JAVA_${T?upper_case}_UNALIGNED">
<#assign shift = (T == "double" || T == "long")?then(3, 2), BYTES = "${s.box}.BYTES">
<@source name="dev.vecbridge.memory.cells.${Self}">
import static java.lang.foreign.ValueLayout.${layout};

import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Cells} of {@code ${T}}s. An element is read from the cells that {@link #toRead} gives: from their
 * {@link #array()}, {@link #bytes()} or {@link #plain()}. It is written to those of {@link #toWrite}, and then {@link #written} is
 * called.
 */
public final class ${Self} extends Cells {
    /** Reads and writes a number in {@link #bytes()}. */
    public static final VarHandle IN_BYTES = MethodHandles.byteArrayViewVarHandle(${T}[].class, ByteOrder.nativeOrder());

    private static final ${T}[] NO_ARRAY = new ${T}[MAX_FIELDS];

    private final ${T}[] array;
    private final int first;
    private final @Nullable ${Detour} detour;

    /** The detour of a short element, which needs none to reach bytes. */
    private final @Nullable ${Detour} shortDetour;

    private ${Self}(MemorySegment segment, ${T} @Nullable [] array, byte @Nullable [] bytes, MemorySegment plain, long mask, @Nullable ${Detour} detour) {
        super(segment, array != null, bytes, plain, mask);
        this.array = array == null ? NO_ARRAY : array;
        this.first = (int) (segment.address() / ${BYTES});
        this.detour = detour;
        this.shortDetour = bytes == null ? detour : null;
    }

    /** Returns the cells of a segment whose elements start at multiples of a stride. */
    public static ${Self} of(MemorySegment segment, long strideBytes) {
        boolean regular = strideBytes % ${BYTES} == 0;
        if (isPlain(segment) || (regular && canBePlain(segment) && segment.byteSize() <= MAX_BUFFER_BYTES)) {
            return window(segment, -1);
        }
        Object base = segment.heapBase().orElse(null);
        if (regular && segment.address() % ${BYTES} == 0 && base instanceof ${T}[] array) {
            return new ${Self}(segment, array, null, NO_SEGMENT, -1, null);
        }
        return new ${Self}(segment, null, base instanceof byte[] bytes ? bytes : null, NO_SEGMENT, -1, new ${Detour}(segment, regular));
    }

    /** Returns the cells of native memory. */
    static ${Self} window(MemorySegment segment, long mask) {
        return new ${Self}(segment, null, null, toPlain(segment), mask, null);
    }

    /** Returns cells that hold one element, whatever its offset. */
    static ${Self} stage() {
        ${T}[] array = new ${T}[MAX_FIELDS];
        return new ${Self}(MemorySegment.ofArray(array), array, null, NO_SEGMENT, 0, null);
    }

    @Override
    public ${Self} asReadOnly() {
        return new ${Self}(segment.asReadOnly(), onHeap ? array : null, inBytes ? bytes : null, plain, mask, detour);
    }

    /** Returns cells that have the {@code count} numbers at an offset. */
    public ${Self} toRead(long offset, int count) {
        return pass(offset, count, count, null);
    }

    /**
     * Returns cells that take {@code count} numbers for an offset.
     *
     * @throws IllegalArgumentException if these are read-only
     */
    public ${Self} toWrite(long offset, int count) {
        checkWritable();
        return pass(offset, count, 0, null);
    }

    /** Ends the writing to the cells that {@link #toWrite} gave. */
    public void written(${Self} to, long offset, int count) {
        pass(offset, count, count, to);
    }

    /** With a branch of their own, loops over short elements don't prepare for the detours of long ones. */
    private ${Self} pass(long offset, int count, int copied, @Nullable ${Self} written) {
        if (count <= SHORT) {
            return shortDetour == null ? this : shortDetour.take(offset, copied, written);
        }
        return detour == null ? this : detour.take(offset, copied, written);
    }

    /** Returns the array, or a stand-in. */
    public ${T}[] array() {
        return array;
    }

    /** Returns the index in {@link #array()} of the number at an offset. */
    public int indexOf(long offset) {
        return first + (int) ((offset & mask) >> ${shift});
    }

<#if s.real>
    /**
     * Returns an entry of a matrix of any size. Those are mostly on the heap and handles mostly aren't, so with branches
     * of their own, the loops of each stay free of the other's path.
     */
    public ${T} entry(long place) {
        if (detour != null) {
            return segment.getAtIndex(${layout}, place);
        }
        return onHeap ? array[first + (int) place] : plain().getAtIndex(${layout}, place);
    }

    /** Writes an {@link #entry}, and throws what {@link #toWrite} does. */
    public void setEntry(long place, ${T} value) {
        checkWritable();
        if (detour != null) {
            segment.setAtIndex(${layout}, place, value);
        } else if (onHeap) {
            array[first + (int) place] = value;
        } else {
            plain().setAtIndex(${layout}, place, value);
        }
    }

</#if>
    /** Reads a field of an element from wherever it is. */
    public static ${T} load(${T}[] array, int at, MemorySegment element, boolean onHeap, int field) {
        return onHeap ? array[at + field] : element.get(${layout}, (long) field * ${BYTES});
    }

    /** Reads a field of a native element. On a branch that is seldom taken, the JIT inlines only methods this short. */
    public static ${T} load(MemorySegment element, int field) {
        return get(element, field);
    }

    private static ${T} get(MemorySegment element, int field) {
        return element.get(${layout}, (long) field * ${BYTES});
    }
}
</@source>
</#list>
