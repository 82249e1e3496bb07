file(GLOB sources CONFIGURE_DEPENDS bind/*.cpp)
add_executable(core ${sources})
target_link_libraries(core PRIVATE ballast_models)

# Debian's Emscripten looks for its Node modules where other builds of Node do not.
set_target_properties(core PROPERTIES SUFFIX .mjs
  RULE_LAUNCH_LINK "${CMAKE_COMMAND} -E env NODE_PATH=/usr/share/nodejs")

# "web,worker" also loads in Node, given the bytes. No generated code, so a strict CSP holds.
target_link_options(core PRIVATE -lembind -fwasm-exceptions --no-entry
  -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH=1 -sFILESYSTEM=0 -sSTACK_OVERFLOW_CHECK=2
  -sTOTAL_STACK=5242880 -sINCOMING_MODULE_JS_API=wasmBinary)
if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  target_link_options(core PRIVATE -sUSE_ES6_IMPORT_META=0)
endif()
