#include "core/layer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/nesting.hpp"

namespace cocogen::core {
namespace {

using Form = FieldShape::Form;

constexpr DiagnosticKind kExistingNesting{"existing-nesting", Outcome::BadInput};
constexpr DiagnosticKind kExistingParams{"existing-params", Outcome::BadInput};
constexpr DiagnosticKind kNestedLayer{"nested-layer", Outcome::BadInput};
constexpr DiagnosticKind kHiddenRecursion{"hidden-recursion", Outcome::BadInput};
constexpr DiagnosticKind kLayerForm{"inductive-layer-form", Outcome::BadInput};
constexpr DiagnosticKind kDependentIndex{"dependent-index", Outcome::BadInput};
constexpr DiagnosticKind kMixedGroup{"mixed-type-group", Outcome::BadInput};
constexpr DiagnosticKind kMutualParams{"mutual-params", Outcome::BadInput};

bool is_variable(const Term& term, const Binding& binding) {
  return term.is(Kind::Variable) && term.variable.id == binding.variable.id;
}

// A type's arguments, its params included.
Terms operands_of(const Term& term) {
  Terms operands;
  for (std::size_t i = 1; term.is(Kind::Apply) && i < term.parts.size(); ++i) {
    const TermPtr& part = term.parts[i];
    operands.push_back(part->is(Kind::Parameter) ? part->parts.front() : part);
  }
  return operands;
}

class ShapeReader {
 public:
  // If `holds_elements`, the last param counts as a child too.
  ShapeReader(const TypeGroup& group, Diagnostics& diagnostics, bool holds_elements = false)
      : members_(group.members),
        first_(*members_.front()),
        diagnostics_(diagnostics),
        holds_elements_(holds_elements) {}

  [[nodiscard]] FieldShape read(const TermPtr& term, const Type& type) const {
    if (is_held(*term))
      return {.form = Form::Child, .term = term, .member = holds_elements_ ? kElement : 0};
    if (!recursive(term)) return {.term = term};
    if (term->is(Kind::Annotated)) return read(term->parts.front(), type);
    if (term->is(Kind::Forall) && type.former == Former::Arrow) return function(term, type);
    const Terms operands = core::operands_of(*term, type);
    if (operands.size() != type.args.size()) return hidden(term);
    if (const std::size_t member = position(type.codata); member < members_.size()) {
      return first_.inductive ? nested_layer(term) : child(term, member, operands);
    }
    const auto node = [&](Form form, std::size_t from) {
      FieldShape shape{.form = form, .term = term};
      for (std::size_t i = from; i < operands.size(); ++i) {
        shape.parts.push_back(read(operands[i], *type.args[i]));
      }
      return shape;
    };
    switch (type.former) {
      case Former::Pair:
        return node(Form::Pair, 0);
      case Former::Sum:
        return node(Form::Sum, 0);
      case Former::Option:
        return node(Form::Option, 0);
      case Former::List:
        refuse_if_existing(*term, "list");
        return node(Form::List, 0);
      case Former::Functor: {
        FieldShape shape = node(Form::Functor, operands.size() - 1);
        shape.former = derived_from(type);
        if (shape.former == nullptr || !shape.former->existing) {
          refuse_if_existing(*term, type.name);
        } else if (!first_.existing || first_.inductive) {
          refuse_existing_former(*term, type.name);
        }
        shape.arguments.assign(operands.begin(), operands.end() - 1);
        shape.instance = type.instance;
        return shape;
      }
      case Former::Arrow:
      case Former::Unknown:
      case Former::Host:
      case Former::Parameter:
      case Former::Codata:
        break;
    }
    return hidden(term);
  }

 private:
  [[nodiscard]] std::size_t position(const Codata* type) const {
    return static_cast<std::size_t>(std::ranges::find(members_, type) - members_.begin());
  }

  [[nodiscard]] bool is_held(const Term& term) const {
    return (first_.inductive || holds_elements_) && is_variable(term, first_.params.back());
  }

  [[nodiscard]] bool recursive(const TermPtr& term) const {
    bool found = false;
    for_each_node(term, [&](const TermPtr& node) {
      const bool is_type = node->global && node->global->kind == Global::Kind::Type;
      found =
          found || is_held(*node) || (is_type && position(node->global->codata) < members_.size());
    });
    return found;
  }

  [[nodiscard]] FieldShape function(const TermPtr& term, const Type& type) const {
    const Binder& binder = term->binder;
    if (binder.annotation && recursive(binder.annotation)) return hidden(term);
    const bool is_named = binder.pattern && binder.pattern->is(Kind::Variable) &&
                          term->notation != Notation::Operator;
    return {.form = Form::Function,
            .term = term,
            .parts = {read(term->parts.front(), *type.args[1])},
            .domain = binder.annotation,
            .variable = is_named ? binder.pattern : nullptr};
  }

  [[nodiscard]] FieldShape child(const TermPtr& term, std::size_t member,
                                 const Terms& operands) const {
    const std::vector<Binding>& params = members_[member]->params;
    FieldShape shape{.form = Form::Child, .term = term, .member = member};
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const Term& given = *operands[i];
      if (i >= params.size()) {
        shape.arguments.push_back(operands[i]);
      } else if (first_.existing && given.text != "_" && given.variable.name != params[i].name()) {
        diagnostics_.report({kExistingParams, given.span,
                             fmt::format("here `{}` changes its param `{}`", members_[member]->name,
                                         params[i].name()),
                             "list what varies, and all that follows it, under `indices`"});
      }
    }
    return shape;
  }

  void refuse_if_existing(const Term& term, const std::string& former) const {
    if (!first_.existing || first_.inductive) return;
    diagnostics_.report(
        {kExistingNesting, term.span,
         fmt::format("Rocq has no corecursor for an existing type that nests through `{}`", former),
         "declare the type in the spec instead: remove `existing: true` and its `CoInductive`"});
  }

  void refuse_existing_former(const Term& term, const std::string& former) const {
    diagnostics_.report(
        {kExistingNesting, term.span,
         fmt::format("equations on the declared type `{}` use `=`, which bisimilar values of the "
                     "existing type `{}` do not have",
                     first_.name, former),
         fmt::format("write `{}` as a `CoInductive` and give it `existing: true`, or declare `{}` "
                     "in a spec too",
                     first_.name, former)});
  }

  [[nodiscard]] FieldShape nested_layer(const TermPtr& term) const {
    diagnostics_.report(
        {kNestedLayer, term->span,
         fmt::format("the inductive layer `{}` is nested in itself here", first_.name),
         "a field may be the layer itself, with the same params, or a function that gives it; give "
         "each alternative a constructor of its own"});
    return {.term = term};
  }

  [[nodiscard]] FieldShape hidden(const TermPtr& term) const {
    diagnostics_.report(
        {kHiddenRecursion, term->span,
         "codata occurs here in a way that is not known to be strictly positive",
         "nest through `list`, `option`, `*`, `+`, a function's result or a named functor"});
    return {.term = term};
  }

  const std::vector<const Codata*>& members_;
  const Codata& first_;
  Diagnostics& diagnostics_;
  bool holds_elements_;
};

bool holds_a_type(const Codata& type) {
  return !type.params.empty() && type.params.back().type->former == Former::Host &&
         type.params.back().type->name == "Type";
}

void check_layer(const Codata& layer, const TypeGroup& group, Diagnostics& diagnostics) {
  if (group.members.size() == 1 && holds_a_type(layer) && layer.indices.empty()) return;
  diagnostics.report({kLayerForm, layer.span,
                      fmt::format("the inductive layer `{}` must hold its codata through its "
                                  "last param, and have no index",
                                  layer.name),
                      fmt::format("add a last param `X`, write `X` for the coinductive type in "
                                  "its fields, and let that type have a field `{} ... T`",
                                  layer.name)});
}

void check_indices(const Codata& type, Diagnostics& diagnostics) {
  for (const Binding& index : type.indices) {
    const auto is_mentioned = [&](const Binding& other) {
      return index.term->mentions(other.variable.id);
    };
    if (!std::ranges::any_of(type.indices, is_mentioned)) continue;
    diagnostics.report(
        {kDependentIndex, index.term->span,
         fmt::format("the type of the index `{}` mentions another index", index.name()),
         "make the two one index, whose type is a dependent pair"});
  }
}

void check_member(const Codata& type, const Codata& first, Diagnostics& diagnostics) {
  check_indices(type, diagnostics);
  const auto same_name = [](const Binding& a, const Binding& b) { return a.name() == b.name(); };
  if (type.existing != first.existing) {
    diagnostics.report({kMixedGroup, type.span,
                        fmt::format("`{}` and `{}` are mutual, but only one of them is existing",
                                    type.name, first.name),
                        "give `existing: true` to both or to neither"});
  } else if (!std::ranges::equal(type.params, first.params, same_name)) {
    diagnostics.report(
        {kMutualParams, type.span,
         fmt::format("`{}` and `{}` are mutual, but their params differ", type.name, first.name),
         "give mutual types the same params, under the same names"});
  }
}

void check_fields(const Codata& type, const ShapeReader& reader, Diagnostics& diagnostics) {
  bool dependent = false;
  for (const Constructor& constructor : type.constructors) {
    for (const Binding& field : constructor.fields) {
      dependent = dependent || is_leading(field, constructor);
      if (!subtree_of(field, type)) static_cast<void>(reader.read(field.term, *field.type));
    }
  }
  if (!type.inductive || !dependent) return;
  diagnostics.report(
      {kLayerForm, type.span,
       fmt::format("a field of the inductive layer `{}` depends on an earlier one", type.name),
       "move that constructor to the coinductive type"});
}

}  // namespace

FieldShape shape_of(const Binding& field, const TypeGroup& group) {
  Diagnostics none;
  return ShapeReader(group, none).read(field.term, *field.type);
}

std::optional<ElementShapes> element_shapes(const Codata& type) {
  if (type.inductive || type.group.size() != 1 || !type.indices.empty() || !holds_a_type(type)) {
    return std::nullopt;
  }
  Diagnostics problems;
  const TypeGroup alone{{&type}};
  const ShapeReader reader(alone, problems, true);
  ElementShapes shapes;
  bool is_plain = true;
  for (const Constructor& constructor : type.constructors) {
    shapes.emplace_back();
    for (const Binding& field : constructor.fields) {
      const FieldShape& shape = shapes.back().emplace_back(reader.read(field.term, *field.type));
      is_plain = is_plain && !is_leading(field, constructor);
      // An element is a field of its own.
      for_each_shape(shape, [&](const FieldShape& part) {
        is_plain =
            is_plain && part.form != Form::Functor && (part.member != kElement || &part == &shape);
      });
    }
  }
  return is_plain && !problems.failed() ? std::optional(std::move(shapes)) : std::nullopt;
}

Terms operands_of(const Term& term, const Type& type) {
  Terms operands = operands_of(term);
  if (type.instance == kVectorInstance) std::ranges::reverse(operands);
  return operands;
}

std::optional<Terms> subtree_of(const Binding& field, const Codata& layer) {
  if (!layer.inductive) return std::nullopt;
  Terms domains;
  TermPtr rest = field.term;
  for (; rest->is(Kind::Forall) && rest->notation == Notation::Operator; rest = rest->parts[0]) {
    if (rest->binder.annotation->mentions(layer.params.back().variable.id)) return std::nullopt;
    domains.push_back(rest->binder.annotation);
  }
  const auto same = [](const TermPtr& given, const Binding& param) {
    return is_variable(*given, param);
  };
  const bool is_layer = as_application(rest).global().codata == &layer &&
                        std::ranges::equal(operands_of(*rest), layer.params, same);
  return is_layer ? std::optional(domains) : std::nullopt;
}

bool is_leading(const Binding& field, const Constructor& constructor) {
  const Id id = field.variable.id;
  const auto mentions = [&](const Binding& later) { return later.term->mentions(id); };
  return (constructor.builds && constructor.builds->mentions(id)) ||
         std::ranges::any_of(constructor.fields, mentions);
}

void for_each_shape(const FieldShape& shape, const std::function<void(const FieldShape&)>& visit) {
  visit(shape);
  for (const FieldShape& part : shape.parts) for_each_shape(part, visit);
}

void check_type_group(const TypeGroup& group, Diagnostics& diagnostics) {
  const std::size_t known = diagnostics.all().size();
  const auto layer = std::ranges::find_if(group.members, &Codata::inductive);
  if (layer != group.members.end()) {
    check_layer(**layer, group, diagnostics);
  } else {
    for (const Codata* const type : group.members) {
      check_member(*type, *group.members.front(), diagnostics);
    }
  }
  if (diagnostics.all().size() > known) return;
  const ShapeReader reader(group, diagnostics);
  for (const Codata* const type : group.members) check_fields(*type, reader, diagnostics);
}

}  // namespace cocogen::core
