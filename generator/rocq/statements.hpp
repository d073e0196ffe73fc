#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "productivity/group.hpp"
#include "rocq/names.hpp"
#include "rocq/relations.hpp"

namespace cocogen::rocq {

// The statements about one definition, and the parts that they are made of.
class Statements {
 public:
  enum class Environment { Left, Right };
  using Term = gallina::Term;
  using Terms = gallina::Terms;
  using Binders = gallina::Binders;

  Statements(const productivity::Member& member, const productivity::Analysis& analysis);

  [[nodiscard]] const productivity::Member& member() const { return *member_; }
  [[nodiscard]] const core::Definition& definition() const { return *member_->definition; }
  [[nodiscard]] const productivity::Analysis& analysis() const { return *analysis_; }
  [[nodiscard]] const std::string& name() const { return definition().name; }
  [[nodiscard]] const LocalNames& names() const { return names_; }
  [[nodiscard]] const Term& level() const { return names_.level(); }
  [[nodiscard]] gallina::Binder level_binder() const;
  [[nodiscard]] const Shape& result() const { return result_; }
  [[nodiscard]] Term write(const productivity::Depth& depth, const Term& level = {}) const;

  // Params are implicit in these binders, and args are explicit.
  [[nodiscard]] Binders params() const;
  [[nodiscard]] Binders explicit_params() const;
  [[nodiscard]] Binders args() const;
  // With the args that the definition itself has implicit.
  [[nodiscard]] Binders declared_args() const;
  [[nodiscard]] Terms param_names() const { return names_of(params()); }
  [[nodiscard]] Terms arg_names(Environment side = Environment::Left) const;
  // With each arg that varies given twice, once for each environment.
  [[nodiscard]] Binders paired_args() const;
  [[nodiscard]] bool has_varying_args() const;
  [[nodiscard]] Term result_type() const;
  [[nodiscard]] Term type() const;
  // Whether some type in the signature mentions an arg.
  [[nodiscard]] bool is_dependent() const;

  // The definition, to be given every param and arg.
  [[nodiscard]] Term reference() const;
  // The definition at its params and these first args, as the user would write it.
  [[nodiscard]] Term applied(const Terms& arguments) const;
  // As the user wrote it, unless Rocq could not compare two copies of that.
  [[nodiscard]] const core::TermPtr& body() const;

  // Assumed demands, hypotheses and the domain, in that order.
  [[nodiscard]] Terms hypotheses() const;
  [[nodiscard]] Terms hypothesis_names() const;
  [[nodiscard]] Term assumed_name(const core::StatedDemand& assumed) const;
  [[nodiscard]] Term measure() const;

  // For each arg that varies: that it is related as far as the dimension reads it.
  [[nodiscard]] Terms premises(std::size_t dimension) const;
  [[nodiscard]] Terms premise_names() const;
  [[nodiscard]] Term conclusion(std::size_t dimension, const Term& left, const Term& right) const;
  // A conjunction of a statement for each dimension, which nests as the result's pairs do.
  [[nodiscard]] Term for_dimensions(const std::function<Term(std::size_t)>& statement) const;
  // Proves such a conjunction.
  [[nodiscard]] gallina::Tactic by_dimensions(
      const std::function<gallina::Tactic(std::size_t)>& proof) const;

  // The statement of `f_eq`, for all args.
  [[nodiscard]] Term equation() const;
  // The statement of `f_productive`, after its params and paired args.
  [[nodiscard]] Term productivity() const;

 private:
  [[nodiscard]] Term assumption(const core::StatedDemand& assumed) const;

  const productivity::Member* member_;
  const productivity::Analysis* analysis_;
  Shape result_;
  LocalNames names_;
};

// How many hypotheses the lemmas of a definition have.
std::size_t hypothesis_count(const core::Definition& definition);

}  // namespace cocogen::rocq
