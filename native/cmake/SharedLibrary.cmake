# Links `sources` into the library that ships, and puts the header beside it.
add_library(vecbridge SHARED ${sources})
target_compile_options(vecbridge PRIVATE ${library_flags})
set_target_properties(vecbridge PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY "${VB_OUTPUT_DIR}" RUNTIME_OUTPUT_DIRECTORY "${VB_OUTPUT_DIR}")
configure_file(include/vecbridge.h "${VB_OUTPUT_DIR}/vecbridge.h" COPYONLY)

# It imports nothing, so one Linux binary serves glibc and musl. A stray call to libc fails the link.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(vecbridge PRIVATE -nostdlib LINKER:-z,defs LINKER:-z,noexecstack)
elseif(WIN32)
  set_target_properties(vecbridge PROPERTIES PREFIX "")
  target_sources(vecbridge PRIVATE src/windows.c)
  target_link_options(vecbridge PRIVATE -nostdlib LINKER:--entry,DllMain LINKER:--no-insert-timestamp)
  # For the stack probe, which is static.
  target_link_libraries(vecbridge PRIVATE gcc)
elseif(APPLE)
  # CMake knows @rpath only when it runs on a Mac. Elsewhere it would name the library by its build folder.
  set_target_properties(vecbridge PROPERTIES NO_SONAME ON)
  target_link_options(vecbridge PRIVATE LINKER:-install_name,@rpath/libvecbridge.dylib)
endif()

add_custom_command(TARGET vecbridge POST_BUILD VERBATIM COMMAND "${CMAKE_COMMAND}"
  "-DLIBRARY=$<TARGET_FILE:vecbridge>" "-DHEADER=${PROJECT_SOURCE_DIR}/include/vecbridge.h"
  "-DSYSTEM=${CMAKE_SYSTEM_NAME}" "-DNM=${CMAKE_NM}" "-DOBJDUMP=${CMAKE_OBJDUMP}"
  -P "${CMAKE_CURRENT_LIST_DIR}/CheckSymbols.cmake")
