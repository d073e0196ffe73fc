#pragma once

#include <cstddef>
#include <map>

#include "rocq/laws/argument_cases.hpp"

namespace cocogen::rocq::laws {

// Decides which equations may be used for as long as they apply, in any order, with those of all
// earlier definitions. For example `tl fib = Cons 1 (add fib (tl fib))` may not.
class Termination {
 public:
  // The value on some constructors is safe if each call in it is on a field of the first.
  bool is_safe(const core::Group& group, const core::Definition& definition,
               const ArgumentCase& taken);

  // What a destructor gives is safe if no rule can put a destructor around a call in it.
  bool is_safe(const core::Group& group, const core::Definition& definition, std::size_t field);

 private:
  // Whether its rules can put more destructors around an argument than stood around its call.
  bool reads_ahead(const core::Definition& definition);
  bool reads_ahead(const core::TermPtr& term, const core::Definition& within, bool in_child);
  bool leaves_calls_unread(const core::TermPtr& term, const core::Group& group);
  std::size_t first_matched(const core::Definition& definition);

  std::map<const core::Definition*, bool> reads_ahead_;
  std::map<const core::Definition*, std::size_t> first_matched_;
};

}  // namespace cocogen::rocq::laws
