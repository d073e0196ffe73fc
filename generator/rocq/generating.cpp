#include "rocq/generating.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// A body in which each member is the section's variable, whatever name the call has for it.
Term with_variables(const core::TermPtr& body, const Knot& knot) {
  const auto is_renamed = [&](const core::Term& node) {
    return node.global && knot.group().positions.contains(node.global->definition) &&
           (node.global->stands_for || node.global->name != node.global->definition->name);
  };
  return written(body, [&](const core::Term& node) -> std::optional<Term> {
    if (!is_renamed(node)) return std::nullopt;
    const Term variable = name(node.global->definition->name);
    return node.global->is_explicit || node.global->stands_for ? explicitly(variable) : variable;
  });
}

// `using` keeps the members that the body calls, and no others, as arguments after the section.
Sentence function_of_members(const Knot& knot, std::size_t index, const std::string& function,
                             const core::TermPtr& body) {
  const Statements& member = knot.members()[index];
  std::string used;
  if (knot.group().shares_params) {
    for (const core::Binding& param : member.definition().params) used += " " + param.name();
  }
  for (const std::size_t callee : knot.callees(index)) used += " " + knot.members()[callee].name();
  const bool is_public = function == member.name() + "F";
  const std::string command = std::string("#[") + (is_public ? "" : "local, ") + "using=\"" +
                              (used.empty() ? "()" : used.substr(1)) + "\"] Definition";
  return define(command, {.name = function,
                          .binders = binders(implicit(knot.own_params(index)), member.args()),
                          .type = member.result_type(),
                          .value = with_variables(body, knot),
                          .span = member.definition().span});
}

// The members are a section's variables, so that their arguments are read in the right scopes.
Sentence in_section(const Knot& knot, const Sentences& functions) {
  Binders variables = knot.shared_params();
  Sentences implicits;
  for (std::size_t i = 0; i < knot.members().size(); ++i) {
    const Statements& member = knot.members()[i];
    variables.push_back(binder(name(member.name()), knot.type(i)));
    Binders own = binders(implicit(knot.own_params(i)), member.declared_args());
    while (!own.empty() && own.back().mode == Binder::Mode::Explicit) own.pop_back();
    if (own.empty()) continue;
    const Terms names = each_of(own, [](const Binder& each) {
      return each.mode == Binder::Mode::Implicit ? bracketed("{", "", "}", each.names) : hole();
    });
    implicits.push_back(command("Arguments", terms(name(member.name()), names)));
  }
  return block("Section", knot.name("body"), sentences(context(variables), implicits, functions));
}

// Each half of the group's type has a name, so that a projection does not spell them out.
void define_type(const Knot& knot, Interface& interface) {
  std::size_t parts = knot.members().size() - 1;
  knot.fold(
      [&](const Term& left, const Term& right) {
        const std::string part = knot.name(--parts == 0 ? "type" : "type" + std::to_string(parts));
        const Sentence sentence =
            define("Local Definition",
                   {part, knot.shared_params(), {}, chp::kSpaces["both"](left, right)});
        is_bundled(knot) ? interface.both(sentence) : interface.impl(sentence);
        return knot.use(part);
      },
      [&](std::size_t i) { return knot.type(i); });
}

// A lone member that calls itself needs no function of the group besides its own.
bool is_own_function(const Knot& knot) {
  return knot.members().size() == 1 && knot.group().group.recursive;
}

}  // namespace

std::string form_name(const Statements& member, const Options& options) {
  bool has_marks = false;
  core::for_each_node(member.member().form.term, [&](const core::TermPtr& node) {
    has_marks = has_marks || (node->global && node->global->kind == core::Global::Kind::Combinator);
  });
  const bool is_body = !has_marks && member.member().body == running_body(member, options);
  return is_body ? member.name() + "F" : internal_name(member.definition(), "form");
}

Term group_function(const Knot& knot) {
  return knot.use(is_own_function(knot) ? knot.members().front().name() + "F" : knot.name("next"));
}

Term group_type(const Knot& knot) {
  return knot.members().size() > 1 ? knot.use(knot.name("type")) : knot.type(0);
}

bool is_bundled(const Knot& knot) {
  constexpr std::size_t kMostSeparateCandidates = 8;
  return knot.members().size() > kMostSeparateCandidates;
}

void add_generating_functions(const Knot& knot, const Options& options, Interface& interface) {
  Sentences stated;
  Sentences defined;
  Terms opened;
  for (std::size_t i = 0; i < knot.members().size(); ++i) {
    const Statements& member = knot.members()[i];
    const std::string function = member.name() + "F";
    stated.push_back(function_of_members(knot, i, function, member.body()));
    defined.push_back(function_of_members(knot, i, function, running_body(member, options)));
    opened.push_back(name(function));
    const std::string form = form_name(member, options);
    if (form == function) continue;
    defined.push_back(function_of_members(knot, i, form, member.member().form.term));
    opened.push_back(name(form));
  }
  interface.signature(in_section(knot, stated));
  interface.impl(in_section(knot, defined));
  define_type(knot, interface);
  if (!is_own_function(knot)) {
    const Term self = name("self'all");
    const Term all = knot.tuple([&](std::size_t i) {
      return knot.generating(i, [&](std::size_t callee) { return knot.project(callee, self); });
    });
    interface.impl(
        define("Local Definition",
               {knot.name("next"), binders(knot.shared_params(), binder(self, group_type(knot))),
                group_type(knot), all}));
    opened.push_back(name(knot.name("next")));
  }
  // Conversion is to open these first, and never the definitions that the bodies call.
  interface.impl(command("Local Strategy expand", {bracketed("[", "", "]", opened)}));
}

}  // namespace cocogen::rocq
