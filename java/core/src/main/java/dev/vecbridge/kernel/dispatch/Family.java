package dev.vecbridge.kernel.dispatch;

import java.util.function.IntFunction;

/**
 * The two implementations of one kernel interface. The JIT trusts a record's fields, so a call through a constant
 * family is a direct call.
 *
 * @param <K> the kernel interface
 * @param java the implementation in Java
 * @param c makes the one that calls C, given the number of an instruction set
 * @param selected the one that this JVM uses
 */
public record Family<K>(K java, IntFunction<K> c, K selected) {
    /** Returns the family of two implementations. */
    public static <K> Family<K> of(K java, IntFunction<K> c) {
        return new Family<>(java, c, pick(java, c, Selection.CHOICE.target()));
    }

    /**
     * Returns the implementation that this JVM uses.
     *
     * @throws IllegalStateException if the system properties ask for something that can't be had
     */
    public K active() {
        Selection.get();
        return selected;
    }

    /** Returns the implementation for any target that this machine supports, so that tests can compare them. */
    public K on(Target target) {
        return pick(java, c, target);
    }

    private static <K> K pick(K java, IntFunction<K> c, Target target) {
        return target == Target.JAVA ? java : c.apply(target.isa());
    }
}
