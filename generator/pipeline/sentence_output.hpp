#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pipeline/rocq_output.hpp"

namespace cocogen::pipeline {

struct SentenceOutput {
  Range range;  // Of the sentence, in the compiled file.
  std::string text;
};

// What each sentence printed, for those that printed something. `out` is from a run with `-time`.
std::vector<SentenceOutput> output_by_sentence(std::string_view out);

}  // namespace cocogen::pipeline
