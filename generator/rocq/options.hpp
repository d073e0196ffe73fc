#pragma once

#include <string>

namespace cocogen::rocq {

struct Options {
  std::string prefix = "Gen";  // The logical path of generated files.
  bool seal = false;
  bool lazy_extraction = false;
};

}  // namespace cocogen::rocq
