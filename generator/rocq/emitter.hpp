#pragma once

#include "computing/unrolling.hpp"
#include "productivity/analysis.hpp"
#include "rocq/options.hpp"
#include "rocq/sections.hpp"

namespace cocogen::rocq {

// Gives the sentences of one declaration at a time. They hold no module and no `Require`.
class Emitter {
 public:
  explicit Emitter(const productivity::Analysis& analysis)
      : analysis_(analysis), unrolling_(analysis) {}

  [[nodiscard]] const productivity::Analysis& analysis() const { return analysis_; }
  // A group of definitions must have been accepted.
  Sections emit(const core::Declaration& declaration, const Options& options);

 private:
  Sections emit_group(const productivity::GroupAnalysis& group, const Options& options);
  Sections emit_definitions(const core::Group& members, const Options& options);

  const productivity::Analysis& analysis_;
  computing::Unrolling unrolling_;
};

}  // namespace cocogen::rocq
