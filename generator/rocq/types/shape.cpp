#include "rocq/types/shape.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/tree.hpp"

namespace cocogen::rocq::types {
namespace {

using syntax::Kind;
using syntax::TermPtr;
using typing::Former;

constexpr DiagnosticKind kExistingNesting{"existing-nesting", Outcome::BadInput};
constexpr DiagnosticKind kExistingParams{"existing-params", Outcome::BadInput};
constexpr DiagnosticKind kNestedLayer{"nested-layer", Outcome::BadInput};
constexpr DiagnosticKind kHiddenRecursion{"hidden-recursion", Outcome::BadInput};

const spec::Functor* find_functor(const typing::Module& module, const std::string& name) {
  for (const spec::Functor& functor : module.source->functors) {
    if (functor.name.value == name) return &functor;
  }
  for (const typing::Module* const imported : module.imports) {
    if (const spec::Functor* const found = find_functor(*imported, name)) return found;
  }
  return nullptr;
}

class Reader {
 public:
  Reader(const Members& group, Diagnostics& diagnostics)
      : group_(group), first_(*group.front()), diagnostics_(diagnostics) {}

  [[nodiscard]] Shape read(const TermPtr& term, const typing::Type& type) const {
    if (is_held(*term)) return {.form = Form::Child, .written = term};
    if (!recursive(*term)) return {.written = term};
    if (term->kind == Kind::Scoped || term->kind == Kind::Ascribe) {
      return read(term->children[0], type);
    }
    const std::vector<TermPtr> operands =
        term->kind == Kind::Operator ? term->children : syntax::arguments_of(*term);
    if (type.former == Former::Arrow && term->kind == Kind::Forall) {
      const syntax::Binder& binder = term->binders[0];
      return {.form = Form::Function,
              .written = term,
              .parts = {read(term->children[0], *type.args[1])},
              .domain = binder.type,
              .variable = binder.pattern};
    }
    if (operands.size() != type.args.size()) return hidden(term);
    const auto node = [&](Form form, std::size_t from) {
      Shape shape{.form = form, .written = term};
      for (std::size_t i = from; i < operands.size(); ++i) {
        shape.parts.push_back(read(operands[i], *type.args[i]));
      }
      return shape;
    };
    if (const std::size_t member = position(type.name); member < group_.size()) {
      return first_.source->inductive ? nested_layer(term) : child(term, member, operands);
    }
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
      case Former::Arrow: {
        if (recursive(*operands[0])) break;
        Shape shape = node(Form::Function, 1);
        shape.domain = operands[0];
        return shape;
      }
      case Former::Functor: {
        refuse_if_existing(*term, type.name);
        Shape shape = node(Form::Functor, operands.size() - 1);
        shape.arguments.assign(operands.begin(), operands.end() - 1);
        shape.functor = find_functor(*first_.module, type.name);
        return shape;
      }
      case Former::Unknown:
      case Former::Host:
      case Former::Parameter:
      case Former::Codata:
        break;
    }
    return hidden(term);
  }

 private:
  [[nodiscard]] std::size_t position(const std::string& name) const {
    const auto named = [&](const typing::Codata* member) { return member->name == name; };
    return static_cast<std::size_t>(std::find_if(group_.begin(), group_.end(), named) -
                                    group_.begin());
  }

  [[nodiscard]] bool is_held(const syntax::Term& term) const {
    return first_.source->inductive && term.kind == Kind::Name &&
           term.text == first_.params.back().name;
  }

  [[nodiscard]] bool recursive(const syntax::Term& term) const {
    bool found = false;
    syntax::for_each_node(term, [&](const syntax::Term& node) {
      found = found || is_held(node);
      if (found || node.kind != Kind::Name || position(node.text) == group_.size()) return;
      found = first_.module->facts.at(&node).reference.to != typing::Refers::Variable;
    });
    return found;
  }

  [[nodiscard]] Shape child(const TermPtr& term, std::size_t member,
                            const std::vector<TermPtr>& operands) const {
    const std::vector<typing::Binding>& params = group_[member]->params;
    Shape shape{.form = Form::Child, .written = term, .member = member};
    for (std::size_t i = 0; i < operands.size(); ++i) {
      if (i >= params.size()) {
        shape.arguments.push_back(operands[i]);
      } else if (operands[i]->kind != Kind::Hole && operands[i]->text != params[i].name &&
                 first_.source->existing) {
        diagnostics_.report(
            {kExistingParams, operands[i]->span,
             fmt::format("here `{}` changes its param `{}`", group_[member]->name, params[i].name),
             "list what varies, and all that follows it, under `indices`"});
      }
    }
    return shape;
  }

  void refuse_if_existing(const syntax::Term& term, const std::string& former) const {
    if (!first_.source->existing) return;
    diagnostics_.report(
        {kExistingNesting, term.span,
         fmt::format("Rocq has no corecursor for an existing type that nests through `{}`", former),
         "declare the type in the spec instead: remove `existing: true` and its `CoInductive`"});
  }

  [[nodiscard]] Shape nested_layer(const TermPtr& term) const {
    diagnostics_.report(
        {kNestedLayer, term->span,
         fmt::format("the inductive layer `{}` is nested in itself here", first_.name),
         "a field may be the layer itself, with the same params, or a function that gives it; give "
         "each alternative a constructor of its own"});
    return {.written = term};
  }

  [[nodiscard]] Shape hidden(const TermPtr& term) const {
    diagnostics_.report(
        {kHiddenRecursion, term->span,
         "codata occurs here in a way that is not known to be strictly positive",
         "nest through `list`, `option`, `*`, `+`, a function's result or a named functor"});
    return {.written = term};
  }

  const Members& group_;
  const typing::Codata& first_;
  Diagnostics& diagnostics_;
};

}  // namespace

Shape read_shape(const typing::Binding& field, const Members& group, Diagnostics& diagnostics) {
  return Reader(group, diagnostics).read(field.written, *field.type);
}

std::optional<std::vector<TermPtr>> read_subtree(const typing::Binding& field,
                                                 const typing::Codata& layer) {
  std::vector<TermPtr> domains;
  TermPtr rest = field.written;
  for (; rest->kind == Kind::Operator && rest->text == "->"; rest = rest->children[1]) {
    domains.push_back(rest->children[0]);
  }
  syntax::Names used;
  for (const TermPtr& domain : domains) syntax::collect_names(*domain, used);
  const auto same = [](const TermPtr& given, const typing::Binding& param) {
    return given->text == param.name;
  };
  const bool is_layer = syntax::head_of(rest)->text == layer.name &&
                        std::ranges::equal(syntax::arguments_of(*rest), layer.params, same);
  if (!is_layer || used.contains(layer.params.back().name)) return std::nullopt;
  return domains;
}

void for_each_shape(const Shape& shape, const std::function<void(const Shape&)>& visit) {
  visit(shape);
  for (const Shape& part : shape.parts) for_each_shape(part, visit);
}

}  // namespace cocogen::rocq::types
