# Needs Clang, with the engine compiled under the sanitizers; `make fuzz` arranges that.
add_executable(fuzz fuzz.cpp)
set_target_properties(fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(fuzz PRIVATE cocogen_engine)
target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
