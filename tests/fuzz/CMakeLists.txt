# libFuzzer targets for the parsers that are ours. They need clang; docs/architecture.md says how to run them.
option(RHYTHMLAB_FUZZ "Define the fuzz targets" OFF)
if(NOT RHYTHMLAB_FUZZ)
  return()
endif()

# The readers are compiled again with instrumentation, and without the rest of the program.
set(readers ${PROJECT_SOURCE_DIR}/framework/recording)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${readers}/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(checksum|choose_channels|download|fetch|origins|sinus_excerpts)\\.cpp$")
add_library(fuzzed_readers STATIC ${sources} ${PROJECT_SOURCE_DIR}/framework/model/nearest.cpp)
target_include_directories(fuzzed_readers PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_options(fuzzed_readers PUBLIC -O1 -g1 -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=undefined
                       -fsanitize=fuzzer-no-link,address,undefined)
target_link_libraries(fuzzed_readers PUBLIC fmt::fmt ${rhythmlab_framework_dependencies})

add_custom_target(fuzzers)
foreach(name text wfdb mat edf)
  add_executable(fuzz_${name} ${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE fuzzed_readers)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer,address,undefined)
  add_dependencies(fuzzers fuzz_${name})
endforeach()
