#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "rocq/phrases.hpp"

namespace cocogen::rocq {

// Writes the proof of one dimension of a definition, with one rule for each step of its derivation.
// The goal must relate the definition's combinator form in the two environments.
class Certificate {
 public:
  Certificate(const productivity::GroupAnalysis& group, const Phrases& phrases,
              std::size_t dimension);
  Code tactic();

  // The hypothesis that a ranked group's step has about a member.
  static Code known(const typing::Definition& member);

 private:
  using Amount = productivity::Amount;
  using Layout = productivity::Layout;
  using Step = productivity::Step;

  // What side conditions may use.
  struct Known {
    std::string level;
    // The latest guard that the checker can use: a term, its proof, and its first level.
    Code guard = {};
    Code positive = {};
    productivity::Number first = 0;
  };

  // certificate.cpp: levels, guards and the structural rules.
  Code step(const Step& step, const Known& known);
  Code guarded(const Step& step, const Known& known);
  Code by_node(const Step& step, const Known& known);
  Code use(const Step& step, const Known& known);
  Code share(const Step& step, const combinators::Share& share, const Known& known);
  [[nodiscard]] Code print(const Amount& amount, const Known& known) const;
  // A hole unless it is closed, as only then is it written here just as the goal has it.
  [[nodiscard]] Code mirrored(const Amount& amount, const Known& known) const;
  [[nodiscard]] Proof at_most(const Amount& low, const Amount& high, const Known& known,
                              const Span& span) const;
  [[nodiscard]] LeafInclusion lowering(const Amount& wanted, const Amount& provided,
                                       const Code& written, const Step& step,
                                       const Known& known) const;
  [[nodiscard]] std::optional<Proof> guard_of(const Layout& layout, const Step& step,
                                              const Known& known) const;
  [[nodiscard]] Code obligation(const char* kind, const Span& span) const;

  // certificate_calls.cpp
  Code call(const Step& step, const combinators::Call& call, const Known& known);
  Proof call_definition(const Step& step, const combinators::Call& call, const Known& known);
  std::vector<Proof> hypotheses_of(const Step& step, const combinators::Call& call);
  Proof earlier(const Step& step, const combinators::Call& call, const Known& known);
  Code builtin(const Step& step, const combinators::Builtin& builtin, const Known& known);
  std::vector<Proof> premises(const Step& step, const Known& known);
  static Proof from_uniform(const Shape& actual, const Step& step, const Proof& proof,
                            const LeafInclusion& at_leaf);

  // certificate_cases.cpp
  struct Pending {
    const combinators::Position* position;
    Layout layout;
  };
  Code cases(const Step& step, const combinators::Cases& cases, const Known& known);
  Code split(std::vector<Pending> pending, const Step& step, const Known& known);

  const productivity::GroupAnalysis& group_;
  const Phrases& phrases_;
  const productivity::Dimension& dimension_;
  std::size_t names_ = 0;
};

// A structural recursion on a list of codata is certified by induction on a bound on its length,
// as taking two lists apart in step hides from Rocq that a tail is smaller.
bool is_bounded_by_fuel(const productivity::GroupAnalysis& group);

// The tactic that leaves nothing of a lemma but what the spec's `proof` is for, then that proof.
Code with_user_proof(const Code& tactic, const typing::Definition& definition);

}  // namespace cocogen::rocq
