cmake_minimum_required(VERSION 3.22)
project(cocogen VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Turns corecursive equations into verified Rocq modules")

option(COCOGEN_TESTS "Build the unit tests" ON)
option(COCOGEN_FUZZ "Build the fuzz target" OFF)
option(COCOGEN_WERROR "Treat compiler warnings as errors" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set_property(GLOBAL PROPERTY TARGET_MESSAGES OFF)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, Debug, or None for a quick build" FORCE)
endif()

find_program(CCACHE ccache)
if(CCACHE AND (NOT CMAKE_CXX_COMPILER_LAUNCHER OR CMAKE_CXX_COMPILER_LAUNCHER STREQUAL ccache))
  # With a base folder, clones share their objects.
  set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" "${CCACHE}")
endif()

add_compile_options(-Wall -Wextra $<$<BOOL:${COCOGEN_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 raises it wrongly on `"text" + std::string`.
endif()

find_package(Boost REQUIRED CONFIG COMPONENTS program_options)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_library(YAML_LIBRARY yaml REQUIRED)

file(GLOB_RECURSE templates CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/templates" templates/*)
list(TRANSFORM templates PREPEND "${PROJECT_SOURCE_DIR}/templates/" OUTPUT_VARIABLE template_paths)
# Rewritten only when the list changes, so that a removed template is noticed.
file(CONFIGURE OUTPUT template_names.txt CONTENT "${templates}")
add_custom_command(
  OUTPUT templates.cpp
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/templates" -DNAMES=template_names.txt
          -DOUTPUT=templates.cpp -P "${PROJECT_SOURCE_DIR}/cmake/embed.cmake"
  DEPENDS ${template_paths} "${PROJECT_BINARY_DIR}/template_names.txt" cmake/embed.cmake
          cmake/templates.cpp.in
  VERBATIM)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS generator/*.cpp)
list(FILTER engine_sources EXCLUDE REGEX "/generator/(main\\.cpp|cli/[^/]*)$")
add_library(cocogen_engine STATIC ${engine_sources} "${PROJECT_BINARY_DIR}/templates.cpp")
target_include_directories(cocogen_engine PUBLIC generator)
target_link_libraries(cocogen_engine PUBLIC fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml
                      Threads::Threads "${YAML_LIBRARY}")

file(GLOB cli_sources CONFIGURE_DEPENDS generator/cli/*.cpp)
add_executable(cocogen generator/main.cpp ${cli_sources})
target_compile_definitions(cocogen PRIVATE COCOGEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(cocogen PRIVATE cocogen_engine Boost::program_options)
include(cmake/packaging.cmake)

# The program looks for these beside itself, as it does when it is installed.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/lib/cocogen" "${PROJECT_BINARY_DIR}/share/cocogen")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/coq-lib" "${PROJECT_BINARY_DIR}/lib/cocogen/CHP" SYMBOLIC)
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/specs" "${PROJECT_BINARY_DIR}/share/cocogen/specs" SYMBOLIC)

if(COCOGEN_TESTS)
  enable_testing()
  add_subdirectory(tests/unit)
endif()
if(COCOGEN_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
