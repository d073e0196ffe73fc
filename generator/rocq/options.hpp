#pragma once

#include <string>

namespace cocogen::rocq {

struct Options {
  std::string prefix = "Gen";  // The logical path of generated files.
  bool seal = false;
  bool lazy_extraction = false;
  // For `eval`, whose files are thrown away: a fixed point that could be unrolled is tied instead,
  // past the guard checker. It is still proved to be the solution.
  bool native_knots = false;
  bool paper_style = false;
};

}  // namespace cocogen::rocq
