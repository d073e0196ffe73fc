#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "productivity/group.hpp"

namespace cocogen::productivity {

// Definitions that the engine makes up for the sake of one group. They have no public lemma.
struct Auxiliary {
  enum class Kind {
    Demand,         // They stand for earlier functions, and have a finer demand than those.
    Parametricity,  // It stands for a polymorphic function that only carries its elements.
    Total           // They are the group itself, with a seed where its hypotheses fail.
  };

  // The user's definition that an auxiliary one stands for.
  struct Origin {
    const core::Definition* definition = nullptr;
    core::Terms arguments = {};  // Its params and then its args, over the auxiliary's own.
  };

  Kind kind = Kind::Demand;
  std::deque<core::Definition> definitions = {};
  std::vector<Origin> origins = {};  // One for each. None for a witness.
  std::shared_ptr<GroupAnalysis> group = {};

  // If a function is fixed for an arg with an assumed demand: for each such arg, that function as
  // a definition whose first `captured` args are those of this one.
  std::vector<std::shared_ptr<const Auxiliary>> witnesses = {};
  std::size_t captured = 0;

  // Parametricity has these in place of a group: the body is marked as a combinator form is.
  core::Standard signature = {};
  core::TermPtr form = {};
};
using AuxiliaryPtr = std::shared_ptr<const Auxiliary>;

}  // namespace cocogen::productivity
