<#-- How a loop over staged arrays reaches element i. With constant sizes, the JIT checks the bounds before the loop. -->
<#include "/lib/common.ftl">

<#function at array size field>
    <#return "${array}[${size} * i" + (field == 0)?then("]", " + ${field}]")>
</#function>

<#macro write values array>
<#local written = values?sequence>
<#list written as value>
${at(array, written?size, value?index)} = ${value};
</#list>
</#macro>
