file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ballast_models STATIC ${sources})
target_include_directories(ballast_models PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(ballast_models SYSTEM PUBLIC ${EIGEN_DIR})

# WebAssembly has no fused multiply-add. Without it here too, chaotic paths agree across builds.
set_source_files_properties(leverage/cycle.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off)
