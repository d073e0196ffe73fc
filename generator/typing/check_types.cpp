#include "typing/check_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/components.hpp"
#include "core/nesting.hpp"
#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

constexpr DiagnosticKind kNegativeType{"negative-type", Outcome::BadInput};
constexpr DiagnosticKind kUnknownNesting{"unknown-nesting", Outcome::BadInput};
constexpr DiagnosticKind kNonUniformType{"non-uniform-type", Outcome::BadInput};

void declare_fields(Codata& type, Module& module, const Environment& environment) {
  Inference header(environment);
  for (Binding& param : type.params) header.declare(param);
  for (Binding& index : type.indices) header.declare(index);
  header.finish(module.facts);
  for (Constructor& constructor : type.constructors) {
    Inference inference(environment);
    inference.enter_params(type.params);
    for (Binding& field : constructor.fields) inference.declare(field);
    if (constructor.builds) inference.check_type(constructor.builds);
    inference.finish(module.facts);
  }
}

// The spec types that the type's params, indices and fields name.
std::vector<const Codata*> types_used(const Codata& type, const Facts& facts, const Scope& scope) {
  std::vector<const Codata*> used;
  const auto add = [&](const TermPtr& written) {
    syntax::for_each_node(*written, [&](const syntax::Term& node) {
      if (node.kind != syntax::Kind::Name) return;
      const Reference& reference = facts.at(&node).reference;
      const Codata* const named =
          reference.to == Refers::Host ? scope.type(node.text) : reference.codata;
      if (named != nullptr) used.push_back(named);
    });
  };
  for (const Binding& param : type.params) add(param.written);
  for (const Binding& index : type.indices) add(index.written);
  for (const Constructor& constructor : type.constructors) {
    for (const Binding& field : constructor.fields) add(field.written);
    if (constructor.builds) add(constructor.builds);
  }
  return used;
}

bool has_dependent_field(const Codata& type, const Facts& facts) {
  bool found = false;
  for (const Constructor& constructor : type.constructors) {
    std::unordered_set<VariableId> earlier;
    for (const Binding& field : constructor.fields) {
      syntax::for_each_node(*field.written, [&](const syntax::Term& node) {
        const Reference& reference = facts.at(&node).reference;
        found = found || (reference.to == Refers::Variable && earlier.contains(reference.variable));
      });
      earlier.insert(field.id);
    }
  }
  return found;
}

bool has_functor(const TypePtr& type) {
  return type->former == Former::Functor || std::ranges::any_of(type->args, has_functor);
}

// Such a type has limits only of chains, like one with a dependent field.
bool has_index_or_functor(const Codata& type) {
  return !type.indices.empty() ||
         std::ranges::any_of(type.constructors, [](const Constructor& constructor) {
           return std::ranges::any_of(constructor.fields, has_functor, &Binding::type);
         });
}

class Positivity {
 public:
  Positivity(const Codata& owner, const Binding& field, Diagnostics& diagnostics)
      : owner_(owner), field_(field), diagnostics_(diagnostics) {}

  void check(const Type& type) const {
    if (is_recursive(type)) check_uniform(type);
    for (std::size_t i = 0; i < type.args.size(); ++i) {
      const Type* const inner = recursive_part(*type.args[i]);
      if (inner == nullptr) continue;
      if (type.former == Former::Arrow && i == 0) {
        report(
            kNegativeType,
            fmt::format("`{}` stands left of an arrow in the field `{}`", inner->name, field_.name),
            "Rocq has no such type; it must be strictly positive");
      } else if (lets_nest(type, i)) {
        check(*type.args[i]);
      } else {
        report(kUnknownNesting,
               fmt::format("`{}` is nested in `{}`, which is not known to be a functor",
                           inner->name, type.name),
               "nest through `list`, `option`, `*`, `+`, a function's result, a vector or another "
               "type of a spec, or name this former under `functors`");
      }
    }
  }

 private:
  void report(DiagnosticKind kind, std::string text, std::string help) const {
    diagnostics_.report({kind, field_.written->span, std::move(text), std::move(help)});
  }

  [[nodiscard]] bool in_group(const Type& type) const {
    return (type.former == Former::Codata || type.former == Former::Functor) &&
           std::any_of(owner_.group.begin(), owner_.group.end(),
                       [&](const Codata* member) { return member->name == type.name; });
  }

  [[nodiscard]] bool is_recursive(const Type& type) const {
    return in_group(type) && type.former == Former::Codata;
  }

  [[nodiscard]] const Type* recursive_part(const Type& type) const {
    if (in_group(type)) return &type;
    for (const TypePtr& arg : type.args) {
      if (const Type* const found = recursive_part(*arg)) return found;
    }
    return nullptr;
  }

  static bool lets_nest(const Type& type, std::size_t position) {
    if (type.former == Former::Functor || type.former == Former::Codata)
      return position + 1 == type.args.size();
    if (type.former == Former::Host) return position == 0 && core::is_vector(type.name);
    return type.name.empty();
  }

  void check_uniform(const Type& type) const {
    if (owner_.source->existing) return;
    bool uniform = type.args.size() >= owner_.params.size();
    for (std::size_t i = 0; uniform && i < owner_.params.size(); ++i) {
      const Type& arg = *type.args[i];
      uniform = arg.former == Former::Unknown || recursive_part(arg) != nullptr ||
                (arg.former == Former::Parameter && arg.name == owner_.params[i].name);
    }
    if (uniform) return;
    report(kNonUniformType,
           fmt::format("here `{}` has other params than the `{}` that holds it", type.name,
                       owner_.name),
           "pass the params on unchanged; what varies belongs under `indices`");
  }

  const Codata& owner_;
  const Binding& field_;
  Diagnostics& diagnostics_;
};

}  // namespace

void check_types(Module& module, const Environment& environment) {
  std::unordered_map<const Codata*, std::size_t> positions;
  for (const auto& type : module.types) {
    declare_fields(*type, module, environment);
    positions.emplace(type.get(), positions.size());
  }
  core::Graph graph(module.types.size());
  std::vector<std::vector<const Codata*>> uses;
  for (const auto& type : module.types) {
    uses.push_back(types_used(*type, module.facts, environment.scope));
    for (const Codata* const used : uses.back()) {
      if (used->module == &module) graph[uses.size() - 1].push_back(positions.at(used));
    }
  }
  for (const std::vector<std::size_t>& component : core::strong_components(graph)) {
    std::vector<const Codata*>& group = module.type_groups.emplace_back();
    bool existential = false;
    for (const std::size_t member : component) {
      group.push_back(module.types[member].get());
      existential = existential || has_dependent_field(*group.back(), module.facts) ||
                    has_index_or_functor(*group.back());
      for (const Codata* const used : uses[member]) existential = existential || used->existential;
    }
    for (const std::size_t member : component) {
      Codata& type = *module.types[member];
      type.group = group;
      type.existential = existential;
      for (const Constructor& constructor : type.constructors) {
        for (const Binding& field : constructor.fields) {
          Positivity(type, field, environment.diagnostics).check(*field.type);
        }
      }
    }
  }
}

}  // namespace cocogen::typing
