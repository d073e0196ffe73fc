#pragma once

#include "core/program.hpp"
#include "gallina/sentence.hpp"

// The goals of a certificate that mention data, and the user's `proof` of them.
namespace cocogen::rocq {

enum class Obligation { Demand, Measure, Hypothesis };

// Tries automation on a goal that arises at `call`. What is left goes to the definition's `proof`,
// or is an error if it has none.
gallina::Tactic obligation(Obligation kind, const core::Definition& caller, const Span& call);

// Refutes a branch of a match on that type, by the hypotheses. It leaves `False` if it cannot.
gallina::Tactic refutation(const core::Codata& subject);

// What stands once before the definition's certificates: the user's `lemmas`, with `lia` at hand.
gallina::Sentences before_obligations(const core::Definition& definition);

// The user's `lemmas` of a definition with a `demand_lemma`.
gallina::Sentences demand_lemmas(const core::Definition& definition);

// What follows the certificate's one tactic, before `Qed`.
gallina::Sentences user_proof(const core::Definition& definition);

}  // namespace cocogen::rocq
