<#include "indexing.ftl">
<#-- Each form is the rows, inputs, outputs and `point` of vb_mat_vec. -->
<#assign forms = []>
<#list 2..4 as rows><#list 2..4 as inputs><#assign forms += [[rows, inputs, rows, 0]]></#list></#list>
<#list 2..3 as n><#assign forms += [[n, n, n, 1], [n + 1, n, n, 0], [n + 1, n, n, 1]]></#list>
<#list REALS as s>
<#assign T = s.type, Kind = s.box>
<@source name="dev.vecbridge.kernel.transform.${Kind}MatVec">
/** Multiplies each staged vector by its own matrix. A loop is named for its rows, inputs, outputs and {@code point}. */
final class ${Kind}MatVec {
    private ${Kind}MatVec() {}

    /** Returns the entries of a matrix. One with a row to spare is square. */
    static int entries(int rows, int inputs, int outputs, int point) {
        return rows * (rows > outputs ? rows : inputs + point);
    }

    static void run(int rows, int inputs, int outputs, int point, ${T}[] m, ${T}[] v, ${T}[] out, int count) {
        switch (1000 * rows + 100 * inputs + 10 * outputs + point) {
<#list forms as form>
            case ${form?join("")} -> form${form?join("")}(m, v, out, count);
</#list>
            default -> throw new IllegalArgumentException("no product has " + rows + " rows and " + inputs + " inputs");
        }
    }
<#list forms as form>
<#assign rows = form[0], inputs = form[1], outputs = form[2], point = form[3] == 1, divides = point && (rows > outputs)>
<#assign size = rows * (rows > outputs)?then(rows, inputs + form[3])>
<#function row r>
    <#return (0..<inputs)?map(c -> at("m", size, c * rows + r) + " * " + axes(4)[c])?join(" + ") + point?then(" + " + at("m", size, inputs * rows + r), "")>
</#function>

    private static void form${form?join("")}(${T}[] m, ${T}[] v, ${T}[] out, int count) {
        for (int i = 0; i < count; i++) {
            <@read axes(inputs) "v"/>
<#if divides>
            ${T} divisor = ${row(outputs)};
</#if>
<#list 0..<outputs as r>
            ${at("out", outputs, r)} = ${divides?then("(${row(r)}) / divisor", row(r))};
</#list>
        }
    }
</#list>
}
</@source>
</#list>
