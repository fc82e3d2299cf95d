# Source files that the build writes.

# Defines `void <function>(<type>&)`, which calls `add_<name>` for each file matched: filters/fast_mam.cpp defines
# add_fast_mam, models/growth/catalog.cpp add_growth, and framework/cli/commands/run.cpp add_run.
function(rhythmlab_list_files target header function type pattern)
  file(GLOB files CONFIGURE_DEPENDS ${pattern})
  set(declarations "")
  set(calls "")
  foreach(file IN LISTS files)
    string(REGEX REPLACE "(/catalog)?\\.cpp$" "" name "${file}")
    cmake_path(GET name FILENAME name)
    string(APPEND declarations "void add_${name}(${type}&);\n")
    string(APPEND calls "  add_${name}(list);\n")
  endforeach()
  set(source ${PROJECT_BINARY_DIR}/generated/${function}.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [=[
#include "@header@"
namespace rhythmlab {
@declarations@
void @function@([[maybe_unused]] @type@& list) {
@calls@}
}
]=])
  target_sources(${target} PRIVATE ${source})
endfunction()

# Defines `this_build()` of framework/build.hpp. It is written at each build, so that the commit is never stale.
function(rhythmlab_describe_build target)
  set(source ${PROJECT_BINARY_DIR}/generated/build.cpp)
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  string(JOIN " " flags ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}} ${rhythmlab_instruction_set}
         ${rhythmlab_optimization})
  add_custom_target(rhythmlab_build_description BYPRODUCTS ${source} VERBATIM
    COMMAND ${CMAKE_COMMAND} -Dsource=${source} -Dversion=${PROJECT_VERSION} -Dflags=${flags}
            "-Dcompiler=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
            "-Dlibraries=Eigen ${Eigen3_VERSION}, xsimd ${xsimd_VERSION}, fmt ${fmt_VERSION}, oneTBB ${TBB_VERSION}, yaml-cpp ${yaml-cpp_VERSION}, HDF5 ${HDF5_VERSION}, matio ${rhythmlab_packaged_matio_VERSION}, libsndfile ${rhythmlab_packaged_sndfile_VERSION}"
            -P ${PROJECT_SOURCE_DIR}/cmake/describe_build.cmake)
  add_dependencies(${target} rhythmlab_build_description)
  target_sources(${target} PRIVATE ${source})
endfunction()
