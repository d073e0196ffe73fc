#include "combinators/environment.hpp"

#include <algorithm>
#include <utility>

#include "combinators/indexed.hpp"

namespace cocogen::combinators {

using core::Global;
using core::Kind;

Signature assumed_signature(const core::Definition& definition, const core::StatedDemand& assumed) {
  Signature signature;
  core::TypePtr type = definition.args[assumed.arg].type;
  for (; type->former == core::Former::Arrow; type = type->args[1]) {
    signature.arguments.push_back(shape_of(type->args[0]));
  }
  signature.result = shape_of(type);
  return signature;
}

LocalPtr Environment::new_local(Shape shape, const Source& source, std::optional<std::size_t> arg) {
  return std::make_shared<const Local>(Local{++count_, std::move(shape), source, arg});
}

void Environment::bind(const core::Variable& variable, const LocalPtr& local) {
  if (variable.id == 0) return;
  ++version_;
  if (local) {
    locals_[variable.id] = local;
  } else {
    locals_.erase(variable.id);
  }
}

LocalPtr Environment::local_of(const core::Term& term) const {
  const auto found = term.is(Kind::Variable) ? locals_.find(term.variable.id) : locals_.end();
  return found == locals_.end() ? nullptr : found->second;
}

bool Environment::varies(const core::Term& term) const {
  return std::ranges::any_of(term.free, [&](core::Id id) { return locals_.contains(id); }) ||
         std::ranges::any_of(term.calls, [&](const auto* called) { return is_member(called); });
}

bool Environment::varies_as_codata(const core::Term& term) const {
  return varies(term) && !natural_shape(term).is_data();
}

Shape Environment::natural_shape(const core::Term& term) const {
  const LocalPtr local = local_of(term);
  return local ? local->shape : shape_of(term.type);
}

const WholeUse* Environment::whole_use(const Source& source) const {
  for (const NeededWhole* const all :
       {&std::as_const(surroundings_.whole), &surroundings_.earlier}) {
    if (const auto found = all->find(source); found != all->end()) return &found->second;
  }
  return nullptr;
}

std::optional<Callee> Environment::callee(const core::TermPtr& head) const {
  Callee known{{.head = head}};
  Call& call = known.call;
  if (head->is(Kind::Variable)) {
    const auto assumed = std::ranges::find_if(definition_.assumed, [&](const auto& demand) {
      return definition_.args[demand.arg].variable.id == head->variable.id;
    });
    if (assumed == definition_.assumed.end()) return std::nullopt;
    Signature signature = assumed_signature(definition_, *assumed);
    call.to = Call::To::Assumed;
    call.assumed = &*assumed;
    call.result = std::move(signature.result);
    known.arguments = std::move(signature.arguments);
    return known;
  }
  if (!head->is(Kind::Global)) return std::nullopt;
  const Global& global = *head->global;
  if (global.standard != nullptr || global.lacks_parameters) return std::nullopt;
  if (global.kind == Global::Kind::Constructor && !global.codata->inductive) {
    call.to = Call::To::Constructor;
    call.result = {Shape::Kind::Leaf, global.codata};
    for (const core::Binding& field : global.codata->constructors[global.position].fields) {
      if (!field.implicit) known.arguments.push_back(field_shape(field, *global.codata));
    }
  } else if (global.kind == Global::Kind::Destructor && !global.codata->inductive) {
    call.to = Call::To::Destructor;
    call.result =
        field_shape(global.codata->constructors.front().fields[global.position], *global.codata);
    known.arguments = {{Shape::Kind::Leaf, global.codata}};
  } else if (global.kind == Global::Kind::Definition) {
    call.to = is_member(global.definition) ? Call::To::Member : Call::To::Definition;
    call.definition = global.definition;
    call.result = shape_of(global.definition->result.type);
    for (const core::Binding& arg : global.definition->args) {
      known.arguments.push_back(whole_use(source_of(arg)) != nullptr ? Shape{}
                                                                     : shape_of(arg.type));
    }
  } else {
    return std::nullopt;
  }
  return known;
}

const core::Standard* Environment::standard(const core::Application& application) {
  const Global& head = application.global();
  return head.lacks_parameters ? nullptr : head.standard;
}

bool Environment::has_varying_premise(const Callee& callee, const core::Terms& arguments) const {
  for (std::size_t i = 0; i < std::min(callee.arguments.size(), arguments.size()); ++i) {
    if (!callee.arguments[i].is_data() && varies(*arguments[i])) return true;
  }
  return callee.call.to == Call::To::Member;
}

bool Environment::is_subject(const core::Term& match, std::size_t column) const {
  // A match with `in` or `return` may be dependent, so its subjects are needed whole.
  const bool is_dependent =
      match.returns || std::ranges::any_of(match.columns, [](auto& each) { return !!each.in; });
  // What rules a branch out is about the subject itself, and not about two related values.
  const auto is_ruled_out = [](const core::Row& row) {
    const Global& head = core::as_application(row.body).global();
    return head.kind == Global::Kind::Combinator && head.combinator == core::Combinator::RuledOut;
  };
  if (std::ranges::any_of(match.rows, is_ruled_out)) return false;
  const bool has_patterns = match.rows.empty() || !match.rows.front().patterns.empty();
  const Shape shape = natural_shape(*match.parts[column]);
  const bool is_indexed = shape.codata != nullptr && !shape.codata->indices.empty();
  const bool can_split =
      is_indexed ? surroundings_.is_close && holds_at_any_index(match, definition_) : !is_dependent;
  const core::Codata* const type = match.parts[column]->type->codata;
  const bool is_layer = surroundings_.is_close && type != nullptr && type->inductive;
  return has_patterns && can_split && (is_layer || !shape.is(Shape::Kind::Functor)) &&
         varies_as_codata(*match.parts[column]) && whole_use({match.id, column}) == nullptr;
}

}  // namespace cocogen::combinators
