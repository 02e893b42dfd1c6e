# Builds the library for every platform, on Linux:  cmake -D OUT=FOLDER [-D RUN_TESTS=ON] -P AllPlatforms.cmake
# OUT/CLASSIFIER gets what that platform's jar holds. RUN_TESTS also runs the C tests against those very libraries, under an
# emulator where that is needed; macOS has none.
cmake_minimum_required(VERSION 3.20)
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
foreach(platform linux-x86_64 linux-aarch_64 windows-x86_64 osx-aarch_64 osx-x86_64)
  set(build "${OUT}/build/${platform}")
  set(library "${OUT}/${platform}/META-INF/vecbridge/${platform}")
  set(tests OFF)
  if(RUN_TESTS AND NOT platform MATCHES "^osx")
    set(tests ON)
  endif()
  message(STATUS "Building for ${platform}")
  execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_QUIET COMMAND "${CMAKE_COMMAND}"
    -S "${CMAKE_CURRENT_LIST_DIR}/.." -B "${build}" -Wno-dev --no-warn-unused-cli
    "-DCMAKE_TOOLCHAIN_FILE=${CMAKE_CURRENT_LIST_DIR}/toolchains/${platform}.cmake"
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_RULE_MESSAGES=OFF -DVB_TESTS=${tests} -DVB_SANITIZE=OFF "-DVB_OUTPUT_DIR=${library}")
  execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_QUIET COMMAND "${CMAKE_COMMAND}" --build "${build}" --parallel ${cores})
  file(GLOB binary "${library}/*.so" "${library}/*.dll" "${library}/*.dylib")
  file(STRINGS "${binary}" paths ENCODING UTF-8 REGEX "/META-INF/")
  if(paths)
    message(FATAL_ERROR "The library for ${platform} names its build folder, so it isn't reproducible: ${paths}")
  endif()
  if(tests)
    set(jobs ${cores})
    if(platform MATCHES "^windows")
      # A test that starts while another's Wine server shuts down loses its connection.
      set(jobs 1)
    endif()
    # Windows has no run path, so Wine is told where the library is.
    execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND "${CMAKE_COMMAND}" -E env "WINEPATH=${library}"
      "${CMAKE_CTEST_COMMAND}" --test-dir "${build}" --output-on-failure --no-tests=error --parallel ${jobs})
  endif()
endforeach()
