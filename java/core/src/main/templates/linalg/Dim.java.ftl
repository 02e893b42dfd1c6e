<#list 1..16 as n>
<@source name="dev.vecbridge.linalg.D${n}">
/** The name of the size ${n} in a type. Its dimension is {@link Dim#D${n}}. */
public enum D${n} {}
</@source>
</#list>

<#assign derived = [
    ["Sum", "plus", "the sum", "Math.addExact(size, other.size)"],
    ["Product", "times", "the product", "Math.multiplyExact(size, other.size)"],
    ["Min", "min", "the lesser", "Math.min(size, other.size)"]]>
<#list derived as d>
<@source name="dev.vecbridge.linalg.${d[0]}">
/**
 * The name of ${d[2]} of two sizes in a type, from {@link Dim#${d[1]}}. The compiler does no arithmetic on it: {@code as}
 * turns it into another name for the same number.
 *
 * @param <A> the name of the first size
 * @param <B> the name of the second
 */
@SuppressWarnings("UnusedTypeParameter") // Naming them is all that the type is for.
public final class ${d[0]}<A, B> {
    private ${d[0]}() {}
}
</@source>
</#list>

<@source name="dev.vecbridge.linalg.Dim">
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A size, with a type that names it for the compiler. Vectors and matrices carry such names, so a sum or product of the
 * wrong shapes doesn't compile. Every operation still checks the numbers, since one name may be given to two sizes.
 *
 * @param <N> the name: {@link D1} to {@link D16}, any type of yours through {@link #named}, or {@link Dyn} for none
 */
public final class Dim<N> {
<#list 1..16 as n>
    /** The size ${n}. */
    public static final Dim<D${n}> D${n} = new Dim<>(${n});

</#list>
    private static final List<Class<?>> FIXED = List.of(<#list 1..16 as n>D${n}.class<#sep>, </#list>);

    private final long size;

    private Dim(long size) {
        if (size < 0) {
            throw new IllegalArgumentException("a size can't be negative, but is " + size);
        }
        this.size = size;
    }

    /**
     * Returns a size that is checked at run time only.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public static Dim<Dyn> of(long size) {
        return new Dim<>(size);
    }

    /**
     * Returns a size that is known at run time only, but has a name at compile time. An empty enum makes a good name.
     *
     * @throws IllegalArgumentException if the size is negative, or the name is that of another, fixed size
     */
    public static <N> Dim<N> named(Class<N> name, long size) {
        int fixed = FIXED.indexOf(name) + 1;
        if (fixed != 0 && fixed != size) {
            throw new IllegalArgumentException("D" + fixed + " is the name of the size " + fixed + ", not of " + size);
        }
        return new Dim<>(size);
    }

    /** Returns the number. */
    public long size() {
        return size;
    }

<#list derived as d>
    /**
     * Returns ${d[2]} of two sizes.
<#if d[0] != "Min">
     *
     * @throws ArithmeticException if that overflows a {@code long}
</#if>
     */
    public <M> Dim<${d[0]}<N, M>> ${d[1]}(Dim<M> other) {
        return new Dim<>(${d[3]});
    }

</#list>
    /** Tells whether the other is a dimension of the same size. Names exist at compile time only. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof Dim<?> dim && size == dim.size;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(size);
    }

    /** Returns the size in decimal. */
    @Override
    public String toString() {
        return Long.toString(size);
    }
}
</@source>
