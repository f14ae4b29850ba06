find_package(GTest REQUIRED)

# One program for each folder of tests/core, so that one area can be built and run alone.
file(GLOB areas LIST_DIRECTORIES true CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/core core/*)
foreach(area IN LISTS areas)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/${area}/*.cpp)
  if(sources)
    add_executable(${area}_tests ${sources})
    target_link_libraries(${area}_tests PRIVATE credence_core GTest::gtest_main)
    add_test(NAME ${area} COMMAND ${area}_tests --gtest_brief=1)
  endif()
endforeach()
