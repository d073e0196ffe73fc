#pragma once

#include <functional>
#include <map>
#include <optional>

#include "productivity/auxiliary.hpp"
#include "refinement/replacement.hpp"

namespace cocogen::refinement {

// Finds finer demands for the functions that a refused group calls, and makes the auxiliary
// definitions that have them.
class Sharpener {
 public:
  // Analyses a group that has a solution already. Gives null if it is refused.
  using Accept = std::function<std::shared_ptr<productivity::GroupAnalysis>(const core::Group&)>;

  // The auxiliaries are named after `owner`.
  Sharpener(const core::Definition& owner, productivity::Analysis& analysis, Accept accept)
      : owner_(owner), analysis_(analysis), accept_(std::move(accept)) {}

  // A body of `caller` that converts to this one, with its calls sent to the auxiliaries.
  core::TermPtr sharpened(const core::TermPtr& body, const core::Definition& caller,
                          const Members& members);
  // Those that the group's bodies reach, each after those that it uses.
  [[nodiscard]] std::vector<productivity::AuxiliaryPtr> used_by(
      const productivity::GroupAnalysis& group) const;

 private:
  // Each of these gives null if it finds nothing better.
  core::TermPtr sharpened_call(const core::TermPtr& call, const core::Definition& caller,
                               const Members& members);
  core::TermPtr specialised(const core::TermPtr& call, const core::Definition& caller,
                            const Members& members);
  const core::Standard* parametric(const core::Definition& callee);
  const core::Definition* finer(const core::Definition& callee);

  [[nodiscard]] bool is_open(const core::Definition* callee) const;
  bool analyse(const std::shared_ptr<productivity::Auxiliary>& auxiliary, bool recursive);
  void keep(const productivity::AuxiliaryPtr& auxiliary);
  std::string new_name();

  const core::Definition& owner_;
  productivity::Analysis& analysis_;
  Accept accept_;
  std::vector<productivity::AuxiliaryPtr> made_;
  std::map<const core::Definition*, const core::Definition*> finer_;
  std::map<const core::Definition*, const core::Standard*> parametric_;
  std::size_t names_ = 0;
  std::size_t specialisations_left_ = 64;  // A function may hand ever new functions to others.
};

}  // namespace cocogen::refinement
