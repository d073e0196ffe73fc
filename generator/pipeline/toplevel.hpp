#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "asking/session.hpp"
#include "pipeline/process.hpp"
#include "pipeline/prover.hpp"

namespace cocogen::pipeline {

// A session with `coqtop` or `rocq repl`. The prover's time limit is for the whole of it.
class Toplevel : public asking::Session {
 public:
  // `top` is the logical path of what is defined, such as `Gen.Server`. A failure that is about no
  // particular text is reported at `place`. Throws Unanswered.
  Toplevel(const Prover& prover, const std::string& top, Span place);

  asking::Reply run_printed(const Printed& sentences) override;
  [[nodiscard]] State mark() const override { return state_; }
  void back_to(State state) override;

 private:
  // Sends one sentence and waits for all that Rocq prints for it. False if that never comes.
  bool exchange(std::string_view sentence);

  Span place_;
  Seconds time_limit_;
  Child child_;
  State state_ = 0;
};

}  // namespace cocogen::pipeline
