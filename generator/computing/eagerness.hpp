#pragma once

#include <functional>
#include <set>

#include "core/program.hpp"

namespace cocogen::computing {

// How a definition treats the codata that it is given, under strict evaluation.
struct Manner {
  bool patient = false;  // It forces no layer before that layer is needed.
  bool inert = false;    // It is patient, and a call forces nothing until its result is forced.
};

// Looks for a place where a body forces watched codata too early. It errs towards finding one.
class Eagerness {
 public:
  using Manners = std::function<Manner(const core::Definition&)>;

  // The results of calls in `group` are watched, and with `watches_args` its members' args too.
  Eagerness(const core::Group& group, bool watches_args, Manners manners);

  // With `needed`, the body is evaluated only when the first layer of its result is needed.
  bool is_patient(const core::Definition& member, bool needed);

  // Whether a call in the group was given watched codata, so that its args must be watched.
  [[nodiscard]] bool feeds_itself() const { return feeds_itself_; }

 private:
  bool patient(const core::TermPtr& term, bool needed);
  bool patient_call(const core::TermPtr& term, bool needed);
  bool patient_callee(const core::Application& call, bool needed);
  bool patient_match(const core::TermPtr& term, bool needed);
  bool patient_function(const core::TermPtr& function);
  [[nodiscard]] bool depends(const core::Term& term) const;
  [[nodiscard]] bool is_watched(const core::TermPtr& term) const;
  void watch_bound(const core::Term& binder);

  std::set<const core::Definition*> members_;
  bool watches_args_;
  Manners manners_;
  std::set<core::Id> watched_;
  core::Terms forced_;  // What is known to be needed, and so may be forced again.
  bool feeds_itself_ = false;
};

}  // namespace cocogen::computing
