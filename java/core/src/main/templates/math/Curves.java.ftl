<#include "/lib/common.ftl">
<#-- Each curve is a weighted sum of its controls. The weights are polynomials in t and u = 1 - t. -->
<#assign curves = [
    {"name": "bezier", "controls": ["p0", "p1", "p2"], "what": "the quadratic Bézier curve from {@code p0} to {@code p2}",
        "weights": ["u * u", "2 * u * t", "t * t"], "slopes": ["-2 * u", "2 * (u - t)", "2 * t"]},
    {"name": "bezier", "controls": ["p0", "p1", "p2", "p3"], "what": "the cubic Bézier curve from {@code p0} to {@code p3}",
        "weights": ["u * u * u", "3 * u * u * t", "3 * u * t * t", "t * t * t"],
        "slopes": ["-3 * u * u", "3 * u * (u - 2 * t)", "3 * t * (2 * u - t)", "3 * t * t"]},
    {"name": "hermite", "controls": ["p0", "tangent0", "p1", "tangent1"], "what": "the cubic Hermite curve from {@code p0} to {@code p1}",
        "weights": ["u * u * (1 + 2 * t)", "u * u * t", "t * t * (1 + 2 * u)", "-u * t * t"],
        "slopes": ["-6 * u * t", "u * (u - 2 * t)", "6 * u * t", "t * (t - 2 * u)"]},
    {"name": "catmullRom", "controls": ["p0", "p1", "p2", "p3"], "what": "the uniform Catmull-Rom segment from {@code p1} to {@code p2}",
        "weights": ["-u * u * t / 2", "u * (1 + t - 3 * t * t / 2)", "t * (1 + u - 3 * u * u / 2)", "-u * t * t / 2"],
        "slopes": ["u * (2 * t - u) / 2", "t * (9 * t - 10) / 2", "u * (10 - 9 * u) / 2", "t * (t - 2 * u) / 2"]}
]>
<#function declared type vector><#return names?map(c -> c?starts_with("tangent")?then(vector, type) + " " + c)?join(", ")></#function>
<#macro overloads curve name weights tangent>
<#assign names = curve.controls, doc = tangent?then("the derivative by {@code t}", "the place at {@code t}") + " of " + curve.what>
    /** Returns ${doc}. */
    public static ${T} ${name}(${declared(T, T)}, ${T} t) {
        ${T} u = 1 - t;
        return <#list names as c>(${weights[c?index]}) * ${c}<#sep> + </#list>;
    }

<#list [["Vec", 2], ["Vec", 3], ["Vec", 4], ["Point", 2], ["Point", 3]] as kind>
<#assign Type = "${kind[0]}${kind[1]}${f}", Vector = "Vec${kind[1]}${f}", Result = tangent?then(Vector, Type)>
    /** Returns ${doc}. */
    public static ${Result} ${name}(${declared(Type, Vector)}, ${T} t) {
        return new ${Result}(<#list axes(kind[1]) as a>${name}(${each(names, "#.${a}()")}, t)<#sep>, </#list>);
    }

</#list>
</#macro>
<@source name="dev.vecbridge.math.Curves">
<#include "imports.ftl">

/**
 * Polynomial curves through numbers, vectors and points. Each is exactly at its start for {@code t = 0} and at its end
 * for {@code t = 1}, and goes on beyond them.
 */
public final class Curves {
    private Curves() {}

    /**
     * Returns the place at {@code t} of the Bézier curve of any degree with these controls, by de Casteljau's method.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static <V extends Vec<V>> V bezier(List<V> controls, double t) {
        if (controls.isEmpty()) {
            throw new IllegalArgumentException("a curve needs at least one control point");
        }
        List<V> level = new ArrayList<>(controls);
        for (int last = level.size() - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                level.set(i, level.get(i).scale(1 - t).add(level.get(i + 1).scale(t)));
            }
        }
        return level.getFirst();
    }

<#list curves as curve>
<#list REALS as s>
<#assign T = s.type, f = s.suffix>
<@overloads curve curve.name curve.weights false/>
<@overloads curve curve.name + "Tangent" curve.slopes true/>
</#list>
</#list>
}
</@source>
