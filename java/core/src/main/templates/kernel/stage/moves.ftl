<#--
  The loops between strided elements and a packed array. One for a constant number of fields is twice as fast as one for
  any, and moves eight bytes at a time where that pays. Each access adds to the time that the JIT takes, so wider
  elements get a bulk copy each. The JIT keeps a profile for each place in the source, so the heap has loops of its own,
  which can't slow down the others: one for arrays of this type, and one for the rest.
-->
<#-- Three floats are no faster as a long and a float. -->
<#function isByWords width><#return (BYTES < 8 && width * BYTES >= 8 && width * BYTES != 12)></#function>
<#assign widths = [1, 2, 3, 4] + (BYTES >= 4)?then([6, 8, 9], []) + (BYTES == 4)?then([12, 16], [])>
<#list ["load", "store", "gather"] as direction>
<#assign move = direction, gather = move == "gather", where = gather?then("stride, indices", "start, stride")>
<#assign parameters = "MemorySegment memory, " + gather?then("long stride, int[] indices", "long start, long stride")>

    @Override
    void ${move}Each(${parameters}, Map.Entry<${T}[], MemorySegment> room, int fields, int count) {
        ${T}[] array = room.getKey();
        if (VIEW.isInstance(memory)) {
            ${move}InArray(memory, ${where}, array, fields, count);
            return;
        }
        if (!OFF_HEAP.isInstance(memory)) {
            ${move}OnHeap(memory, ${where}, array, fields, count);
            return;
        }
        switch (fields) {
<#list widths as width>
            case ${width} -> ${move}${width}(memory, ${where}, ${isByWords(width)?then("room.getValue()", "array")}, count);
</#list>
            default -> ${move}Wide(memory, ${where}, array, fields, count);
        }
    }
<#list widths as width>

    private static void ${move}${width}(${parameters}, ${isByWords(width)?then("MemorySegment view", T + "[] array")}, int count) {
        MemorySegment offHeap = OFF_HEAP.cast(memory);
<#if isByWords(width)>
        MemorySegment staged = VIEW.cast(view);
</#if>
        <@loop width>
<#if isByWords(width)>
<#list 0..<(width * BYTES / 8)?ceiling as word>
            <@moveWord 8 * word, (width * BYTES - 8 * word < 8)?then(LAYOUT, "JAVA_LONG_UNALIGNED")/>
</#list>
<#else>
<#list 0..<width as field>
            <@moveField "offHeap" field/>
</#list>
</#if>
        </@loop>
    }
</#list>

    private static void ${move}Wide(${parameters}, ${T}[] array, int fields, int count) {
        MemorySegment offHeap = OFF_HEAP.cast(memory);
        <@loop "fields"><@moveElement "offHeap"/></@loop>
    }

<#list ["InArray", "OnHeap"] as place>
    private static void ${move}${place}(${parameters}, ${T}[] array, int fields, int count) {
        MemorySegment heap = ${(place == "InArray")?then("VIEW.cast(memory)", "memory")};
        <@loop "fields">
            if (fields > 4) {
                <@moveElement "heap"/>
                continue;
            }
            <@moveField "heap" 0/>
<#list 1..3 as field>
            if (fields > ${field}) {
                <@moveField "heap" field/>
            }
</#list>
        </@loop>
    }
</#list>
</#list>

<#function plus offset>
    <#return (offset == 0)?then("", " + ${offset}")>
</#function>

<#macro loop step>
<#local end = (step?string == "1")?then("count", "${step} * count"), next = (step?string == "1")?then("j++", "j += ${step}")>
<#if gather>
        for (int i = 0, j = 0; j < ${end}; i++, ${next}) {
            long at = indices[i] * stride;
<#else>
        long at = start;
        for (int j = 0; j < ${end}; ${next}, at += stride) {
</#if>
<#nested>
        }
</#macro>

<#macro moveField segment field>
<#local slot = "array[j${plus(field)}]", place = "at" + plus(field * BYTES)>
<#if move == "store">${segment}.set(${LAYOUT}, ${place}, ${slot});<#else>${slot} = ${segment}.get(${LAYOUT}, ${place});</#if>
</#macro>

<#macro moveWord offset layout>
<#local places = [["offHeap", "at" + plus(offset)], ["staged", "${BYTES}L * j" + plus(offset)]]>
<#local from = places[(move == "store")?then(1, 0)], to = places[(move == "store")?then(0, 1)]>
${to[0]}.set(${layout}, ${to[1]}, ${from[0]}.get(${layout}, ${from[1]}));
</#macro>

<#macro moveElement segment>
MemorySegment.copy(<#if move == "store">array, j, ${segment}, ${LAYOUT}, at<#else>${segment}, ${LAYOUT}, at, array, j</#if>, fields);
</#macro>
