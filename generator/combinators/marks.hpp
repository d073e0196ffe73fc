#pragma once

#include "core/term.hpp"

// Builds the terms of a combinator form.
namespace cocogen::combinators {

// The combinator applied to the arguments. It has the type of the last.
core::TermPtr marked(core::Combinator combinator, const core::Terms& arguments);

// `combinator value (fun x => body)`, for `let x := value in body`.
core::TermPtr bound_with(core::Combinator combinator, const core::Binder& binder,
                         const core::TermPtr& value, const core::TermPtr& body);

// The same for every `let` that is left in the term.
core::TermPtr without_lets(const core::TermPtr& term);

// An `Unfold` mark whose second term is another such mark. Its two terms differ in one call, which
// the function's equation replaces. `is_by_equation` tells it from one that holds by computation.
core::TermPtr by_equation(const core::TermPtr& mark);
bool is_by_equation(const core::Term& mark);

// The application with other arguments in place of those that `as_application` gives.
core::TermPtr with_arguments(const core::TermPtr& application, const core::Terms& arguments);

// For `f a b`, the application `f a`.
core::TermPtr without_last_argument(const core::TermPtr& application);

}  // namespace cocogen::combinators
