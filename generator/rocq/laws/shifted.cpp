#include "rocq/laws/shifted.hpp"

#include <algorithm>
#include <optional>

#include "gallina/library.hpp"
#include "rocq/laws/entries.hpp"

namespace cocogen::rocq::laws {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::Depth;

// Up to this many are written as successors.
constexpr productivity::Number kMostSuccessors = 4;

bool mentions_level(const Depth& depth) {
  return depth.kind() == Depth::Kind::Level ||
         std::ranges::any_of(depth.operands(), mentions_level);
}

std::vector<Depth> depths_read(const Statements& member) {
  std::vector<Depth> all;
  for (const auto& dimension : member.member().summary) {
    for (const productivity::Demands& demands : dimension) {
      for (const auto& demand : demands) {
        if (demand) all.push_back(demand->depth);
      }
    }
  }
  return all;
}

// The `k` of `level - k`.
std::optional<Depth> lag_of(const Depth& depth) {
  const std::vector<Depth>& operands = depth.operands();
  if (depth.kind() == Depth::Kind::Sub) {
    const bool is_lag = operands[0] == Depth::level() && !mentions_level(operands[1]);
    return is_lag ? std::optional(operands[1]) : std::nullopt;
  }
  productivity::Number count = 0;
  const Depth* inner = &depth;
  for (; inner->kind() == Depth::Kind::Pred; inner = &inner->operands().front()) ++count;
  return count > 0 && *inner == Depth::level() ? std::optional(Depth(count)) : std::nullopt;
}

// The greatest constant one, or else the first.
std::optional<Depth> chosen_lag(const Statements& member) {
  if (member.member().dimensions.size() != 1) return std::nullopt;
  std::optional<Depth> chosen;
  for (const Depth& depth : depths_read(member)) {
    const std::optional<Depth> lag = lag_of(depth);
    if (lag && (!chosen || lag->constant() > chosen->constant())) chosen = lag;
  }
  return chosen;
}

Depth raised_by(const Depth& lag) {
  const productivity::Number count = lag.constant().value_or(kMostSuccessors + 1);
  if (count > kMostSuccessors) return plus(lag, Depth::level());
  return count == 0 ? Depth::level() : succ(raised_by(count - 1));
}

Term statement(const Statements& member, const Depth& lag) {
  const Term raised = member.write(raised_by(lag));
  const Arithmetic write = [&](const Depth& depth) {
    const std::optional<Depth> own = lag_of(depth);
    if (own == lag) return member.level();
    const auto most = lag.constant();
    const auto less = own ? own->constant() : std::nullopt;
    if (most && less && *less < *most) return member.write(raised_by(*most - *less));
    return member.write(depth, raised);
  };
  Terms premises = member.hypotheses();
  const std::vector<combinators::LocalPtr>& args = member.member().form.args;
  for (std::size_t arg = 0; arg < args.size(); ++arg) {
    if (!args[arg]) continue;
    const Term read = relation(args[arg]->shape, member.member().summary.front()[arg], write);
    premises.push_back(read(member.names().left(*args[arg]), member.names().right(*args[arg])));
  }
  const Term other = member.applied(member.arg_names(Statements::Environment::Right));
  return implies(premises,
                 relation(member.result(), raised)(member.applied(member.arg_names()), other));
}

}  // namespace

bool shifts(const Statements& member) {
  return member.result().has_codata() &&
         std::ranges::any_of(depths_read(member), [](const Depth& depth) {
           return mentions_level(depth) && depth != Depth::level();
         });
}

Sentence shifted(const Statements& member, const std::string& name, bool is_polymorphic) {
  const Term productive = lemma(member.name() + "_productive");
  const std::optional<Depth> lag = chosen_lag(member);
  // The laws follow the module, which under this name may hide the standard `Datatypes.S`.
  if (!lag || member.definition().module->name == "Datatypes") {
    return define(declaring("Definition", is_polymorphic),
                  {name, member.params(), {}, productive(member.param_names())});
  }
  return prove(declaring("Lemma", is_polymorphic),
               {name, binders(member.params(), member.paired_args(), member.level_binder()),
                statement(member, *lag)},
               {step(run(kDerive["shifted"], productive, member.level()))});
}

}  // namespace cocogen::rocq::laws
