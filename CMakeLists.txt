cmake_minimum_required(VERSION 3.25)
project(rhythmlab VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Reproducible experiments with Bayesian filters on rhythmic signals")

option(RHYTHMLAB_TESTS "Define the tests and benchmarks" OFF)
include(GNUInstallDirs)
include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)
include(cmake/generated.cmake)

# Every source file of the folders named. A new file needs no entry here.
function(rhythmlab_library name)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  add_library(rhythmlab_${name} STATIC ${sources})
  add_library(rhythmlab::${name} ALIAS rhythmlab_${name})
  set_target_properties(rhythmlab_${name} PROPERTIES EXPORT_NAME ${name})
  target_compile_options(rhythmlab_${name} PRIVATE ${rhythmlab_warnings})
  rhythmlab_compile_by_folder(rhythmlab_${name})
endfunction()

# What a model or a filter needs, with no YAML and no HDF5.
rhythmlab_library(core framework/model framework/filtering framework/numeric framework/signal)
target_include_directories(rhythmlab_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/rhythmlab/detail>)
target_link_options(rhythmlab_core INTERFACE LINKER:--undefined=rhythmlab_require_instruction_set)
target_include_directories(rhythmlab_core SYSTEM PUBLIC ${xsimd_INCLUDE_DIRS})
target_compile_features(rhythmlab_core PUBLIC cxx_std_20)
target_compile_options(rhythmlab_core PUBLIC ${rhythmlab_instruction_set} ${rhythmlab_optimization})
target_link_libraries(rhythmlab_core PUBLIC Eigen3::Eigen fmt::fmt)

rhythmlab_library(catalog filters models)
rhythmlab_list_files(rhythmlab_catalog filters/catalog.hpp add_filters Catalog filters/*.cpp)
rhythmlab_list_files(rhythmlab_catalog models/catalog.hpp add_models Catalog models/*/catalog.cpp)
target_link_libraries(rhythmlab_catalog PUBLIC rhythmlab_core)

if(RHYTHMLAB_SANITIZE)
  # This one check keeps every SIMD temporary in memory, which makes the filters ten times as slow again.
  target_compile_options(rhythmlab_core PRIVATE -fno-sanitize-address-use-after-scope)
  target_compile_options(rhythmlab_catalog PRIVATE -fno-sanitize-address-use-after-scope)
endif()

rhythmlab_library(framework framework/recording framework/experiment framework/runner framework/store
                  framework/report framework/check framework/cli)
rhythmlab_list_files(rhythmlab_framework framework/cli/command.hpp add_commands Commands framework/cli/commands/*.cpp)
rhythmlab_describe_build(rhythmlab_framework)
target_link_libraries(rhythmlab_framework PUBLIC rhythmlab_core PRIVATE ${rhythmlab_framework_dependencies})

add_library(rhythmlab_all INTERFACE)
add_library(rhythmlab::rhythmlab ALIAS rhythmlab_all)
set_target_properties(rhythmlab_all PROPERTIES EXPORT_NAME rhythmlab)
target_link_libraries(rhythmlab_all INTERFACE rhythmlab_framework rhythmlab_catalog)

add_executable(rhythmlab experiments/main.cpp)
target_compile_options(rhythmlab PRIVATE ${rhythmlab_warnings})
target_link_libraries(rhythmlab PRIVATE rhythmlab::rhythmlab)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()

if(RHYTHMLAB_TESTS)
  add_subdirectory(tests EXCLUDE_FROM_ALL)
endif()
