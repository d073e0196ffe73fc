# Needs Clang, with the engine compiled under the sanitizers; `make fuzz` arranges that.
add_executable(fuzz fuzz.cpp)
set_target_properties(fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(fuzz PRIVATE cocogen_engine)
target_link_options(fuzz PRIVATE -fsanitize=fuzzer)

# Instrumented code is slow to compile, and most of it comes from these.
target_precompile_headers(cocogen_engine PRIVATE <algorithm> <filesystem> <functional> <map>
                          <memory> <optional> <set> <string> <unordered_map> <unordered_set>
                          <variant> <vector> <fmt/core.h>)
