#include "core/nesting.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "core/layer.hpp"
#include "core/maps.hpp"
#include "core/parametric.hpp"

namespace cocogen::core {
namespace {

// A coinductive former, or null for the vectors.
using FormerId = const Codata*;

bool holds(const Type& type, const std::function<bool(const Codata*)>& wanted) {
  return (type.codata != nullptr && wanted(type.codata)) ||
         std::ranges::any_of(type.args, [&](const TypePtr& arg) { return holds(*arg, wanted); });
}

struct Nest {
  FormerId former;
  const Type* element;
};

// The type as a former around an element, whether or not it has been made a `Functor` yet.
std::optional<Nest> as_nest(const Type& type) {
  if (type.args.empty()) return std::nullopt;
  if (type.instance == kVectorInstance) return Nest{nullptr, type.args.back().get()};
  if (type.former == Former::Host && type.args.size() == 2 && is_vector(type.name)) {
    return Nest{nullptr, type.args.front().get()};
  }
  const Codata* const former = type.former == Former::Codata ? type.codata : derived_from(type);
  if (former == nullptr) return std::nullopt;
  return Nest{former, type.args.back().get()};
}

// The formers that stand between the type's fields and the types of its group.
std::vector<FormerId> formers_of(const Codata& host) {
  std::vector<FormerId> found;
  const auto in_group = [&](const Codata* type) {
    return std::ranges::count(host.group, type) > 0;
  };
  const std::function<void(const Type&)> visit = [&](const Type& type) {
    const std::optional<Nest> nest = as_nest(type);
    if (nest && holds(*nest->element, in_group) && std::ranges::count(found, nest->former) == 0 &&
        (nest->former == nullptr || (!in_group(nest->former) && element_shapes(*nest->former)))) {
      found.push_back(nest->former);
    }
    for (const TypePtr& arg : type.args) visit(*arg);
  };
  for (const Codata* const member : host.group) {
    for (const Constructor& constructor : member->constructors) {
      for (const Binding& field : constructor.fields) visit(*field.type);
    }
  }
  return found;
}

// Visits the types of the imports, and then the module's own.
void for_each_type(const Module& module, std::set<const Module*>& seen,
                   const std::function<void(const Codata&)>& visit) {
  if (!seen.insert(&module).second) return;
  for (const Module* const imported : module.imports) for_each_type(*imported, seen, visit);
  for (const Codata& type : module.types) visit(type);
}

class Deriver {
 public:
  explicit Deriver(Module& module) : module_(module) {
    std::set<const Module*> seen;
    for_each_type(module, seen, [&](const Codata& type) {
      if (type.inductive || type.group.empty() || type.group.front() != &type) return;
      for (const FormerId former : formers_of(type)) {
        hosts_[former].insert(type.group.begin(), type.group.end());
      }
    });
  }

  void run() {
    if (hosts_.empty()) return;
    for (Codata& type : module_.types) {
      for (Constructor& constructor : type.constructors) change(constructor.fields);
    }
    mark_existential();
    for (Definition& definition : module_.definitions) {
      change(definition.args);
      definition.result.type = changed(definition.result.type);
      for (TermPtr* const term : {&definition.body, &definition.domain, &definition.measure,
                                  &definition.until, &definition.bound, &definition.seed}) {
        if (*term) *term = changed(*term);
      }
    }
  }

 private:
  void change(std::vector<Binding>& bindings) {
    for (Binding& binding : bindings) binding.type = changed(binding.type);
  }

  // Limits under a functor need chains, and so do those of any type that holds such a type.
  void mark_existential() {
    const auto is_partial = [&](const Codata* type) {
      const auto hosted = [&](const auto& entry) { return entry.second.contains(type); };
      return type->existential || std::ranges::any_of(hosts_, hosted);
    };
    for (bool grew = true; std::exchange(grew, false);) {
      for (Codata& type : module_.types) {
        bool reaches = is_partial(&type);
        for (const Constructor& constructor : type.constructors) {
          for (const Binding& field : constructor.fields) reaches |= holds(*field.type, is_partial);
        }
        grew = grew || reaches != type.existential;
        type.existential = reaches;
      }
    }
  }

  TypePtr changed(const TypePtr& type) {
    if (type->args.empty()) return type;
    if (const auto known = types_.find(type); known != types_.end()) return known->second;
    Type copy = *type;
    for (TypePtr& arg : copy.args) arg = changed(arg);
    const std::optional<Nest> nest = copy.former == Former::Functor ? std::nullopt : as_nest(copy);
    const auto hosts = nest ? hosts_.find(nest->former) : hosts_.end();
    if (hosts != hosts_.end() &&
        holds(*nest->element, [&](const Codata* held) { return hosts->second.contains(held); })) {
      copy.former = Former::Functor;
      copy.instance = nest->former != nullptr ? nest->former->name + "'former" : kVectorInstance;
      if (nest->former == nullptr) std::swap(copy.args[0], copy.args[1]);
    }
    const bool is_same = copy.former == type->former && copy.args == type->args;
    return types_[type] = is_same ? type : make_type(std::move(copy));
  }

  TermPtr changed(const TermPtr& term) {
    const Change change = [this](const TermPtr& part) { return changed(part); };
    TermPtr inner = map_parts(term, change, change);
    const TypePtr type = changed(term->type);
    if (type == term->type) return inner;
    Term copy = *inner;
    copy.type = type;
    if (copy.global && copy.global->standard == nullptr) mark_map(copy);
    return make(std::move(copy));
  }

  void mark_map(Term& function) {
    const Type& result = *codomain_of(codomain_of(function.type));
    if (result.former != Former::Functor) return;
    Global global = *function.global;
    const Codata* const former = derived_from(result);
    const bool maps = former != nullptr
                          ? global.definition != nullptr && is_map(*global.definition, *former)
                          : result.instance == kVectorInstance && is_vector_map(global.name);
    if (!maps) return;
    const std::string& named = global.definition != nullptr ? global.definition->name : global.name;
    global.standard = &module_.parametric.emplace_back(functor_map(named, result));
    function.global = std::make_shared<const Global>(std::move(global));
  }

  static bool is_vector_map(const std::string& name) {
    return name.ends_with(".map") && is_vector(name.substr(0, name.size() - 3) + "t");
  }

  Module& module_;
  std::map<FormerId, std::set<const Codata*>> hosts_;
  std::map<TypePtr, TypePtr> types_;
};

}  // namespace

bool is_vector(std::string_view type_name) {
  const std::string name = "." + std::string(type_name);
  return name.ends_with(".Vector.t") || name.ends_with(".VectorDef.t");
}

void derive_functors(Module& module) {
  Deriver(module).run();
}

std::vector<const Codata*> formers_introduced(const TypeGroup& group) {
  const Codata& host = *group.members.front();
  std::vector<FormerId> formers = formers_of(host);
  std::erase(formers, nullptr);
  if (formers.empty()) return formers;
  const auto drop_those_of = [&](const Codata& earlier) {
    for (const FormerId former : formers_of(earlier)) std::erase(formers, former);
  };
  std::set<const Module*> seen;
  for (const Module* const imported : host.module->imports) {
    for_each_type(*imported, seen, drop_those_of);
  }
  for (const Declaration& declaration : host.module->declarations) {
    const auto* const earlier = std::get_if<TypeGroup>(&declaration);
    if (earlier == nullptr) continue;
    if (earlier->members.front() == &host) break;
    drop_those_of(*earlier->members.front());
  }
  return formers;
}

const Codata* derived_from(const Type& functor) {
  const bool is_derived = functor.former == Former::Functor && functor.codata != nullptr &&
                          functor.instance == functor.codata->name + "'former";
  return is_derived ? functor.codata : nullptr;
}

}  // namespace cocogen::core
