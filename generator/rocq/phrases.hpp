#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "productivity/group.hpp"
#include "rocq/body.hpp"
#include "rocq/relations.hpp"

namespace cocogen::rocq {

// The parts that the statements about one definition are made of.
class Phrases {
 public:
  enum class Environment { Left, Right };

  explicit Phrases(const productivity::Member& member);

  [[nodiscard]] const productivity::Member& member() const { return *member_; }
  [[nodiscard]] const typing::Definition& definition() const { return *member_->definition; }
  [[nodiscard]] const std::string& name() const { return definition().name; }
  // The name with a suffix, marked with its place in the spec.
  [[nodiscard]] Code named(const std::string& suffix) const;
  [[nodiscard]] const std::string& level() const { return level_; }
  [[nodiscard]] const Shape& result() const { return result_; }

  [[nodiscard]] Code print(const typing::TermPtr& term) const;
  [[nodiscard]] Code print(const productivity::Amount& amount) const;
  [[nodiscard]] Code doc() const;
  // As written, unless Rocq could not compare two copies of that. Atomic.
  [[nodiscard]] Code body() const;
  // The same, as it is to compute.
  [[nodiscard]] Code body(Extraction extraction) const;

  enum class Params { Implicit, Explicit };
  [[nodiscard]] std::vector<Code> param_binders(Params how = Params::Implicit) const;
  [[nodiscard]] std::vector<Code> param_names() const;
  [[nodiscard]] std::vector<Code> arg_binders() const;
  [[nodiscard]] std::vector<Code> arg_names(Environment side = Environment::Left) const;
  // With each arg that varies given twice, once for each environment.
  [[nodiscard]] std::vector<Code> paired_binders() const;
  [[nodiscard]] std::vector<Code> paired_names() const;
  [[nodiscard]] bool has_varying_args() const;
  [[nodiscard]] Code result_type() const;
  // The definition with its params.
  [[nodiscard]] Code instance() const;

  // Assumed demands, hypotheses and the domain, in that order.
  [[nodiscard]] std::vector<Code> hypotheses() const;
  [[nodiscard]] std::vector<Code> hypothesis_names() const;
  [[nodiscard]] Code assumed_name(const typing::StatedDemand& assumed) const;
  [[nodiscard]] Code measure() const;

  // For each arg that varies: that it is related as far as the dimension reads it.
  [[nodiscard]] std::vector<Code> premises(std::size_t dimension) const;
  [[nodiscard]] std::vector<Code> premise_names() const;
  [[nodiscard]] Code conclusion(std::size_t dimension, const Code& left, const Code& right) const;
  // Combines something for each dimension, as the result's pairs nest.
  [[nodiscard]] Code over_dimensions(const std::function<Code(const Code&, const Code&)>& pair,
                                     const std::function<Code(std::size_t)>& dimension) const;

  // Proves such a conjunction, from a tactic for each dimension.
  [[nodiscard]] Code prove_dimensions(const std::function<Code(std::size_t)>& dimension) const;

  [[nodiscard]] Code equation() const;
  // The statement of `f_productive`, after its binders.
  [[nodiscard]] Code productivity() const;

 private:
  const productivity::Member* member_;
  Shape result_;
  std::string level_;
};

// How many hypotheses the lemmas of a definition have.
std::size_t hypothesis_count(const typing::Definition& definition);
Code conjunction(const Code& left, const Code& right);
// The proof of one conjunct, of a conjunction that nests as the path does.
Proof conjunct(const Path& path, Proof whole);

}  // namespace cocogen::rocq
