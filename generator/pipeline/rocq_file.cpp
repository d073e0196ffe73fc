#include "pipeline/rocq_file.hpp"

#include "gallina/printer.hpp"
#include "source/edits.hpp"
#include "spec/rocq_file.hpp"

namespace cocogen::pipeline {

Printed rewritten(const spec::Spec& input) {
  std::vector<source::Edit> edits;
  if (input.library.empty()) {
    const std::string name = gallina::comment_text(input.path.filename().string());
    edits.push_back(
        {{}, {std::string(spec::kModuleMark) + " from " + name + ". Do not edit. *)\n", {}}});
  }
  return source::edited(input.rocq->file, std::move(edits));
}

}  // namespace cocogen::pipeline
