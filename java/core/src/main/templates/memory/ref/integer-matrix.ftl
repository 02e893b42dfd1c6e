<#-- In-place operations of a matrix of integers, which has no quotient, no inverse and no kernel. -->
<#assign operations = [["add", Value], ["sub", Value], ["mul", matrixName(e.columns, e.columns, s)], ["mul", T], ["negate", ""]]>
<#list operations + (e.columns == e.rows)?then([["transpose", ""]], []) as operation>
<#assign name = operation[0], type = operation[1], operand = (type == "")?then("", "operand")>
    /** Replaces the value by the result of {@link ${Value}#${name}(${type})}, and returns this handle. */
    public ${Ref} ${name}(${type} ${operand}) {
        return set(get().${name}(${operand}));
    }

</#list>
