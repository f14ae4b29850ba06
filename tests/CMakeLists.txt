option(CREDENCE_FUZZ "Build the reader's fuzz target instead of the tests; needs clang" OFF)

if(CREDENCE_FUZZ)
  target_compile_options(credence_core PUBLIC -O1 -fsanitize=fuzzer-no-link)
  add_executable(fuzz_reader fuzz/fuzz_reader.cpp)
  target_link_libraries(fuzz_reader PRIVATE credence_core)
  target_link_options(fuzz_reader PRIVATE -fsanitize=fuzzer)
  return()
endif()

add_executable(native_bench EXCLUDE_FROM_ALL bench/native_bench.cpp)
target_link_libraries(native_bench PRIVATE credence_core)

find_package(GTest REQUIRED)
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${test_sources})
target_link_libraries(core_tests PRIVATE credence_core GTest::gtest_main)
target_precompile_headers(credence_core PRIVATE <algorithm> <cmath> <functional> <map> <numeric> <optional> <set> <span>
  <string> <variant> <vector>)
target_precompile_headers(core_tests PRIVATE <gtest/gtest.h> <random>)
target_compile_definitions(core_tests PRIVATE FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures/")

compile_by_folder(credence_core)
compile_by_folder(core_tests)

include(GoogleTest)
gtest_discover_tests(core_tests DISCOVERY_TIMEOUT 60)
