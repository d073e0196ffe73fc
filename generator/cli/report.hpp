#pragma once

#include <string>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "explain/verdicts.hpp"

namespace cocogen::cli {

// All that a command has to say.
struct Report {
  struct Module {
    std::string name;
    std::string file;
    std::string status;
  };

  Diagnostics diagnostics;
  std::vector<explain::Verdict> verdicts;
  std::vector<Module> modules;
  std::string output;  // For standard output.
};

// Prints the report, for a person or as one JSON object, and gives the exit code.
int print(const Report& report, bool json);

}  // namespace cocogen::cli
