# One program for each folder, such as `unit_typing`, so that a stage can be tested alone.
find_package(Catch2 REQUIRED)
if(Catch2_VERSION VERSION_LESS 3)
  file(CONFIGURE OUTPUT catch_main.cpp
       CONTENT "#define CATCH_CONFIG_MAIN\n#include <catch2/catch.hpp>\n")
  add_library(catch_main STATIC EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/catch_main.cpp")
  target_link_libraries(catch_main PUBLIC Catch2::Catch2)
else()
  add_library(catch_main INTERFACE)
  target_include_directories(catch_main INTERFACE catch3)
  target_link_libraries(catch_main INTERFACE Catch2::Catch2WithMain)
endif()
add_compile_options(-O0) # Tests take longer to optimise than to run.

file(GLOB stages CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*_test.cpp)
list(TRANSFORM stages REPLACE "/.*" "")
list(REMOVE_DUPLICATES stages)

add_custom_target(unit_tests)
foreach(stage IN LISTS stages)
  file(GLOB sources CONFIGURE_DEPENDS ${stage}/*.cpp)
  add_executable(unit_${stage} EXCLUDE_FROM_ALL ${sources})
  set_target_properties(unit_${stage} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  target_include_directories(unit_${stage} PRIVATE .)
  target_compile_definitions(unit_${stage} PRIVATE COCOGEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(unit_${stage} PRIVATE cocogen_engine catch_main)
  add_dependencies(unit_tests unit_${stage})
  add_test(NAME ${stage} COMMAND unit_${stage} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endforeach()
