<#list operations(e) as op>
<#assign arrays = op.operands?map(o -> o.many?then("Objects.requireNonNull(${o.name})", "null")) + ["null", "null"]>
    /** Writes ${op.doc} for each element, and returns {@code dest}. */
    public ${op.result}Array ${op.name}(<#list op.operands as o>${parameter(o, "Array")}, </#list>${op.result}Array dest) {
        return ${Kind}Arithmetic.run(Operation.${op.code}, this, ${arrays[0]}, ${arrays[1]}, dest<#list op.operands?filter(o -> !o.many) as o>, ${constant(o)}</#list>);
    }

</#list>
<#if operations(e)?has_content>
    /** Returns an expression that reads this array when it is evaluated, to fuse several operations into one pass. */
    public ${e.name}Expr lazy() {
        return new ${e.name}Expr(${Kind}Term.of(this));
    }

</#if>
