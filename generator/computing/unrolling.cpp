#include "computing/unrolling.hpp"

#include <algorithm>

#include "computing/forcing.hpp"
#include "computing/reach.hpp"
#include "core/substitution.hpp"
#include "productivity/group.hpp"
#include "productivity/guard.hpp"

namespace cocogen::computing {
namespace {

using core::Definition;
using core::Former;

// A limit does not compute through an existential field, so even an eager body is unrolled there.
// It goes down through all its copies, which must therefore be few.
constexpr int kForEagerBodies = 10;

// Whether a value of the type can be made without computing any of it.
bool can_wait(const core::Type& type) {
  if (type.former == Former::Arrow) return can_wait(*type.args[1]);
  if (type.former == Former::Pair) return can_wait(*type.args[0]) && can_wait(*type.args[1]);
  return type.former == Former::Codata;
}

// Whether the constructors are those of a variant, under the one constructor of a record.
bool is_wrapped(const core::Codata& type) {
  const auto outer = [](const core::Constructor& each) {
    return each.applied ? core::as_application(each.applied).global().name : "";
  };
  return type.constructors.size() > 1 && !outer(type.constructors[0]).empty() &&
         outer(type.constructors[0]) == outer(type.constructors[1]);
}

// OCaml is lazy only under a constructor. To build one for a value that is not yet computed, the
// type must be known to have just that one, with a projection for each field. A declared type does.
bool can_wait_in_ocaml(const core::Type& type) {
  if (type.former == Former::Arrow) return can_wait_in_ocaml(*type.args[1]);
  if (type.former == Former::Pair) {
    return can_wait_in_ocaml(*type.args[0]) && can_wait_in_ocaml(*type.args[1]);
  }
  const core::Codata& own = *type.codata;
  if (!own.existing || is_wrapped(own)) return true;
  return own.constructors.size() == 1 && !own.existential && own.indices.empty() &&
         !own.constructors[0].projections.empty();
}

bool is_existential(const core::Type& type) {
  return (type.codata != nullptr && type.codata->existential) ||
         std::ranges::any_of(type.args, [](const auto& arg) { return is_existential(*arg); });
}

// Outside its hypotheses a partial definition may stall, and only the limit then has a value.
bool is_total(const Definition* definition) {
  return definition->hypotheses.empty() && !definition->domain && definition->assumed.empty();
}

bool waits(const core::Group& group) {
  return std::ranges::all_of(group.members, [](const Definition* member) {
    return !member->structural && can_wait(*member->result.type);
  });
}

bool gives_events(const core::Group& group) {
  return std::ranges::any_of(
      group.members, [](const Definition* member) { return is_existential(*member->result.type); });
}

bool touches_codata(const core::TermPtr& term) {
  bool touches = false;
  core::for_each_node(
      term, [&](const core::TermPtr& node) { touches = touches || holds_codata(*node->type); });
  return touches;
}

// Whether the term reaches a constructor without looking at any codata.
bool starts_lazily(const core::TermPtr& term) {
  const core::TermPtr& plain = core::bare(term);
  if (plain->is(core::Kind::Fun)) return starts_lazily(plain->parts.front());
  if (plain->is(core::Kind::Let)) {
    return !touches_codata(plain->parts[0]) && starts_lazily(plain->parts[1]);
  }
  if (!plain->is(core::Kind::Match)) return plain->is(core::Kind::Variable) || is_layer(plain);
  return std::ranges::none_of(plain->parts, touches_codata) &&
         std::ranges::all_of(plain->rows,
                             [](const core::Row& row) { return starts_lazily(row.body); });
}

}  // namespace

Copies Unrolling::copies(const core::Group& group) {
  if (can_unroll(group, Evaluator::Rocq)) return {Copies::kWithoutEnd, !unrolls_in_ocaml(group)};
  return gives_events(group) ? Copies{kForEagerBodies, true} : Copies{};
}

bool Unrolling::unrolls_in_ocaml(const core::Group& group) {
  return can_unroll(group, Evaluator::OCaml) &&
         std::ranges::all_of(group.members, [](const Definition* member) {
           return can_wait_in_ocaml(*member->result.type);
         });
}

bool Unrolling::can_unroll(const core::Group& group, Evaluator evaluator) {
  const bool may_unroll = gives_events(group) || std::ranges::all_of(group.members, is_total);
  return may_unroll && waits(group) && is_patient(group, evaluator, Watched::NoArgs, true) &&
         !may_read_in_vain(group, analysis_);
}

bool Unrolling::is_patient(const core::Group& group, Evaluator evaluator, Watched args,
                           bool needed) {
  Eagerness check(group, args, [this, evaluator](const Definition& used, Watched given) {
    return manner_of(used, evaluator, given);
  });
  const bool all = std::ranges::all_of(group.members, [&](const Definition* member) {
    // The constants of a mutual group are evaluated together, whichever is needed.
    const bool is_alone = group.members.size() == 1 || !member->args.empty();
    return member->body && check.is_patient(*member, needed && is_alone);
  });
  return all && (check.fed() <= args || is_patient(group, evaluator, check.fed(), needed));
}

// Whether a call in a corecursive group leaves those args alone until its result is forced.
bool Unrolling::is_put_off(const core::Group& group, Evaluator evaluator, Watched args) {
  const bool existing = group.members.front()->existing;
  if (!existing && !can_unroll(group, evaluator)) return false;
  if (evaluator == Evaluator::Rocq) return true;
  if (!existing && !productivity::is_guarded(group)) return unrolls_in_ocaml(group);
  const auto is_lazy = [](const Definition* each) {
    return each->body && starts_lazily(each->body);
  };
  return std::ranges::all_of(group.members, is_lazy) || is_patient(group, evaluator, args, false);
}

Manner Unrolling::manner_of(const Definition& definition, Evaluator evaluator, Watched args) {
  const core::Group& group = analysis_.group_of(definition).group;
  const std::tuple key(&group, evaluator, args);
  if (const auto known = manners_.find(key); known != manners_.end()) return known->second;
  Manner manner;
  if (group.recursive && waits(group)) {
    manner.patient = manner.inert =
        is_put_off(group, evaluator, args) && is_patient(group, evaluator, args, true);
  } else if (!group.recursive || definition.structural) {
    // A structural call is evaluated at once, wherever it stands.
    manner.inert = is_patient(group, evaluator, args, false);
    manner.patient =
        manner.inert || ((!group.recursive || !holds_codata(*definition.result.type)) &&
                         is_patient(group, evaluator, args, true));
  }
  return manners_[key] = manner;
}

}  // namespace cocogen::computing
