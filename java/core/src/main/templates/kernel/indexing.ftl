<#-- How a loop over staged arrays reaches element i. With constant sizes, the JIT checks the bounds before the loop. -->
<#include "/lib/common.ftl">

<#function at array size field>
    <#return "${array}[${size} * i" + (field == 0)?then("]", " + ${field}]")>
</#function>

<#-- Declares a variable of the type T for each field of an element. -->
<#macro read names array>
<#list names as name>
${T} ${name} = ${at(array, names?size, name?index)};
</#list>
</#macro>

<#macro write values array>
<#local written = values?sequence>
<#list written as value>
${at(array, written?size, value?index)} = ${value};
</#list>
</#macro>
