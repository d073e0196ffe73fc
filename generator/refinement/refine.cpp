#include "refinement/refine.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "combinators/lets.hpp"
#include "refinement/common_layer.hpp"
#include "refinement/descent.hpp"
#include "refinement/sharpening.hpp"
#include "refinement/unfolding.hpp"

namespace cocogen::refinement {
namespace {

using productivity::Look;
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

// Tries the bodies unfolded further and further. Any look but the plain one also sharpens them.
class Refiner {
 public:
  Refiner(const core::Group& group, const productivity::Analysis& earlier, Look look,
          Sharpener& sharpener)
      : group_(group),
        earlier_(earlier),
        look_(look),
        sharpener_(sharpener),
        members_(group.members.begin(), group.members.end()) {}

  std::optional<Verdict> run() {
    Variants variants = productivity::as_written(group_);
    for (Variant& each : variants) each.body = combinators::inline_closures(each.body);
    for (int round = 0; round <= kMostRounds; ++round) {
      if (round > 0 && !change(variants, &Unfolder::unfold)) break;
      const Variants tried = look_ == Look::Plain ? variants : sharpened(variants);
      Verdict verdict = judge(group_, tried, earlier_, look_);
      if (verdict.refusals.empty())
        return noting(std::move(verdict), round > 0 ? ", once its helpers are unfolded" : "");
      if (std::optional<Verdict> found = with_more(tried, verdict)) return found;
    }
    return std::nullopt;
  }

 private:
  Verdict noting(Verdict accepted, const char* proviso) const {
    accepted.group->reads_in_vain = reads_in_vain_;
    accepted.group->refined = true;
    accepted.group->reason += proviso;
    return accepted;
  }

  Variants sharpened(Variants variants) {
    for (std::size_t i = 0; i < variants.size(); ++i) {
      const core::TermPtr body = with_common_layers_first(variants[i].body, members_);
      reads_in_vain_ = reads_in_vain_ || body != variants[i].body;
      std::size_t nodes = 0;
      variants[i].body = sharpener_.sharpened(is_small(body, nodes) ? body : variants[i].body,
                                              *group_.members[i], members_);
    }
    return variants;
  }

  // Gives whether any body changed, and all are still of a size to analyse.
  bool change(Variants& variants, core::TermPtr (Unfolder::*how)(const core::TermPtr&)) {
    bool changed = false;
    for (std::size_t i = 0; i < variants.size(); ++i) {
      Unfolder unfolder(*group_.members[i], members_, earlier_, look_ != Look::Plain);
      const core::TermPtr body = (unfolder.*how)(variants[i].body);
      reads_in_vain_ = reads_in_vain_ || unfolder.has_skipped_read();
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
    Verdict verdict = judge(group_, variants, earlier_, look_);
    if (!verdict.refusals.empty()) return std::nullopt;
    return noting(std::move(verdict), ", which is the size of an argument");
  }

  // Tries what can be added to bodies that are refused as they stand.
  [[nodiscard]] std::optional<Verdict> with_more(Variants variants, const Verdict& refused) {
    if (std::optional<Verdict> found = by_descent(variants, refused)) return found;
    if (!change(variants, &Unfolder::rule_out)) return std::nullopt;
    Verdict verdict = judge(group_, variants, earlier_, look_);
    if (!verdict.refusals.empty()) return by_descent(variants, verdict);
    return noting(std::move(verdict), ", as the branches that would stall cannot be taken");
  }

  const core::Group& group_;
  const productivity::Analysis& earlier_;
  Look look_;
  Sharpener& sharpener_;
  Members members_;
  bool reads_in_vain_ = false;
};

}  // namespace

Verdict refine(Verdict refused, productivity::Analysis& earlier) {
  const core::Group& group = refused.group->group;
  // Such a body is stated as its form, which must then be the user's own.
  const auto explodes = [](const productivity::Member& member) { return member.form.explodes; };
  if (!group.recursive || std::ranges::any_of(refused.group->members, explodes)) return refused;
  Sharpener sharpener(*group.members.front(), earlier, [&](const core::Group& helpers) {
    const std::optional<Verdict> found = Refiner(helpers, earlier, Look::Solved, sharpener).run();
    return found ? found->group : nullptr;
  });
  for (const Look look : {Look::Plain, Look::Close}) {
    std::optional<Verdict> accepted = Refiner(group, earlier, look, sharpener).run();
    if (!accepted) continue;
    productivity::GroupAnalysis& found = *accepted->group;
    found.auxiliaries = sharpener.used_by(found);
    for (const productivity::AuxiliaryPtr& each : found.auxiliaries)
      found.reads_in_vain = found.reads_in_vain || (each->group && each->group->reads_in_vain);
    if (!found.auxiliaries.empty()) found.reason += ", by a finer count for its helpers";
    return std::move(*accepted);
  }
  return refused;
}

}  // namespace cocogen::refinement
