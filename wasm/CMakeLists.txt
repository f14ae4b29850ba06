option(CREDENCE_QUICK_LINK "Skip the slow optimiser of the linked module" OFF)

file(GLOB_RECURSE binding_sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${binding_sources})
list(FILTER binding_sources EXCLUDE REGEX "(convert|csv).cpp")
set_source_files_properties(${binding_sources} PROPERTIES COMPILE_OPTIONS "${small_code}")
set_source_files_properties(bindings/convert.cpp PROPERTIES COMPILE_OPTIONS -O3)
target_link_libraries(engine PRIVATE credence_core)
set_target_properties(engine PROPERTIES SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(engine PRIVATE
  $<IF:$<BOOL:${CREDENCE_QUICK_LINK}>,-O1,-O3> -fwasm-exceptions --bind --no-entry
  -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sUSE_ES6_IMPORT_META=0
  -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=1MB -sEXPORTED_FUNCTIONS=_malloc,_free
  # A browser compiles each function whole, at its first call and again once it is hot, so they stay small.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100)
