#pragma once

#include <string>

#include "diagnostics/diagnostic.hpp"
#include "productivity/analysis.hpp"
#include "text/code.hpp"
#include "typing/program.hpp"

namespace cocogen::rocq {

struct Options {
  std::string prefix = "Gen";  // The logical path of generated files.
  bool seal = false;
  bool lazy_extraction = false;
};

// The text of `<module>.v`. Every definition of the module must have been accepted.
Printed emit(const typing::Module& module, const productivity::Analysis& analysis,
             const Options& options, Diagnostics& diagnostics);

}  // namespace cocogen::rocq
