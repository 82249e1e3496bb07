file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ballast_models STATIC ${sources})
target_include_directories(ballast_models PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(ballast_models SYSTEM PUBLIC ${EIGEN_DIR})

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
target_include_directories(ballast_models SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/generated)

# Reading a model file and describing an experiment are mostly strings and containers, where size
# matters more than speed. The solvers and statistics keep -O2.
file(GLOB text_sources CONFIGURE_DEPENDS
  engine/*.cpp engine/language/*.cpp engine/macro/*.cpp engine/run/*.cpp engine/solve/verdict.cpp)
file(GLOB_RECURSE descriptions CONFIGURE_DEPENDS *experiment*.cpp *vocabulary.cpp *catalogue.cpp)
set_source_files_properties(${text_sources} ${descriptions} PROPERTIES COMPILE_OPTIONS -Os)
