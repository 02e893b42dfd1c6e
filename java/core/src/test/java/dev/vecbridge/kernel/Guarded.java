package dev.vecbridge.kernel;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static org.junit.jupiter.api.Assertions.fail;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** An array for a kernel, among bytes that must stay as they are. */
public final class Guarded {
    private static final int MARGIN = 128;
    private static final byte GUARD = 0x5a;

    public final MemorySegment segment;
    public final long stride;
    private final MemorySegment whole;
    private final int start;
    private final int elementBytes;
    private final int count;

    Guarded(int elementBytes, int count, int misalignment, int gap, boolean onHeap) {
        this.elementBytes = elementBytes;
        this.count = count;
        stride = elementBytes + gap;
        start = MARGIN + misalignment;
        int bytes = count == 0 ? 0 : (count - 1) * (elementBytes + gap) + elementBytes;
        whole = onHeap
                ? MemorySegment.ofArray(new byte[start + bytes + MARGIN])
                : Arena.ofAuto().allocate(start + bytes + MARGIN, 64);
        segment = whole.fill(GUARD).asSlice(start, bytes);
    }

    public MemorySegment element(int index) {
        return segment.asSlice(index * stride, elementBytes);
    }

    public int getInt(int index) {
        return segment.get(JAVA_INT_UNALIGNED, index * stride);
    }

    public void setInt(int index, int value) {
        segment.set(JAVA_INT_UNALIGNED, index * stride, value);
    }

    public void assertGuardsIntact() {
        assertGuards(0, start);
        for (int i = 0; i < count - 1; i++) {
            assertGuards(start + i * stride + elementBytes, start + (i + 1) * stride);
        }
        assertGuards(start + segment.byteSize(), whole.byteSize());
    }

    private void assertGuards(long from, long to) {
        for (long at = from; at < to; at++) {
            if (whole.get(JAVA_BYTE, at) != GUARD) {
                fail("the guard byte at offset " + (at - start) + " was written");
            }
        }
    }
}
