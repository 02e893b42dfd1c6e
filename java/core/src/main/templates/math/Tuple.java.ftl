<#include "/lib/common.ftl">
<#list NUMBERS as s>
<#list 2..4 as n>
<#assign T = s.type, cs = axes(n), Self = "Tuple${n}${s.suffix}">
<@source name="dev.vecbridge.math.${Self}">
/**
 * Anything that has ${n} {@code ${T}} components to read. Implement it in a class of your own, and
 * {@link Vec${n}${s.suffix}#of} takes that class; {@link #to} and {@link #into} lead the other way.
 */
public interface ${Self} {
<#list cs as c>
    /** Returns the ${c} component. */
    ${T} ${c}();

</#list>
    /** Returns what {@code factory} makes of the components: {@code v.to(MyVector::new)}. */
    default <R> R to(Factory<R> factory) {
        return factory.create(${each(cs, "#()")});
    }

    /** Passes the components to {@code sink}: {@code v.into(myVector::set)}. */
    default void into(Sink sink) {
        sink.accept(${each(cs, "#()")});
    }

    /**
     * Makes an object from components.
     *
     * @param <R> the object's type
     */
    @FunctionalInterface
    interface Factory<R> {
        /** Returns the object with these components. */
        R create(${each(cs, "${T} #")});
    }

    /** Takes components. */
    @FunctionalInterface
    interface Sink {
        /** Does something with these components. */
        void accept(${each(cs, "${T} #")});
    }
}
</@source>
</#list>
</#list>
