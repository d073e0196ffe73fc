#pragma once

#include "rocq/paper/ctt.hpp"
#include "rocq/paper/vocabulary.hpp"

namespace cocogen::rocq::paper {

// Whether the type's own definition can be seen, or only what its sealed module exports.
enum class View { Open, Sealed };

// For each coinductive type: its STT and its CTT, its constructors and destructors as functions
// between CTTs with their productivities, and the instances and hints for `coauto`.
gallina::Sentences emit_ctts(const core::TypeGroup& group, View view, Vocabulary& words);

// What a sealed module must export for that, as definitions or as parameters.
std::vector<gallina::Clause> presentations(const core::TypeGroup& group, Vocabulary& words);

// A proof of `levels_of ctt R`, where `R` is the relation that generated statements use.
gallina::Term levels_of(const Ctt& ctt, Vocabulary& words);

// Has `coauto` apply `lemma` to `function`, which takes `arity` arguments before its input.
gallina::Sentence hint(const gallina::Term& function, std::size_t arity, const gallina::Term& lemma,
                       Vocabulary& words);

}  // namespace cocogen::rocq::paper
