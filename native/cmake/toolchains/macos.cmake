# What both macOS toolchains share. The library is freestanding, so it needs no SDK.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET ${CMAKE_SYSTEM_PROCESSOR}-apple-macos11)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_NM llvm-nm)
set(CMAKE_INSTALL_NAME_TOOL false)
# The loader of macOS refuses a library that doesn't name libSystem, even if it uses nothing of it.
set(CMAKE_SHARED_LINKER_FLAGS_INIT "-fuse-ld=lld -nostdlib \"${CMAKE_CURRENT_LIST_DIR}/libSystem.tbd\"")
