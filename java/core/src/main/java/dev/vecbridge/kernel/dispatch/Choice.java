package dev.vecbridge.kernel.dispatch;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What comes of the two system properties on some machine.
 *
 * @param target what runs the kernels
 * @param reason why that is Java, if it is
 * @param kind whether all is as the user asked
 */
public record Choice(Target target, @Nullable String reason, Kind kind) {
    /** How well a choice meets the user's wishes. */
    public enum Kind {
        AS_ASKED,
        FALLBACK,
        /** No kernel may run. */
        ERROR
    }

    /** What a choice needs to know of the native library. It isn't asked, and so not loaded, if Java is wanted. */
    interface Library {
        Optional<String> failure();

        List<Target> targets();

        boolean passesSelfTest(Target target);
    }

    static Choice of(String backendProperty, String isaProperty, Library library) {
        String backend = backendProperty.strip().toLowerCase(Locale.ROOT);
        String isa = isaProperty.strip().toLowerCase(Locale.ROOT);
        if (!List.of("", "auto", "native", "java").contains(backend)) {
            return java("-Dvecbridge.backend must be auto, native or java, not '" + backendProperty + "'", Kind.ERROR);
        }
        if (!List.of("", "avx512", "avx2", "sse2", "neon", "plain").contains(isa)) {
            return java(
                    "-Dvecbridge.isa must be avx512, avx2, sse2, neon or plain, not '" + isaProperty + "'", Kind.ERROR);
        }
        if (backend.equals("java")) {
            return java("-Dvecbridge.backend=java asks for it", Kind.AS_ASKED);
        }
        String failure = library.failure().orElse(null);
        if (failure == null) {
            List<Target> targets = library.targets();
            Target wanted = isa.isEmpty() ? targets.getLast() : Target.valueOf(isa.toUpperCase(Locale.ROOT));
            if (!targets.contains(wanted)) {
                failure = "this machine can't run -Dvecbridge.isa=" + isa + ": leave it out, or pick one of " + targets;
            } else if (!library.passesSelfTest(wanted)) {
                failure = "the native library fails its self-test on " + wanted
                        + ": download vecbridge-natives again, or pick another -Dvecbridge.isa";
            } else {
                return new Choice(wanted, null, Kind.AS_ASKED);
            }
        }
        return backend.equals("native")
                ? java("-Dvecbridge.backend=native is set, but " + failure, Kind.ERROR)
                : java(failure, Kind.FALLBACK);
    }

    private static Choice java(String reason, Kind kind) {
        return new Choice(Target.JAVA, reason, kind);
    }
}
