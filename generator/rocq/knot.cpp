#include "rocq/knot.hpp"

#include <algorithm>

#include "gallina/library.hpp"

namespace cocogen::rocq {

using namespace gallina;  // NOLINT(google-build-using-namespace)

Knot::Knot(const productivity::GroupAnalysis& group, const productivity::Analysis& analysis)
    : group_(&group),
      members_(each_of(group.members, [&](auto& each) { return Statements(each, analysis); })) {}

std::vector<std::size_t> Knot::callees(std::size_t member) const {
  std::vector<std::size_t> positions;
  for (const core::Definition* const called : members_[member].definition().body->calls) {
    const auto found = group_->positions.find(called);
    if (found != group_->positions.end()) positions.push_back(found->second);
  }
  std::ranges::sort(positions);
  return positions;
}

Binders Knot::shared_params() const {
  return group_->shares_params ? members_.front().params() : Binders();
}

Binders Knot::own_params(std::size_t member) const {
  return group_->shares_params ? Binders() : members_[member].explicit_params();
}

Binders Knot::variables(std::size_t member) const {
  return binders(own_params(member), members_[member].args());
}

Term Knot::type(std::size_t member) const {
  return forall(variables(member), members_[member].result_type());
}

Term Knot::value(std::size_t member) const {
  return members_[member].reference()(shared_names());
}

std::string Knot::name(std::string_view role) const {
  return internal_name(members_.front().definition(), role);
}

Term Knot::use(const std::string& generated, std::size_t member) const {
  const Term plain = gallina::name(generated);
  return members_[member].definition().params.empty() ? plain : explicitly(plain)(shared_names());
}

Term Knot::applied(const std::string& function, std::size_t member, const ForMember& callee) const {
  return use(function, member)(each_of(callees(member), callee));
}

Term Knot::tree(const Term& constructor, const ForMember& leaf) const {
  return fold([&](const Term& left, const Term& right) { return constructor(left, right); }, leaf);
}

Term Knot::tuple(const ForMember& leaf) const {
  return tree(chp::kSpaces["Both"], leaf);
}

Term Knot::descend(std::size_t member, Term whole, const Term& former, const Term& latter) const {
  for (std::size_t begin = 0, end = members_.size(); end - begin > 1;) {
    const std::size_t middle = (begin + end) / 2;
    whole = (member < middle ? former : latter)(whole);
    (member < middle ? end : begin) = middle;
  }
  return whole;
}

Term Knot::project(std::size_t member, const Term& whole) const {
  return descend(member, whole, chp::kSpaces["former"], chp::kSpaces["latter"]);
}

Term Knot::claim_part(std::size_t member, const Term& proof) const {
  return descend(member, proof, chp::kSolution["former_holds"], chp::kSolution["latter_holds"]);
}

Term Knot::part(std::size_t member, const Term& proof) const {
  return descend(member, proof, logic("proj1"), logic("proj2"));
}

}  // namespace cocogen::rocq
