#include "rocq/knot.hpp"

#include <algorithm>

namespace cocogen::rocq {

Knot::Knot(const productivity::GroupAnalysis& group)
    : group_(&group),
      members_(group.members.begin(), group.members.end()),
      shares_(group.shares_params) {}

std::vector<std::size_t> Knot::callees(std::size_t member) const {
  std::vector<std::size_t> positions;
  for (const typing::Definition* called : members_[member].definition().calls) {
    const auto found = group_->positions.find(called);
    if (found != group_->positions.end()) positions.push_back(found->second);
  }
  std::ranges::sort(positions);
  return positions;
}

std::vector<Code> Knot::shared_binders() const {
  return shares_ ? members_.front().param_binders() : std::vector<Code>();
}

std::vector<Code> Knot::shared_names() const {
  return shares_ ? members_.front().param_names() : std::vector<Code>();
}

std::vector<Code> Knot::own_params(std::size_t member, Phrases::Params how) const {
  return shares_ ? std::vector<Code>() : members_[member].param_binders(how);
}

std::vector<Code> Knot::own_param_names(std::size_t member) const {
  return shares_ ? std::vector<Code>() : members_[member].param_names();
}

std::vector<Code> Knot::variables(std::size_t member) const {
  return own_param_names(member) + members_[member].arg_names();
}

Code Knot::type(std::size_t member, Phrases::Params how) const {
  return forall(own_params(member, how) + members_[member].arg_binders(),
                members_[member].result_type());
}

Code Knot::head(const std::string& suffix) const {
  return words({members_.front().named(suffix), words(shared_binders())});
}

Code Knot::use(std::size_t member, const std::string& suffix) const {
  const Code name = members_[member].name() + suffix;
  return members_[member].definition().params.empty()
             ? name
             : parens(words({{"@", name}, words(shared_names())}));
}

Code Knot::generating(std::size_t member, const std::string& suffix,
                      const ForMember& callee) const {
  std::vector<Code> arguments = shared_names();
  for (const std::size_t called : callees(member)) arguments.push_back(callee(called));
  const bool has_params = !members_[member].definition().params.empty();
  return parens(
      words({(has_params ? "@" : "") + members_[member].name() + suffix, words(arguments)}));
}

Code Knot::tree(const Combine& combine, const ForMember& leaf) const {
  const std::function<Code(std::size_t, std::size_t)> range = [&](std::size_t begin,
                                                                  std::size_t end) {
    if (end - begin == 1) return leaf(begin);
    const Code first = range(begin, (begin + end) / 2);
    return combine(first, range((begin + end) / 2, end));
  };
  return range(0, members_.size());
}

Code Knot::tree(const Code& constructor, const ForMember& leaf) const {
  return tree(
      [&](const Code& left, const Code& right) {
        return parens(lines({constructor, left, right}).indented());
      },
      leaf);
}

Code Knot::tuple(const ForMember& leaf) const {
  return tree(chp("Level.Spaces.Both"), leaf);
}

Path Knot::path(std::size_t member) const {
  Path sides;
  for (std::size_t begin = 0, end = members_.size(); end - begin > 1;) {
    const std::size_t middle = (begin + end) / 2;
    sides.push_back(member < middle ? combinators::Side::First : combinators::Side::Second);
    (member < middle ? end : begin) = middle;
  }
  return sides;
}

Code Knot::project(std::size_t member, Code whole) const {
  for (const combinators::Side side : path(member)) {
    whole =
        call(chp(side == combinators::Side::First ? "Level.Spaces.former" : "Level.Spaces.latter"),
             {whole});
  }
  return whole;
}

Code Knot::claim_part(std::size_t member, const Code& proof) const {
  Code part = proof;
  for (const combinators::Side side : path(member)) {
    part = call(chp(side == combinators::Side::First ? "Certificate.Solution.former_holds"
                                                     : "Certificate.Solution.latter_holds"),
                {part});
  }
  return part;
}

Code Knot::part(std::size_t member, const Code& proof) const {
  return conjunct(path(member), {proof}).term;
}

}  // namespace cocogen::rocq
