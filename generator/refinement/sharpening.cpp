#include "refinement/sharpening.hpp"

#include <algorithm>

#include "refinement/copy.hpp"
#include "refinement/instance.hpp"
#include "refinement/parametric.hpp"
#include "refinement/specialise.hpp"
#include "text/reversed.hpp"

namespace cocogen::refinement {
namespace {

using combinators::Shape;
using core::Definition;
using core::Kind;
using core::TermPtr;
using productivity::Auxiliary;
using productivity::AuxiliaryPtr;
using productivity::GroupAnalysis;
using productivity::Member;

bool reads_less(const std::optional<productivity::Demand>& now,
                const std::optional<productivity::Demand>& before) {
  if (!now || !before) return !now && before;
  const auto& lower = now->depth.closed();
  const auto& higher = before->depth.closed();
  if (!lower || !higher) return lower.has_value();
  return at_most(*lower, *higher, 1) && (!at_most(*higher, *lower, 1) || now->from > before->from);
}

bool reads_less(const Member& now, const Member& before) {
  for (std::size_t arg = 0; arg < now.whole.size(); ++arg) {
    if (now.whole[arg]) continue;
    if (before.whole[arg]) return true;
    for (std::size_t i = 0; i < now.summary.size(); ++i) {
      for (std::size_t part = 0; part < now.summary[i][arg].size(); ++part) {
        if (reads_less(now.summary[i][arg][part], before.summary[i][arg][part])) return true;
      }
    }
  }
  return false;
}

// A finer demand is proved from the equation, which must rewrite or be that of one layered type.
bool can_replace_by_equation(const Shape& shape) {
  const std::function<bool(const Shape&)> is_declared = [&](const Shape& part) {
    return (part.codata == nullptr || !part.codata->existing) &&
           std::ranges::all_of(part.parts, is_declared);
  };
  return shape.is(Shape::Kind::Leaf) || is_declared(shape);
}

bool gives_codata_for_params(const TermPtr& call) {
  return std::ranges::any_of(types_at(call), [](const auto& entry) {
    return !combinators::shape_of(entry.second).is_data();
  });
}

TermPtr with_head(const TermPtr& call, const std::function<void(core::Global&)>& change) {
  TermPtr head = with_globals(core::as_application(call).head, [&](core::Global& global) {
    change(global);
    return true;
  });
  if (!call->is(Kind::Apply)) return head;
  core::Term copy = *call;
  copy.parts.front() = head;
  return core::make(std::move(copy));
}

}  // namespace

std::string Sharpener::new_name() {
  return auxiliary_name(owner_, "helper" + std::to_string(++names_));
}

bool Sharpener::is_open(const Definition* callee) const {
  if (callee == nullptr || callee->demand_lemma) return false;
  const auto has_it = [&](const AuxiliaryPtr& each) {
    return std::ranges::any_of(each->definitions, [&](auto& own) { return &own == callee; });
  };
  if (std::ranges::any_of(made_, has_it)) return false;
  const GroupAnalysis& group = analysis_.group_of(*callee);
  return group.rule != GroupAnalysis::Rule::Refused &&
         std::ranges::all_of(group.members, [&](const Member& member) {
           return !member.form.explodes && !member.definition->demand_lemma &&
                  (group.rule != GroupAnalysis::Rule::Ranked ||
                   can_replace_by_equation(combinators::shape_of(member.definition->result.type)));
         });
}

void Sharpener::keep(const AuxiliaryPtr& auxiliary) {
  analysis_.add(auxiliary);
  made_.push_back(auxiliary);
}

bool Sharpener::analyse(const std::shared_ptr<Auxiliary>& auxiliary, bool recursive) {
  auxiliary->group = accept_(group_of(*auxiliary, recursive));
  if (auxiliary->group) keep(auxiliary);
  return auxiliary->group != nullptr;
}

const Definition* Sharpener::finer(const Definition& callee) {
  if (const auto known = finer_.find(&callee); known != finer_.end()) return known->second;
  const GroupAnalysis& group = analysis_.group_of(callee);
  const std::shared_ptr<Auxiliary> copies = copy_of(group, [this] { return new_name(); });
  const bool is_accepted = analyse(copies, group.group.recursive);
  for (std::size_t i = 0; i < group.members.size(); ++i) {
    const bool is_finer = is_accepted && reads_less(copies->group->members[i], group.members[i]);
    finer_[group.members[i].definition] = is_finer ? &copies->definitions[i] : nullptr;
  }
  return finer_.at(&callee);
}

const core::Standard* Sharpener::parametric(const Definition& callee) {
  if (const auto known = parametric_.find(&callee); known != parametric_.end())
    return known->second;
  const GroupAnalysis& group = analysis_.group_of(callee);
  const bool is_finite = !group.group.recursive || group.rule == GroupAnalysis::Rule::Structural;
  const AuxiliaryPtr lemma =
      is_finite && group.members.size() == 1 && is_open(&callee)
          ? parametricity(callee, new_name(), [this](auto& other) { return parametric(other); })
          : nullptr;
  if (lemma) keep(lemma);
  return parametric_[&callee] = lemma ? &lemma->signature : nullptr;
}

TermPtr Sharpener::specialised(const TermPtr& call, const Definition& caller,
                               const Members& members) {
  const GroupAnalysis& group = analysis_.group_of(*core::as_application(call).global().definition);
  if (group.members.size() > 1 || specialisations_left_ == 0) return nullptr;
  --specialisations_left_;
  const std::optional<Specialised> made =
      specialise(call, caller, members, [this] { return new_name(); });
  if (!made) return nullptr;
  for (const std::shared_ptr<Auxiliary>& witness : made->witnesses) {
    if (!analyse(witness, false)) return nullptr;
    made->function->witnesses.push_back(witness);
  }
  if (!analyse(made->function, group.group.recursive)) return nullptr;
  const auto& args = made->function->group->members.front().form.args;
  return std::ranges::any_of(args, [](auto& local) { return !!local; }) ? made->call : nullptr;
}

TermPtr Sharpener::sharpened_call(const TermPtr& call, const Definition& caller,
                                  const Members& members) {
  const core::Application parts = core::as_application(call);
  const Definition* const callee = parts.global().definition;
  if (members.contains(callee) || parts.global().standard != nullptr ||
      parts.global().lacks_parameters || !is_open(callee)) {
    return nullptr;
  }
  if (parts.arguments.size() == callee->args.size()) {
    if (!may_vary(call, members)) return nullptr;
    const core::Standard* const signature =
        gives_codata_for_params(call) ? parametric(*callee) : nullptr;
    if (signature != nullptr)
      return with_head(call, [&](core::Global& head) { head.standard = signature; });
    const auto is_function = [](const TermPtr& argument) { return takes_codata(argument->type); };
    if (std::ranges::any_of(parts.arguments, is_function)) {
      if (TermPtr found = specialised(call, caller, members)) return found;
    }
  }
  const auto is_codata = [](const core::Binding& arg) {
    return !combinators::shape_of(arg.type).is_data();
  };
  const Definition* const copy =
      std::ranges::any_of(callee->args, is_codata) ? finer(*callee) : nullptr;
  if (copy == nullptr) return nullptr;
  return with_head(call, [&](core::Global& head) { head.definition = copy; });
}

TermPtr Sharpener::sharpened(const TermPtr& body, const Definition& caller,
                             const Members& members) {
  const TermPtr found = sharpened_call(body, caller, members);
  const TermPtr& outer = found ? found : body;
  return map_live_parts(outer, [&](const TermPtr& part) {
    const bool is_head = outer->is(Kind::Apply) && part == outer->parts.front() && part->global;
    return is_head ? part : sharpened(part, caller, members);
  });
}

std::vector<AuxiliaryPtr> Sharpener::used_by(const GroupAnalysis& group) const {
  std::set<const Definition*> called;
  std::set<const core::Standard*> signatures;
  const auto note = [&](const TermPtr& body) {
    core::for_each_node(body, [&](const TermPtr& node) {
      if (!node->global) return;
      called.insert(node->global->definition);
      signatures.insert(node->global->standard);
    });
  };
  for (const Member& member : group.members) note(member.body);
  std::vector<AuxiliaryPtr> used;
  for (const AuxiliaryPtr& each : Reversed(made_)) {
    const Auxiliary& own = *each;
    const auto is_called = [&](const Definition& one) { return called.contains(&one); };
    if (!signatures.contains(&own.signature) && std::ranges::none_of(own.definitions, is_called))
      continue;
    used.insert(used.begin(), each);
    for (const AuxiliaryPtr& witness : own.witnesses) called.insert(&witness->definitions.front());
    if (own.form) note(own.form);
    if (!own.group) continue;
    for (const Member& member : own.group->members) note(member.body);
  }
  return used;
}

}  // namespace cocogen::refinement
