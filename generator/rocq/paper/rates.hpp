#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "productivity/group.hpp"
#include "rocq/paper/signature.hpp"
#include "rocq/paper/vocabulary.hpp"
#include "rocq/statements.hpp"

namespace cocogen::rocq::paper {

// A demand of the engine, as one of the paper's standard productivities.
struct Rate {
  gallina::Term productivity;
  gallina::Term reads;   // A proof that it asks what `f_productive` does.
  gallina::Term stable;  // A proof of the asymptotic stability condition.
};

// For one component of the result. The input has each arg for which `input` has a CTT.
Rate rate_of(const Statements& member, std::size_t component, const Signature& input,
             Vocabulary& words);

// Whether one standard productivity says all that the engine found of each component.
bool reads_alike(const productivity::Member& member);

// The least `k` for which the group's generating function is 1/k-productive, if there is one.
std::optional<productivity::Number> rounds_of(const productivity::GroupAnalysis& group);

}  // namespace cocogen::rocq::paper
