package dev.vecbridge.kernel.dispatch;

import dev.vecbridge.bindings.NativeLibrary;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;

/** This JVM's {@link Choice}, made on first use. */
public final class Selection {
    /** Making it never throws: from a class initializer, that would hide the cause from every call but the first. */
    static final Choice CHOICE = choose();

    private Selection() {}

    /**
     * Returns the choice.
     *
     * @throws IllegalStateException if the system properties ask for something that can't be had
     */
    public static Choice get() {
        if (CHOICE.kind() == Choice.Kind.ERROR) {
            throw new IllegalStateException(CHOICE.reason());
        }
        return CHOICE;
    }

    private static Choice choose() {
        if (Workers.parse(Workers.PROPERTY).isEmpty()) {
            String reason = "-Dvecbridge.threads must be from 1 to 9999, not '" + Workers.PROPERTY + "'";
            return new Choice(Target.JAVA, reason, Choice.Kind.ERROR);
        }
        Choice choice = Choice.of(
                System.getProperty("vecbridge.backend", ""), System.getProperty("vecbridge.isa", ""), new Bundled());
        if (choice.kind() == Choice.Kind.FALLBACK) {
            System.getLogger("dev.vecbridge")
                    .log(Level.WARNING, "vecbridge uses its slower Java backend, because " + choice.reason());
        }
        return choice;
    }

    private static final class Bundled implements Choice.Library {
        @Override
        public Optional<String> failure() {
            return NativeLibrary.failure();
        }

        @Override
        public List<Target> targets() {
            return Target.supportedByLibrary();
        }

        @Override
        public boolean passesSelfTest(Target target) {
            return NativeLibrary.passesSelfTest(target.isa());
        }
    }
}
