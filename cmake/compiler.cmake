# Instruction set, optimization, warnings and sanitizers.
set(RHYTHMLAB_ARCH native CACHE STRING "Instruction set: native, avx512, avx2, sse2, or any value of -march")
option(RHYTHMLAB_WERROR "Treat warnings as errors" OFF)
option(RHYTHMLAB_BY_FOLDER "Compile each folder as one unit, which makes a clean build several times as fast" ON)
option(RHYTHMLAB_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

set(rhythmlab_march_avx512 x86-64-v4)
set(rhythmlab_march_avx2 x86-64-v3)
set(rhythmlab_march_sse2 x86-64)
set(rhythmlab_march ${RHYTHMLAB_ARCH})
if(DEFINED rhythmlab_march_${RHYTHMLAB_ARCH})
  set(rhythmlab_march ${rhythmlab_march_${RHYTHMLAB_ARCH}})
endif()
# The lane width is part of the headers' types, so whoever links the libraries is given the same flags.
set(rhythmlab_instruction_set -march=${rhythmlab_march} -ffp-contract=fast)
# They are never left unoptimized either: their filters would be compared unfairly, and xsimd 8 would not compile.
set(rhythmlab_optimization $<$<CONFIG:Debug>:-Og>$<$<NOT:$<CONFIG:Debug,Release,RelWithDebInfo,MinSizeRel>>:-O2>)

set(rhythmlab_warnings -Wall -Wextra -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12.3)
  # These versions warn about their own AVX-512 intrinsics (GCC bug 105593) and their own std::string (105329).
  list(APPEND rhythmlab_warnings -Wno-maybe-uninitialized -Wno-uninitialized -Wno-restrict)
endif()
if(RHYTHMLAB_WERROR)
  list(APPEND rhythmlab_warnings -Werror)
endif()

if(RHYTHMLAB_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=undefined)
  add_link_options(-fsanitize=address,undefined)
endif()

# Most of a small file's compile time is the headers, which a folder's files can share. So names in anonymous
# namespaces must be unique within a folder.
function(rhythmlab_compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${RHYTHMLAB_BY_FOLDER} UNITY_BUILD_MODE GROUP)
endfunction()
