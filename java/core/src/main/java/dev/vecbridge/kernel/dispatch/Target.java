package dev.vecbridge.kernel.dispatch;

import dev.vecbridge.bindings.Abi;
import dev.vecbridge.bindings.Downcalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a kernel can run on: Java, or C on one instruction set. A later one is faster. */
public enum Target {
    JAVA(-1),
    PLAIN(Abi.ISA_PLAIN),
    NEON(Abi.ISA_NEON),
    SSE2(Abi.ISA_SSE2),
    AVX2(Abi.ISA_AVX2),
    AVX512(Abi.ISA_AVX512);

    private final int isa;

    Target(int isa) {
        this.isa = isa;
    }

    /** Returns the C targets that this machine can run, the fastest last. The library must have loaded. */
    public static List<Target> supportedByLibrary() {
        int bits = Downcalls.supportedIsas();
        List<Target> supported = new ArrayList<>();
        for (Target target : values()) {
            if (target != JAVA && (bits & (1 << target.isa)) != 0) {
                supported.add(target);
            }
        }
        return supported;
    }

    /** Returns the number that the C functions take first. */
    int isa() {
        return isa;
    }

    /** Returns the name that users see and write. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
