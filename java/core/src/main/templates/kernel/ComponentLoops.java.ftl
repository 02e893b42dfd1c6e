<#include "loop.ftl">
<#-- An operand is a constant, one number for all components, or whole. Those are its 0, 1 or more fields. -->
<#assign KINDS = {"Constant": 0, "Single": 1, "Whole": 2}, PAIRED = ["Whole", "Constant"]>
<#-- For each operation: its formula, and the kinds of b and c that the handles have. -->
<#assign OPERATIONS = {
  "abs": ["Math.abs(a#)", [""]],
  "add": ["a# + b#", PAIRED],
  "sub": ["a# - b#", PAIRED],
  "mul": ["a# * b#", PAIRED + ["Single"]],
  "div": ["a# / b#", PAIRED + ["Single"]],
  "min": ["Math.min(a#, b#)", PAIRED],
  "max": ["Math.max(a#, b#)", PAIRED],
  "fma": ["a# * b# + c#", ["Whole Whole", "Constant Whole", "Whole Constant"]],
  "clamp": ["Math.min(Math.max(a#, b#), c#)", ["Whole Whole", "Constant Constant"]],
  "lerp": ["a# * (1 - c#) + b# * c#", ["Whole Constant", "Whole Single"]]}>

<#macro operand name kind n>
<#if kind == "Whole">
            <@take name named(name, 0..<n)/>
<#elseif kind == "Single">
            <@take name, [name + "s"]/>
</#if>
</#macro>

<#list REALS as s>
<#assign T = s.type, Kind = s.box>
<@loops "element.${Kind}ComponentLoops" "The usual forms of {@code vb_componentwise}. The constants are b0 to b3, then c0 to c3.">
<#assign cases = {}>
<#list OPERATIONS as op, definition><#list definition[1] as form><#list 1..4 as n>
<#assign kinds = (form?split(" ") + [""])[0..1], b = kinds[0], c = kinds[1]>
<#if n == 1 && form?contains("Single")><#continue></#if>
<#assign name = op + b + c + n, sizes = kinds?map(kind -> [0, 1, n][KINDS[kind]!0])?sequence>
<#assign cases += {"1000 * Operation.${op?upper_case} + ${100 * n + 10 * sizes[0] + sizes[1]}": name}>
<#assign constants = (0..7)?map(k -> (kinds[(k / 4)?int] == "Constant" && k % 4 < n)?then(["b", "c"][(k / 4)?int] + k % 4, ""))?sequence>
<#assign formula = definition[0]?replace("b#", (b == "Single")?then("bs", "b#"))?replace("c#", (c == "Single")?then("cs", "c#"))>
<@loop name=name fields=[n] + sizes + [n] constants=constants staged=false>
            <@operand "a" "Whole" n/>
            <@operand "b" b n/>
            <@operand "c" c n/>
            <@put (0..<n)?map(k -> formula?replace("#", "${k}"))/>
</@loop>
</#list></#list></#list>
<@choice name="of" key="1000 * op + 100 * components + 10 * bFields + cFields" parameters=["op", "components", "bFields", "cFields"] cases=cases type="Loop" optional=true/>
</@loops>
</#list>
