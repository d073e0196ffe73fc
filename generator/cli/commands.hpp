#pragma once

#include <string>
#include <vector>

namespace cocogen::cli {

// Carries out a command line, which starts with the program's name, and gives the exit code.
int run(const std::vector<std::string>& command_line);

}  // namespace cocogen::cli
