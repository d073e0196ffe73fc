#pragma once

#include <vector>

#include "productivity/group.hpp"
#include "rocq/paper/translation.hpp"
#include "rocq/paper/vocabulary.hpp"

// The point-free form of a whole group. Both functions throw Inexpressible.
namespace cocogen::rocq::paper {

// What the analysis found, for the translation.
ReadsInPart reads_in_part(const productivity::Analysis& analysis);

// A generating function, and the theorem that gives its fixed point.
struct GeneratingForm {
  Recursion recursion;
  // At the first order, the members as one value. At the second, the lone member's result.
  Ctt value;
  // At the second order: each arg that is not fixed is in the input.
  Signature signature = {};
  Arrow arrow = {};
  productivity::Number rounds = 1;
};

GeneratingForm generating_form(const productivity::GroupAnalysis& group,
                               const productivity::Analysis& analysis, Vocabulary& words);

// A body that is not corecursive. A `match` on data args at its top stays, with a form in each row.
struct CaseForm {
  Arrow arrow = {};  // If there is no `match`.
  core::TermPtr match = {};
  std::vector<CaseForm> rows = {};
};

// The definition has an arg that is read in part.
CaseForm case_form(const productivity::GroupAnalysis& group, const productivity::Analysis& analysis,
                   Vocabulary& words);

// The arrows of a form at the first order, in its `match`es, each as `write` gives it.
gallina::Term in_cases(const CaseForm& form,
                       const std::function<gallina::Term(const Arrow&)>& write);

}  // namespace cocogen::rocq::paper
