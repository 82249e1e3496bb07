file(GLOB_RECURSE numerics CONFIGURE_DEPENDS *.cpp)
# Reading a model file and describing an experiment are mostly strings and containers, where size
# matters more than speed. The solvers and statistics keep -O2.
file(GLOB language CONFIGURE_DEPENDS
  engine/*.cpp engine/language/*.cpp engine/macro/*.cpp engine/run/*.cpp engine/solve/verdict.cpp)
file(GLOB_RECURSE descriptions CONFIGURE_DEPENDS *experiment*.cpp *vocabulary.cpp *catalogue.cpp)
list(REMOVE_ITEM numerics ${language} ${descriptions})

add_library(ballast_words OBJECT ${language} ${descriptions})
target_compile_options(ballast_words PRIVATE -Os)
add_library(ballast_models STATIC ${numerics} $<TARGET_OBJECTS:ballast_words>)

# Library headers take most of the compile time, so each folder is compiled as one unit. Private
# names must therefore differ between the files of a folder.
foreach(source ${numerics} ${language} ${descriptions})
  file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
  get_filename_component(folder ${path} DIRECTORY)
  string(MAKE_C_IDENTIFIER ${folder} group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
foreach(target ballast_words ballast_models)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_include_directories(${target} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_include_directories(${target} SYSTEM PUBLIC ${EIGEN_DIR} ${CMAKE_CURRENT_BINARY_DIR}/generated)
endforeach()

# WebAssembly has no fused multiply-add. Without it here too, chaotic paths agree across builds.
set_source_files_properties(leverage/cycle.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off)

# Each model file becomes a header: `#include "cca/economy.mod.hpp"` gives `model_files::cca_economy`.
file(GLOB model_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.mod)
foreach(path ${model_files})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  file(READ ${path} text)
  string(REGEX REPLACE "\\.mod$" "" name ${path})
  string(MAKE_C_IDENTIFIER ${name} name)
  configure_file(model_file.hpp.in generated/${path}.hpp @ONLY)
endforeach()
