# Derives two files from the kernels of the header, which are the functions whose first parameter is `isa`:
#   variants.h  declares each kernel's form for each instruction set, so that a definition must match the header;
#   dispatch.c  defines the exported function, which jumps through a constant table to one of those forms.
#               It also defines vb_header_digest.
function(vb_write_dispatch header isas)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header}")
  file(READ "${header}" text)
  string(REGEX REPLACE "[ \r\n]+" " " text "${text}")
  string(REGEX MATCHALL "VB_API [a-z0-9_]+ vb_[a-z0-9_]+\\( ?int32_t isa,[^)]*\\)" kernels "${text}")

  set(variants "/* Generated from vecbridge.h. */\n")
  set(dispatch "/* Generated from vecbridge.h. */\n#include \"export.h\"\n#include \"variants.h\"\n")
  string(REPLACE " " "" squeezed "${text}")
  string(MD5 digest "${squeezed}")
  string(SUBSTRING "${digest}" 0 7 digest)
  string(APPEND dispatch "\nint32_t vb_header_digest(void) {\n    return 0x${digest};\n}\n")
  foreach(kernel IN LISTS kernels)
    string(REGEX MATCH "VB_API ([a-z0-9_]+) ([a-z0-9_]+)\\((.*)\\)" _ "${kernel}")
    set(type "${CMAKE_MATCH_1}")
    set(name "${CMAKE_MATCH_2}")
    set(parameters "${CMAKE_MATCH_3}")
    string(REGEX REPLACE "(const )?[a-z0-9_]+ \\*?([a-z0-9_]+)" "\\2" arguments "${parameters}")
    set(table "")
    foreach(isa IN LISTS isas)
      string(TOUPPER ${isa} constant)
      string(APPEND variants "${type} ${name}_${isa}(${parameters});\n")
      string(APPEND table "[VB_ISA_${constant}] = ${name}_${isa}, ")
    endforeach()
    set(return "return ")
    if(type STREQUAL "void")
      set(return "")
    endif()
    string(APPEND dispatch "\n${type} ${name}(${parameters}) {\n"
      "    static ${type} (*const forms[])(${parameters}) = {${table}};\n"
      "    ${return}forms[isa](${arguments});\n}\n")
  endforeach()
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/variants.h" CONTENT "${variants}" @ONLY)
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/dispatch.c" CONTENT "${dispatch}" @ONLY)
endfunction()
