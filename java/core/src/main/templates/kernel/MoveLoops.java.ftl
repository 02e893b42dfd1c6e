<#include "loop.ftl">
<#assign T = "long", Kind = "Float">

<#macro move source bytes>
<#list 0..<(bytes / 8)?int as k>
            <@take source, ["word${k}"] k/>
            <@put ["word${k}"] k/>
</#list>
<#if bytes % 8 != 0>
            <@take source, ["rest"] bytes / 4 - 1 "int"/>
            <@put ["rest"] bytes / 4 - 1 "int"/>
</#if>
</#macro>

<@loops "index.MoveLoops" "Moves elements of the usual sizes, eight bytes at a time.">
<#assign SIZES = [4, 8, 12, 16, 24, 32, 36, 48, 64, 72, 96, 128], copies = {}, gathers = {}>
<#list SIZES as bytes>
<#assign copies += {"${bytes}": "copy${bytes}"}, gathers += {"${bytes}": "gather${bytes}"}>
<@loop name="copy${bytes}" fields=[1, 0, 0, 1] bytes=[bytes, 0, 0, bytes] staged=false><@move "a" bytes/></@loop>
<#-- The indices are a, and the source is b with a stride of 0. Another thread can change an index after its check. -->
<@loop name="gather${bytes}" fields=[1, 1, 0, 1] bytes=[4, bytes, 0, bytes] constants=["step", "last"] staged=false>
            <@take "a", ["index"] 0 "int"/>
            bAt = step * (Math.min(index + Integer.MIN_VALUE, (int) last + Integer.MIN_VALUE) - Integer.MIN_VALUE);
            <@move "b" bytes/>
</@loop>
</#list>
<@choice name="copy" key="bytes" parameters=["bytes"] cases=copies type="Loop" optional=true/>
<@choice name="gather" key="bytes" parameters=["bytes"] cases=gathers type="Loop" optional=true/>
</@loops>
