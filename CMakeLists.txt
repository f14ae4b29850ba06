cmake_minimum_required(VERSION 3.20)
project(credence LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(CREDENCE_SANITIZE "Build under the address and undefined-behaviour sanitizers" OFF)

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers)
if(EMSCRIPTEN)
  add_compile_options(-O3 -fwasm-exceptions -msimd128)
elseif(CREDENCE_SANITIZE)
  add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/header_libraries.cmake)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(credence_core STATIC ${core_sources})
target_include_directories(credence_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(credence_core PUBLIC header_libraries)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  enable_testing()
  add_subdirectory(tests)
endif()
