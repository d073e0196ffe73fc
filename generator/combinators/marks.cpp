#include "combinators/marks.hpp"

#include <utility>

namespace cocogen::combinators {

using core::Kind;
using core::TermPtr;

TermPtr marked(core::Combinator combinator, const core::Terms& arguments) {
  const TermPtr head =
      core::make_global({.kind = core::Global::Kind::Combinator, .combinator = combinator});
  return core::make_apply(head, arguments, arguments.back()->type);
}

TermPtr bound_with(core::Combinator combinator, const core::Binder& binder, const TermPtr& value,
                   const TermPtr& body) {
  // The written type stays on a `let`, where it also chooses the scope of notations.
  TermPtr typed = value;
  if (binder.annotation) {
    const TermPtr itself = core::make_variable(core::new_variable("the'value"), value->type);
    typed = core::make_let({itself, binder.annotation}, value, itself);
  }
  // `Implicit Types` may give a type to the name in a `fun`, as it did not in the `let`.
  core::Term variable = *binder.pattern;
  if (variable.is(Kind::Variable) && variable.variable.name.find('\'') == std::string::npos) {
    variable.variable.name += "'it";
  }
  return marked(combinator, {typed, core::make_fun({core::make(std::move(variable))}, body)});
}

TermPtr without_lets(const TermPtr& term) {
  TermPtr inner = core::map_parts(term, without_lets);
  if (!inner->is(Kind::Let) || inner->parts[1] == inner->binder.pattern) return inner;
  return bound_with(core::Combinator::Read, inner->binder, inner->parts[0], inner->parts[1]);
}

TermPtr by_equation(const TermPtr& mark) {
  core::Global head = *mark->parts.front()->global;
  head.position = 1;
  core::Term copy = *mark;
  copy.parts.front() = core::make_global(std::move(head));
  return core::make(std::move(copy));
}

bool is_by_equation(const core::Term& mark) {
  return mark.parts.front()->global->position == 1;
}

TermPtr with_arguments(const TermPtr& application, const core::Terms& arguments) {
  if (arguments.empty()) return application;
  core::Term copy = *application;
  auto next = arguments.begin();
  for (std::size_t i = 1; i < copy.parts.size(); ++i) {
    if (!copy.parts[i]->is(Kind::Parameter)) copy.parts[i] = *next++;
  }
  return core::make(std::move(copy));
}

TermPtr without_last_argument(const TermPtr& application) {
  if (application->parts.size() == 2) return application->parts.front();
  core::Term copy = *application;
  copy.type = core::arrow(copy.parts.back()->type, copy.type);
  copy.parts.pop_back();
  return core::make(std::move(copy));
}

}  // namespace cocogen::combinators
