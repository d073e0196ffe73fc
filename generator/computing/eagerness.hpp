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

// Which args are watched. Each takes in the one before.
enum class Watched { NoArgs, Functions, AllArgs };

// Looks for a place where a body forces watched codata too early. It errs towards finding one.
class Eagerness {
 public:
  using Manners = std::function<Manner(const core::Definition&, Watched)>;

  // The results of calls in `group` are watched, and so are those `args` of its members.
  Eagerness(const core::Group& group, Watched args, Manners manners);

  // With `needed`, the body is evaluated only when the first layer of its result is needed.
  bool is_patient(const core::Definition& member, bool needed);

  // The args for which a call in the group was given something watched. They must be watched too.
  [[nodiscard]] Watched fed() const { return fed_; }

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
  Watched args_;
  Manners manners_;
  std::set<core::Id> watched_;
  core::Terms forced_;  // What is known to be needed, and so may be forced again.
  Watched fed_ = Watched::NoArgs;
};

}  // namespace cocogen::computing
