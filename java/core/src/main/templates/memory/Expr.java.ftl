<#include "elements.ftl">
<#include "operations.ftl">
<#list ELEMENTS?filter(candidate -> operations(candidate)?has_content) as element>
<@source name="dev.vecbridge.memory.${element.name}Expr">
<#include "handle/names.ftl">
/**
 * A ${Link} for each element of some arrays, not yet computed. {@link ${Array}#lazy()} starts an expression, and
 * {@link #evaluate} computes all of it in one pass, with the results that the arrays' own methods give.
 *
 * <p>An expression is immutable and can be evaluated many times. Its methods throw {@link IllegalArgumentException} for
 * operands of different sizes, and for operations nested more than 256 deep.
 */
public final class ${e.name}Expr {
    final ${Kind}Term term;

    ${e.name}Expr(${Kind}Term term) {
        this.term = term;
    }

    /** Returns the number of elements. */
    public long size() {
        return term.size;
    }

    /** Writes the result for each element, and returns {@code dest}, which may be exactly one of the arrays read. */
    public ${Array} evaluate(${Array} dest) {
        ${Kind}Evaluation.run(term, dest);
        return dest;
    }

<#assign normalize = e.batch?seq_contains("normalize")?then([operation("normalize", "NORMALIZE", e.name, "the same direction at length 1")], [])>
<#list operations(e) + normalize as op>
<#list op.operands?filter(o -> o.many)?has_content?then(["Expr", "Array"], ["Expr"]) as suffix>
    /** Returns the expression for ${op.doc?remove_ending(",")}. */
    public ${op.result}Expr ${op.name}(${op.operands?map(o -> parameter(o, suffix))?join(", ")}) {
<#if suffix == "Array">
        return ${op.name}(${op.operands?map(o -> o.name + o.many?then(".lazy()", ""))?join(", ")});
<#else>
        return new ${op.result}Expr(term.apply(Operation.${op.code}, ${BY_NAME[op.result].fields?size}<#list op.operands as o>, ${o.many?then(o.name + ".term", "${Kind}Term.of(${constant(o)})")}</#list>));
</#if>
    }

</#list>
</#list>
}
</@source>
</#list>
