#pragma once

#include <set>

#include "seeds/inhabit.hpp"

namespace cocogen::seeds {

// Searches with the parts of a body. It follows `let`s and matches, to reach the variables that
// they bind, and calls, to reach the parts of other bodies.
class Follower {
 public:
  // Which calls it goes into. Another module's text may read differently here, so that comes last.
  enum class Enters { OwnGroup, Anything };

  Follower(const core::Definition& definition, const core::Group& group, Enters enters,
           bool guesses);

  // Null if there is none.
  core::TermPtr find(const core::Terms& variables);

 private:
  // A place in a body.
  struct Place {
    core::Terms variables;    // Those that a seed can use there.
    core::TypePtr goal;       // The type of the seed there.
    core::Terms scopes = {};  // The `%scope` annotations around it, outermost first.
  };

  core::TermPtr within(const core::TermPtr& term, const Place& place);
  core::TermPtr follow(const core::TermPtr& term, Place place);
  core::TermPtr function(const core::TermPtr& term, Place place);
  core::TermPtr branches(const core::TermPtr& term, const Place& place);
  core::TermPtr enter_call(const core::TermPtr& term, const Place& place);
  void collect(const core::TermPtr& term, Place& place, Ingredients& found) const;
  [[nodiscard]] bool is_usable(const core::Term& term, const Place& place) const;

  const core::Definition& definition_;
  Enters enters_;
  Inhabiter inhabiter_;
  std::set<const core::Definition*> group_;
  std::set<const core::Definition*> entered_;
};

}  // namespace cocogen::seeds
