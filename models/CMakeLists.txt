file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ballast_models STATIC ${sources})
target_include_directories(ballast_models PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(ballast_models SYSTEM PUBLIC ${EIGEN_DIR})
