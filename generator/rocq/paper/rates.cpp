#include "rocq/paper/rates.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "gallina/library.hpp"
#include "rocq/paper/notation.hpp"
#include "rocq/paper/types.hpp"

namespace cocogen::rocq::paper {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::Demand;
using productivity::Demands;
using productivity::Depth;
using productivity::Number;

// The `k` of `level + k` or `level - k`.
std::optional<Number> offset(const Depth& depth, Depth::Kind kind) {
  if (depth.kind() != kind || depth.operands()[0].kind() != Depth::Kind::Level) return std::nullopt;
  const Depth& amount = depth.operands()[1];
  return amount.kind() == Depth::Kind::Constant ? amount.constant() : std::nullopt;
}

bool is_along(const std::optional<Demand>& demand) {
  return demand && demand->from == 0 && demand->depth.kind() == Depth::Kind::Level;
}

bool same_demand(const std::optional<Demand>& one, const std::optional<Demand>& other) {
  return one && other ? one->from == other->from && one->depth == other->depth : !one && !other;
}

class RateWriter {
 public:
  RateWriter(const Statements& member, Vocabulary& words)
      : member_(member), words_(words), level_(name(words.fresh("n"))) {}

  Rate along(const Ctt& ctt) { return shifted(0, words_["reads_along"](levels_of(ctt, words_))); }

  Rate both(const Rate& left, const Rate& right) {
    return {words_["pcase"](left.productivity, right.productivity),
            words_["reads_case"](left.reads, right.reads),
            words_["asc_case"](holes(2), left.stable, right.stable)};
  }

  Rate of(const Ctt& ctt, Demands::const_iterator& next) {
    if (!ctt.is(Ctt::Kind::Pair)) return component(ctt, *next++);
    const Rate left = of(ctt.parts[0], next);
    return both(left, of(ctt.parts[1], next));
  }

  Rate component(const Ctt& ctt, const std::optional<Demand>& demand) {
    if (!demand) return standard(datatypes("None"), words_["reads_nothing"]);
    if (is_along(demand)) return along(ctt);
    const Term levels = levels_of(ctt, words_);
    const Term depth = member_.write(demand->depth, level_);
    const Term read = datatypes("Some")(depth);
    const Term formula = fun({binder(level_)}, depth);
    if (demand->from > 0) {
      const Term is_early = nat_function("ltb")(level_, number(demand->from));
      return standard(if_then_else(is_early, datatypes("None"), read),
                      demand->from == 1
                          ? words_["reads_later"](levels, formula)
                          : words_["reads_after"](levels, number(demand->from - 1), formula));
    }
    if (const std::optional<Number> ahead = offset(demand->depth, Depth::Kind::Add)) {
      return shifted(-*ahead, words_["reads_ahead"](levels, number(*ahead)));
    }
    const std::optional<Number> behind = offset(demand->depth, Depth::Kind::Sub);
    if (behind && ctt.is(Ctt::Kind::Leaf)) {
      return shifted(*behind, words_["reads_behind"](levels, number(*behind), logic("I")));
    }
    return standard(read, words_["reads_depth"](levels, formula));
  }

 private:
  Rate shifted(Number gain, const Term& reads) {
    return {words_.uniform_z(gain), reads, words_["asc_uniform"](hole())};
  }

  Rate standard(const Term& read, const Term& reads) {
    return {words_["uniform"](fun({binder(level_)}, read)), reads, words_["asc_uniform"](hole())};
  }

  const Statements& member_;
  Vocabulary& words_;
  Term level_;
};

// For each dimension of a group that is read at all, how deep.
using Depths = std::map<const productivity::Dimension*, Number>;

bool is_leaf(const productivity::Dimension& dimension) {
  return dimension.shape.is(combinators::Shape::Kind::Leaf);
}

// What the recursive calls read, for those depths of the results. Absent if data decides that.
std::optional<Depths> one_round(const productivity::GroupAnalysis& group, const Depths& wanted) {
  Depths read;
  for (const auto& [dimension, level] : wanted) {
    for (const productivity::MemberCall& call : dimension->derivation.calls) {
      if (!call.access.depth.closed()) return std::nullopt;
      const auto& callee = group.member(*call.call->definition).dimensions[call.component];
      const Number depth = callee.shape.has_codata() ? (*call.access.depth.closed())(level) : 0;
      if (level < call.access.context.first || (depth == 0 && is_leaf(callee))) continue;
      read[&callee] = std::max(read[&callee], depth);
    }
  }
  return read;
}

}  // namespace

Rate rate_of(const Statements& member, std::size_t component, const Signature& input,
             Vocabulary& words) {
  RateWriter writer(member, words);
  const std::vector<Demands>& summary = member.member().summary[component];
  std::optional<Rate> whole;
  bool is_uniform = true;
  for (std::size_t arg = 0; arg < summary.size(); ++arg) {
    const std::optional<Ctt>& ctt = input.arguments[arg];
    if (!ctt) continue;
    // Data is all there at any level.
    const Demands demands = summary[arg].empty() ? Demands{Demand{Depth::level()}} : summary[arg];
    is_uniform = is_uniform && std::ranges::all_of(demands, is_along);
    auto next = demands.begin();
    const Rate own = writer.of(*ctt, next);
    whole = whole ? writer.both(*whole, own) : own;
  }
  return is_uniform || !whole ? writer.along(input.input()) : *whole;
}

bool reads_alike(const productivity::Member& member) {
  const auto same_demands = [](const Demands& one, const Demands& other) {
    return std::ranges::equal(one, other, same_demand);
  };
  const auto has_level = [](const auto& dimension) { return dimension.shape.has_codata(); };
  return member.dimensions.size() == 1 ||
         (std::ranges::all_of(member.dimensions, has_level) &&
          std::ranges::all_of(member.summary, [&](const std::vector<Demands>& each) {
            return std::ranges::equal(each, member.summary.front(), same_demands);
          }));
}

std::optional<Number> rounds_of(const productivity::GroupAnalysis& group) {
  // Rocq checks the answer at every level. The engine's demands are periodic well before this one.
  constexpr Number kLevels = 256;
  const Number most = 4 * (group.pace + group.lead) + 4;
  std::vector<Depths> needed(kLevels);
  for (Number level = 0; level < kLevels; ++level) {
    for (const productivity::Member& member : group.members) {
      for (const productivity::Dimension& dimension : member.dimensions) {
        if (level == 0 && is_leaf(dimension)) continue;
        needed[level][&dimension] = dimension.shape.has_codata() ? level : 0;
      }
    }
  }
  for (Number rounds = 1; rounds <= most; ++rounds) {
    bool falls = true;
    for (Number level = 0; level < kLevels; ++level) {
      std::optional<Depths> read = one_round(group, needed[level]);
      if (!read)
        return group.pace == 1 && group.lead == 0 ? std::optional<Number>(1) : std::nullopt;
      needed[level] = std::move(*read);
      for (const auto& [dimension, depth] : needed[level]) {
        if (depth > productivity::kMaxTable) return std::nullopt;
        falls = falls && depth < level;
      }
    }
    if (falls) return rounds;
  }
  return std::nullopt;
}

}  // namespace cocogen::rocq::paper
