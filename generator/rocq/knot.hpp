#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "rocq/statements.hpp"

namespace cocogen::rocq {

// A ranked group as one value: a balanced tree of its members, so that reaching one is cheap.
class Knot {
 public:
  using Term = gallina::Term;
  using ForMember = std::function<Term(std::size_t)>;

  Knot(const productivity::GroupAnalysis& group, const productivity::Analysis& analysis);

  [[nodiscard]] const productivity::GroupAnalysis& group() const { return *group_; }
  [[nodiscard]] const std::vector<Statements>& members() const { return members_; }
  // The members that one's body calls, in the group's order.
  [[nodiscard]] std::vector<std::size_t> callees(std::size_t member) const;

  // Params that all members share stand outside the fixed point. Otherwise they index it.
  [[nodiscard]] gallina::Binders shared_params() const;
  [[nodiscard]] gallina::Terms shared_names() const { return names_of(shared_params()); }
  // A member's other params, which are explicit here.
  [[nodiscard]] gallina::Binders own_params(std::size_t member) const;
  // Those, and then its args.
  [[nodiscard]] gallina::Binders variables(std::size_t member) const;
  [[nodiscard]] Term type(std::size_t member) const;
  // The member itself, at that type.
  [[nodiscard]] Term value(std::size_t member) const;

  // An internal name of the whole group.
  [[nodiscard]] std::string name(std::string_view role) const;
  // A generated name, applied to the shared params.
  [[nodiscard]] Term use(const std::string& generated, std::size_t member = 0) const;
  // A member's generating function or its form, given something for each member that it calls.
  [[nodiscard]] Term applied(const std::string& function, std::size_t member,
                             const ForMember& callee) const;
  [[nodiscard]] Term generating(std::size_t member, const ForMember& callee) const {
    return applied(members_[member].name() + "F", member, callee);
  }

  template <class Combine, class Leaf>
  auto fold(const Combine& combine, const Leaf& leaf) const {
    return fold_range(0, members_.size(), combine, leaf);
  }
  [[nodiscard]] Term tree(const Term& constructor, const ForMember& leaf) const;
  [[nodiscard]] Term tuple(const ForMember& leaf) const;
  [[nodiscard]] Term project(std::size_t member, const Term& whole) const;
  // The member's part of a proof that the group's claim holds, or that two of its values agree.
  [[nodiscard]] Term claim_part(std::size_t member, const Term& proof) const;
  [[nodiscard]] Term part(std::size_t member, const Term& proof) const;

 private:
  template <class Combine, class Leaf>
  static auto fold_range(std::size_t begin, std::size_t end, const Combine& combine,
                         const Leaf& leaf) -> decltype(leaf(begin)) {
    if (end - begin == 1) return leaf(begin);
    const auto first = fold_range(begin, (begin + end) / 2, combine, leaf);
    return combine(first, fold_range((begin + end) / 2, end, combine, leaf));
  }
  [[nodiscard]] Term descend(std::size_t member, Term whole, const Term& former,
                             const Term& latter) const;

  const productivity::GroupAnalysis* group_;
  std::vector<Statements> members_;
};

}  // namespace cocogen::rocq
