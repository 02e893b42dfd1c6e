<#-- Section 8.7. -->
<#macro comparison name s test doc>
<#list 2..4 as n>
    /** ${doc} */
    public static Vec${n}b ${name}(${gen(n, s)} x, ${gen(n, s)} y) {
        return new Vec${n}b(${each(axes(n), test)});
    }

</#list>
</#macro>
<#list {"lessThan": "<", "lessThanEqual": "<=", "greaterThan": ">", "greaterThanEqual": ">=", "equal": "==", "notEqual": "!="} as name, operator>
<#assign ordering = operator != "==" && operator != "!=", doc = "Returns {@code x ${operator} y} for each component">
<#list ordering?then(NUMBERS, SCALARS) as s>
<@comparison name s "x.#() ${operator} y.#()" doc + "."/>
</#list>
<#if ordering>
<@comparison name + "Unsigned" INT "Integer.compareUnsigned(x.#(), y.#()) ${operator} 0" doc + ", taken as unsigned."/>
</#if>
</#list>
<#list {"any": "Tells whether at least one component is true.", "all": "Tells whether every component is true.", "not": "Returns the opposite of each component."} as name, doc>
<#list 2..4 as n>
    /** ${doc} */
    public static ${(name == "not")?then("Vec${n}b", "boolean")} ${name}(Vec${n}b x) {
        return x.${name}();
    }

</#list>
</#list>
