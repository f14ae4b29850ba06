option(CREDENCE_QUICK_LINK "Skip the slow optimiser of the linked module" OFF)

file(GLOB_RECURSE binding_sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${binding_sources})
set_source_files_properties(bindings/convert.cpp bindings/csv.cpp PROPERTIES COMPILE_OPTIONS -O3)
compile_by_folder(engine)
target_link_libraries(engine PRIVATE credence_core)
set_target_properties(engine PROPERTIES SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(engine PRIVATE
  $<IF:$<BOOL:${CREDENCE_QUICK_LINK}>,-O1,-O2> -fwasm-exceptions -lembind --no-entry
  -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=1MB -sEXPORTED_FUNCTIONS=_malloc,_free
  # A browser compiles each function whole, at its first call and again once it is hot, so they stay small.
  # -O2 and then -Oz gives a smaller page than -Os, whose last steps leave a module that packs worse.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100$<$<NOT:$<BOOL:${CREDENCE_QUICK_LINK}>>:$<COMMA>-Oz>)
