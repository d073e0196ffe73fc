#include "computing/delays.hpp"

#include <algorithm>

#include "computing/forcing.hpp"

namespace cocogen::computing {
namespace {

using core::Former;
using core::Global;
using core::Kind;
using core::TermPtr;
using core::Terms;

TermPtr delayed(const TermPtr& term) {
  const TermPtr later =
      core::make_global({.kind = Global::Kind::Combinator, .combinator = core::Combinator::Delay});
  return core::make_apply(later, {core::make_fun({core::make_hole()}, term)}, term->type,
                          term->span);
}

bool reads_only(const TermPtr& term, const Terms& forced) {
  const core::Application call = core::as_application(term);
  if (call.global().kind == Global::Kind::Destructor && call.arguments.size() == 1) {
    return is_among(call.arguments.front(), forced);
  }
  bool only = !holds_codata(*term->type) && term->calls.empty();
  core::for_each_part(*term, [&](const TermPtr& part) {
    only =
        only && (part->is(Kind::Parameter) || part->is(Kind::Global) || reads_only(part, forced));
  });
  return only;
}

// Whether evaluating this codata forces nothing but what is `forced` already.
bool is_harmless(const TermPtr& term, const Terms& forced) {
  if (term->is(Kind::Variable) || term->is(Kind::Global) || term->is(Kind::Parameter) ||
      term->is(Kind::Data) || is_layer(term)) {
    return true;
  }
  const core::Application call = core::as_application(term);
  if (call.global().kind == Global::Kind::Destructor) return reads_only(term, forced);
  // A generated function delays its own body, and its codata arguments are delayed where they
  // stand.
  const core::Definition* const callee = call.global().definition;
  return callee != nullptr && !callee->existing && callee->result.type->former == Former::Codata &&
         std::ranges::all_of(call.arguments, [&](const TermPtr& argument) {
           return argument->type->former == Former::Codata || argument->is(Kind::Variable) ||
                  argument->is(Kind::Fun) || reads_only(argument, forced);
         });
}

// A term is `needed` if it is reached only when its first layer is asked for.
TermPtr delay_parts(const TermPtr& term, bool needed, Terms& forced) {
  if (!needed && term->type->former == Former::Codata && !is_harmless(term, forced)) {
    return delayed(delay_parts(term, true, forced));
  }
  const std::size_t outer = forced.size();
  if (term->is(Kind::Match)) add_forced(term, forced);
  for (const TermPtr& field : is_layer(term) ? core::as_application(term).arguments : Terms()) {
    if (field->type->former != Former::Codata) add_forced(field, forced);
  }
  const bool is_read = core::as_application(term).global().kind == Global::Kind::Destructor;
  TermPtr result = core::map_parts(term, [&](const TermPtr& part) {
    if (part->is(Kind::Parameter) || part == term->binder.annotation) return part;
    const bool is_subject =
        is_read || (term->is(Kind::Match) && std::ranges::count(term->parts, part) > 0);
    const bool is_result = term->is(Kind::Match) || term->is(Kind::Annotated) ||
                           (term->is(Kind::Let) && part == term->parts[1]);
    return delay_parts(part, is_subject || (needed && is_result), forced);
  });
  forced.resize(outer);
  return result;
}

}  // namespace

TermPtr with_delays(const core::Definition& definition) {
  // A constant is no cheaper to build later, and OCaml's `let rec` must see its constructor.
  const bool is_constant = definition.args.empty();
  Terms forced;
  // A function's body is put off even if it is a call, or two that call each other would not stop.
  const bool is_put_off =
      !is_constant && definition.body->type->former == Former::Codata && !is_layer(definition.body);
  const TermPtr body = delay_parts(definition.body, is_constant || is_put_off, forced);
  return is_put_off ? delayed(body) : body;
}

}  // namespace cocogen::computing
