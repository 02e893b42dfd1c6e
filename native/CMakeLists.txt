cmake_minimum_required(VERSION 3.20)
project(vecbridge C)

option(VB_TESTS "Build the C tests too" OFF)
option(VB_SANITIZE "Link the C tests with a static library under ASan and UBSan, not with the real one" ON)
set(VB_OUTPUT_DIR "${PROJECT_BINARY_DIR}" CACHE PATH "Where the library goes")

if(NOT CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  message(FATAL_ERROR "The kernels need GCC or Clang, for arithmetic operators on SIMD types")
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

# Without contraction, a * b + c rounds twice on every instruction set, as it does in Java. Kernels ask for v_fma.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wmissing-prototypes -Werror -ffp-contract=off -fno-math-errno)
if(CMAKE_C_COMPILER_ID MATCHES "Clang")
  # VB_UNROLL is a hint. Whether Clang takes it depends on its version and on the optimization level.
  add_compile_options(-Wno-pass-failed)
endif()
include_directories(include src "${PROJECT_BINARY_DIR}")

if(VB_TESTS AND VB_SANITIZE AND NOT WIN32)
  set(sanitized ON)
  # What is left uninitialized depends on constants that this build doesn't propagate. The real one checks it.
  add_compile_options(-Og -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -Wno-uninitialized)
  add_compile_definitions(VB_SANITIZED)
  add_link_options(-fsanitize=address,undefined)
else()
  set(library_flags -ffreestanding -fno-stack-protector)
endif()
if(WIN32 AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  # GCC for Windows spills AVX registers with aligned moves, to a stack that it hasn't aligned.
  list(APPEND library_flags -Wa,-muse-unaligned-vector-move)
endif()

set(isas plain)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  list(APPEND isas sse2 avx2 avx512)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  list(APPEND isas neon)
endif()
set(flags_avx2 -mavx2 -mfma -mf16c)
set(flags_avx512 ${flags_avx2} -mavx512f -mavx512dq -mavx512bw -mavx512vl)

include(cmake/Dispatch.cmake)
vb_write_dispatch("${PROJECT_SOURCE_DIR}/include/vecbridge.h" "${isas}")
set(sources src/cpu.c "${PROJECT_BINARY_DIR}/dispatch.c")

# Each kernel file is compiled once for every instruction set and precision.
file(GLOB kernels CONFIGURE_DEPENDS src/kernels/*.c)
foreach(isa IN LISTS isas)
  string(TOUPPER ${isa} form)
  foreach(bits 32 64)
    add_library(${isa}_f${bits} OBJECT ${kernels})
    target_compile_definitions(${isa}_f${bits} PRIVATE VB_ISA=${isa} VB_FORM_${form} VB_BITS=${bits})
    target_compile_options(${isa}_f${bits} PRIVATE ${library_flags} ${flags_${isa}})
    list(APPEND sources $<TARGET_OBJECTS:${isa}_f${bits}>)
    if(isa MATCHES "sse2|avx")
      # Parsing this header takes longer than compiling most kernels.
      target_precompile_headers(${isa}_f${bits} PRIVATE <immintrin.h>)
    endif()
  endforeach()
endforeach()

if(sanitized)
  add_library(vecbridge STATIC ${sources})
else()
  include(cmake/SharedLibrary.cmake)
endif()

if(VB_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
