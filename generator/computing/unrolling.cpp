#include "computing/unrolling.hpp"

#include <algorithm>

#include "computing/forcing.hpp"
#include "core/substitution.hpp"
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

bool is_existential(const core::Type& type) {
  return (type.codata != nullptr && type.codata->existential) ||
         std::ranges::any_of(type.args, [](const auto& arg) { return is_existential(*arg); });
}

// Outside its hypotheses a partial definition may stall, and only the limit then has a value.
bool is_total(const Definition& definition) {
  return definition.hypotheses.empty() && !definition.domain && definition.assumed.empty();
}

const core::Group* group_of(const Definition& definition) {
  for (const core::Declaration& declaration : definition.module->declarations) {
    const auto* const group = std::get_if<core::Group>(&declaration);
    if (group != nullptr && std::ranges::count(group->members, &definition) > 0) return group;
  }
  return nullptr;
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

// OCaml runs a call of an extracted `CoFixpoint` at once, as far as its first constructor. Under
// an unrolling that would never end. On a type with events there is no limit to fall back on.
bool is_strict_when_extracted(const core::Group& group) {
  const auto is_lazy = [](const Definition* each) {
    return each->body && starts_lazily(each->body);
  };
  return !gives_events(group) && !std::ranges::all_of(group.members, is_lazy) &&
         (group.members.front()->existing || productivity::is_guarded(group));
}

}  // namespace

int Unrolling::exponent(const core::Group& group) {
  const bool has_events = gives_events(group);
  const bool may_unroll =
      has_events || std::ranges::all_of(group.members, [](auto* each) { return is_total(*each); });
  if (may_unroll && waits(group) && is_patient(group, false, true)) return kWithoutEnd;
  return has_events ? kForEagerBodies : 0;
}

bool Unrolling::is_patient(const core::Group& group, bool watches_args, bool needed) {
  Eagerness check(group, watches_args, [this](const Definition& used) { return manner_of(used); });
  const bool all = std::ranges::all_of(group.members, [&](const Definition* member) {
    // The constants of a mutual group are evaluated together, whichever is needed.
    const bool is_alone = group.members.size() == 1 || !member->args.empty();
    return member->body && check.is_patient(*member, needed && is_alone);
  });
  return all && (watches_args || !check.feeds_itself() || is_patient(group, true, needed));
}

Manner Unrolling::manner_of(const Definition& definition) {
  if (const auto known = manners_.find(&definition); known != manners_.end()) return known->second;
  const core::Group* const found = group_of(definition);
  if (found == nullptr) return {};
  const core::Group& group = *found;
  Manner manner;
  if (group.recursive && waits(group)) {
    manner.patient = manner.inert = !is_strict_when_extracted(group) &&
                                    (definition.existing || exponent(group) == kWithoutEnd) &&
                                    is_patient(group, true, true);
  } else if (!group.recursive || definition.structural) {
    // A structural call is evaluated at once, wherever it stands.
    manner.inert = is_patient(group, true, false);
    manner.patient =
        manner.inert || ((!group.recursive || !holds_codata(*definition.result.type)) &&
                         is_patient(group, true, true));
  }
  for (const Definition* const member : group.members) manners_[member] = manner;
  return manner;
}

}  // namespace cocogen::computing
