#include "refinement/refine.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "combinators/lets.hpp"
#include "refinement/descent.hpp"
#include "refinement/unfolding.hpp"

namespace cocogen::refinement {
namespace {

using productivity::Variant;
using productivity::Verdict;
using Variants = std::vector<Variant>;

// How many layers are unfolded at most, and how large that may make a body.
constexpr int kMostRounds = 8;
constexpr std::size_t kMostNodes = 20000;

bool is_small(const core::TermPtr& term, std::size_t& nodes) {
  bool small = ++nodes <= kMostNodes;
  core::for_each_part(*term,
                      [&](const core::TermPtr& part) { small = small && is_small(part, nodes); });
  return small;
}

class Refiner {
 public:
  Refiner(const core::Group& group, const productivity::Analysis& earlier)
      : group_(group), earlier_(earlier), members_(group.members.begin(), group.members.end()) {}

  std::optional<Verdict> run(const Verdict& refused) {
    Variants variants = productivity::as_written(group_);
    for (Variant& each : variants) each.body = combinators::inline_closures(each.body);
    if (std::optional<Verdict> found = with_more(variants, refused)) return found;
    for (int round = 0; round < kMostRounds && change(variants, &Unfolder::unfold); ++round) {
      Verdict verdict = judge(group_, variants, earlier_);
      if (verdict.refusals.empty())
        return noting(std::move(verdict), ", once its helpers are unfolded");
      if (std::optional<Verdict> found = with_more(variants, verdict)) return found;
    }
    return std::nullopt;
  }

 private:
  static Verdict noting(Verdict accepted, const char* proviso) {
    accepted.group->refined = true;
    accepted.group->reason += proviso;
    return accepted;
  }

  // Gives whether any body changed, and all are still of a size to analyse.
  bool change(Variants& variants, core::TermPtr (Unfolder::*how)(const core::TermPtr&)) const {
    bool changed = false;
    for (std::size_t i = 0; i < variants.size(); ++i) {
      Unfolder unfolder(*group_.members[i], members_, earlier_);
      const core::TermPtr body = (unfolder.*how)(variants[i].body);
      std::size_t nodes = 0;
      if (body != variants[i].body && !is_small(body, nodes)) return false;
      changed = body != std::exchange(variants[i].body, body) || changed;
    }
    return changed;
  }

  [[nodiscard]] std::optional<Verdict> by_descent(Variants variants, const Verdict& refused) const {
    const core::Terms measures = find_measures(*refused.group);
    if (measures.empty()) return std::nullopt;
    for (std::size_t i = 0; i < variants.size(); ++i) variants[i].measure = measures[i];
    Verdict verdict = judge(group_, variants, earlier_);
    if (!verdict.refusals.empty()) return std::nullopt;
    return noting(std::move(verdict), ", which is the size of an argument");
  }

  // Tries what can be added to bodies that are refused as they stand.
  [[nodiscard]] std::optional<Verdict> with_more(Variants variants, const Verdict& refused) const {
    if (std::optional<Verdict> found = by_descent(variants, refused)) return found;
    if (!change(variants, &Unfolder::rule_out)) return std::nullopt;
    Verdict verdict = judge(group_, variants, earlier_);
    if (!verdict.refusals.empty()) return by_descent(variants, verdict);
    return noting(std::move(verdict), ", given the hypotheses");
  }

  const core::Group& group_;
  const productivity::Analysis& earlier_;
  std::set<const core::Definition*> members_;
};

}  // namespace

Verdict refine(Verdict refused, const productivity::Analysis& earlier) {
  const productivity::GroupAnalysis& group = *refused.group;
  // Such a body is stated as its form, which must then be the user's own.
  const auto explodes = [](const productivity::Member& member) { return member.form.explodes; };
  if (!group.group.recursive || std::ranges::any_of(group.members, explodes)) return refused;
  std::optional<Verdict> accepted = Refiner(group.group, earlier).run(refused);
  return accepted ? std::move(*accepted) : std::move(refused);
}

}  // namespace cocogen::refinement
