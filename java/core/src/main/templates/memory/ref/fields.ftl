<#--
  Reads and writes an element. The JIT inlines a method only if it has at most 325 bytes, and compiles to at most 2,500.
  Every branch to native memory repeats its checks, so there is one for as many fields as those 325 bytes allow. Each
  method cuts its own slice: compiled alone, one that was given a segment would not know its class, and be too large.
-->
<#assign layout = "JAVA_${T?upper_case}_UNALIGNED", groups = (0..<count)?chunk((count > 16)?then(6, 8))>
<#assign plainOffset = (count <= 6)?then("plainOffsetOfShort", "plainOffset")>
<#assign shortStore = count <= 6 && !(e.part?? && count == 4)>
<#function made field>
    <#local text = e.parts???then(e.make?replace("new ${Value}(", "assemble("), e.make)>
    <#list (count - 1)..0 as i><#local text = text?replace("$" + i, field(i))></#list>
    <#return text>
</#function>
<#function variable i><#return "f${i}"></#function>
<#function loaded i><#return "${Cells}.load(array, at, element, onHeap, ${i})"></#function>
    static ${Value} read(${Cells} cells, long offset) {
        <@readAt "offset"/>
    }

    static void write(${Cells} cells, long offset, ${Value} value) {
        <@writeAt "offset" ""/>
    }

    static ${Value} fetch(${Cells} cells, long offset) {
        ${Cells} from = cells.toRead(offset, ${count});
<#if (count <= 9)>
        ${T}[] array = from.array();
        int at = from.indexOf(offset);
        long plainOffset = from.${plainOffset}(offset);
<#else>
        return fetch(from.array(), from.indexOf(offset), from, from.plainOffset(offset));
    }

    private static ${Value} fetch(${T}[] array, int at, ${Cells} from, long plainOffset) {
</#if>
        MemorySegment element = from.plain().asSlice(plainOffset, BYTES);
<#if (count > 16)>
        boolean onHeap = from.isOnHeap();
        return ${made(loaded)};
<#else>
        ${each(0..<count, "${T} f#;", "\n")}
<#if (count <= 4)>
        if (from.isInBytes()) {
            int start = from.byteIndexOf(offset);
<#list 0..<count as i>
            f${i} = (${T}) ${Cells}.IN_BYTES.get(from.bytes(), ${plus("start", i * width)});
</#list>
        } else </#if>if (from.isOnHeap()) {
<#list 0..<count as i>
            f${i} = array[${plus("at", i)}];
</#list>
        } else {
<#list 0..<count as i>
            f${i} = <#if (count > 12)>${Cells}.load(element, ${i})<#else>element.get(${layout}, ${i * width})</#if>;
</#list>
        }
        return ${made(variable)};
</#if>
    }

<#if e.parts??>
    /** An object that is made after its parts needs no barriers of the garbage collector, which are long. */
    private static ${Value} assemble(${e.parts?map(p -> p?join(" "))?join(", ")}) {
        return new ${Value}(${e.parts?map(p -> p[1])?join(", ")});
    }

</#if>
    static void store(${Cells} cells, long offset, ${Value} value) {
        ${Cells} to = cells.toWrite(offset, ${count});
<#if shortStore>
        ${T}[] array = to.array();
        int at = to.indexOf(offset);
        <@storeFields groups[0]/>
<#else>
<#list groups as group>
        storeFrom${group[0]}(to.array(), to.indexOf(offset), value, to, offset);
</#list>
</#if>
        cells.written(to, offset, ${count});
    }
<#list groups as group><#if !shortStore>

    private static void storeFrom${group[0]}(${T}[] array, int at, ${Value} value, ${Cells} to, long offset) {
        <@storeFields group/>
    }
</#if></#list>
<#macro storeFields group>
        MemorySegment element = to.plain().asSlice(to.${plainOffset}(offset), BYTES);
<#if (count <= 4)>
        if (to.isInBytes()) {
            int start = to.byteIndexOf(offset);
<#list group as i>
            ${Cells}.IN_BYTES.set(to.bytes(), ${plus("start", i * width)}, ${e.fields[i]});
</#list>
        } else </#if>if (to.isOnHeap()) {
<#list group as i>
            array[${plus("at", i)}] = ${e.fields[i]};
</#list>
        } else {
<#list group as i>
            element.set(${layout}, ${i * width}, ${e.fields[i]});
</#list>
        }
</#macro>
