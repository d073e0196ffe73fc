#include "rocq/generating.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "gallina/printer.hpp"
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

// Whether the scope that the term is read in could matter to it.
bool has_notation(const core::TermPtr& term) {
  bool found = false;
  core::for_each_node(term, [&](const core::TermPtr& node) {
    found = found || (node->notation != core::Notation::Plain && !node->is_hole()) ||
            node->is(core::Kind::List) || node->is(core::Kind::Match) ||
            (node->global && node->global->stands_for);
  });
  return found;
}

// Whether a call of a member would be read otherwise if the member were a bound variable, which has
// no scopes for its arguments.
bool needs_scopes(const Knot& knot, const core::TermPtr& body) {
  bool found = false;
  core::for_each_node(body, [&](const core::TermPtr& node) {
    const bool is_call = node->is(core::Kind::Apply) && node->parts.front()->global &&
                         knot.group().positions.contains(node->parts.front()->global->definition);
    found = found || node->verbatim || (is_call && has_notation(node));
  });
  return found;
}

// A body, under a name of its own, as a function of the members that it calls.
struct Function {
  std::size_t member;
  std::string name;
  core::TermPtr body;
};

Sentence define_function(const Knot& knot, const Function& function, bool in_section) {
  const Statements& member = knot.members()[function.member];
  Binders given = knot.shared_params();
  for (const std::size_t callee : knot.callees(function.member)) {
    given.push_back(binder(name(knot.members()[callee].name()), knot.type(callee)));
  }
  const bool is_public = function.name == member.name() + "F";
  std::string command = is_public ? "Definition" : "Local Definition";
  if (in_section) {
    // `using` keeps these variables, and no others, as arguments after the section.
    std::string used;
    for (const Term& each : names_of(given)) used += " " + to_string(each);
    command = std::string("#[") + (is_public ? "" : "local, ") + "using=\"" +
              (used.empty() ? "()" : used.substr(1)) + "\"] Definition";
    given.clear();
  }
  return define(command, {.name = function.name,
                          .binders = binders(given, implicit(knot.own_params(function.member)),
                                             member.args()),
                          .type = member.result_type(),
                          .value = with_variables(function.body, knot),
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

Sentence define_functions(const Knot& knot, const std::vector<Function>& functions) {
  const bool has_section = std::ranges::any_of(functions, [&](const Function& each) {
    const core::Definition& own = knot.members()[each.member].definition();
    return !knot.own_params(each.member).empty() ||
           std::ranges::any_of(own.args, &core::Binding::implicit) || needs_scopes(knot, each.body);
  });
  const Sentences all = each_of(
      functions, [&](const Function& each) { return define_function(knot, each, has_section); });
  return has_section ? in_section(knot, all) : together(all);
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
  return knot.use(is_lone(knot) ? knot.members().front().name() + "F" : knot.name("next"));
}

Term group_type(const Knot& knot) {
  return knot.members().size() > 1 ? knot.use(knot.name("type")) : knot.type(0);
}

bool is_lone(const Knot& knot) {
  return knot.members().size() == 1 && knot.group().group.recursive;
}

bool is_bundled(const Knot& knot) {
  constexpr std::size_t kMostSeparateCandidates = 8;
  return knot.members().size() > kMostSeparateCandidates;
}

void add_generating_functions(const Knot& knot, const Options& options, Interface& interface) {
  std::vector<Function> stated;
  std::vector<Function> defined;
  Terms opened;
  for (std::size_t i = 0; i < knot.members().size(); ++i) {
    const Statements& member = knot.members()[i];
    const std::string function = member.name() + "F";
    stated.push_back({i, function, member.body()});
    defined.push_back({i, function, running_body(member, options)});
    opened.push_back(name(function));
    const std::string form = form_name(member, options);
    if (form == function) continue;
    defined.push_back({i, form, member.member().form.term});
    opened.push_back(name(form));
  }
  interface.signature(define_functions(knot, stated));
  interface.impl(define_functions(knot, defined));
  define_type(knot, interface);
  if (!is_lone(knot)) {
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
