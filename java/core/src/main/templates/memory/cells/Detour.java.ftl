<#include "/lib/common.ftl">
<#list NUMBERS as s>
<#assign T = s.type, Kind = T?cap_first, Self = "${Kind}Detour", Cells = "${Kind}Cells", layout = "JAVA_${T?upper_case}_UNALIGNED">
<@source name="dev.vecbridge.memory.cells.${Self}">
import static java.lang.foreign.ValueLayout.${layout};

import dev.vecbridge.math.internal.Calls;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The way to memory that is neither a {@code ${T}[]} nor one plain segment. A mapped file of 2 GiB or more is seen
 * through windows. Otherwise an element is copied to or from a small array of the thread's own.
 */
final class ${Self} {
    private static final int WINDOW_BITS = 30;
    private static final int MAX_WINDOWS = 1 << 12;
    private static final MethodHandle SERVE = Calls.find(MethodHandles.lookup(), "serve", ${Cells}.class, ${Self}.class, long.class, int.class, ${Cells}.class);

    /** Weak, so that a thread doesn't keep this class loaded. */
    private static final ThreadLocal<WeakReference<${Cells}>> STAGE = ThreadLocal.withInitial(() -> new WeakReference<>(null));

    /** The JIT can't see through a handle in an instance field. Inlined, the detour would crowd every other loop. */
    private final MethodHandle serve = SERVE;

    private final MemorySegment segment;

    /** Each is made at its first use. Cells are immutable, so threads may race to do that. */
    private final @Nullable ${Cells}[] windows;

    ${Self}(MemorySegment segment, boolean regular) {
        long count = (segment.byteSize() >> WINDOW_BITS) + 1;
        this.segment = segment;
        this.windows = new ${Cells}[regular && Cells.canBePlain(segment) && count <= MAX_WINDOWS ? (int) count : 0];
    }

    /**
     * Returns cells that have {@code count} numbers from an offset on. Given cells that it returned before, it brings
     * the numbers back from those instead.
     */
    ${Cells} take(long offset, int count, @Nullable ${Cells} written) {
        try {
            return (${Cells}) serve.invokeExact(this, offset, count, written);
        } catch (Throwable e) {
            throw Calls.unchecked(e);
        }
    }

    static ${Cells} serve(${Self} detour, long offset, int count, @Nullable ${Cells} written) {
        MemorySegment segment = detour.segment;
        if (detour.windows.length > 0) {
            return detour.window((int) (offset >> WINDOW_BITS));
        }
        if (written != null) {
            MemorySegment.copy(written.array(), 0, segment, ${layout}, offset, count);
            return written;
        }
        ${Cells} stage = STAGE.get().get();
        if (stage == null) {
            stage = ${Cells}.stage();
            STAGE.set(new WeakReference<>(stage));
        }
        if (count > 0) {
            MemorySegment.copy(segment, ${layout}, offset, stage.array(), 0, count);
        }
        return stage;
    }

    private ${Cells} window(int index) {
        ${Cells} window = windows[index];
        if (window == null) {
            long start = (long) index << WINDOW_BITS;
            // It reaches into the next one, so that an element that starts in it lies in it.
            long bytes = Math.min(segment.byteSize() - start, (1L << WINDOW_BITS) + Cells.MAX_FIELDS * ${s.box}.BYTES);
            window = ${Cells}.window(segment.asSlice(start, bytes), (1L << WINDOW_BITS) - 1);
            windows[index] = window;
        }
        return window;
    }
}
</@source>
</#list>
