#pragma once

#include "rocq/paper/arrow.hpp"
#include "rocq/paper/vocabulary.hpp"

// CTTs and arrows as Rocq terms.
namespace cocogen::rocq::paper {

// The suffix of a name's counterpart between CTTs: `streamC`, `sconsC`, `zipC`.
inline std::string counterpart(const std::string& name) {
  return name + "C";
}

// A name that is generated for a constructor, a destructor or a definition.
gallina::Term generated_for(const core::Global& operation, const std::string& suffix,
                            Vocabulary& words);

gallina::Term ctt_term(const Ctt& ctt, Vocabulary& words);
// `input --> output`
gallina::Term function_type(const Ctt& input, const Ctt& output, Vocabulary& words);

gallina::Term first_order(const Arrow& arrow, Vocabulary& words);
// As a function of the recursive function.
gallina::Term second_order(const Arrow& arrow, Vocabulary& words);

// A proof that the arrow has the productivity which the combination principles give it. Pairs
// with a trivial level are pruned wherever a principle can make one.
gallina::Term first_order_principles(const Arrow& arrow, Vocabulary& words);
gallina::Term second_order_principles(const Arrow& arrow, Vocabulary& words);

}  // namespace cocogen::rocq::paper
