#include "typing/print.hpp"

#include "syntax/printer.hpp"
#include "syntax/tree.hpp"
#include "typing/patterns.hpp"

namespace cocogen::typing {
namespace {

const Codata* viewed_column(const syntax::Term& match, std::size_t column, const Facts& facts) {
  for (const syntax::Row& row : match.rows) {
    if (const Codata* const type = viewed_type(*row.patterns[column], facts)) return type;
  }
  return nullptr;
}

// The type of views has one more param for each type of the group.
TermPtr view_family(const TermPtr& written, const Codata& type) {
  std::vector<TermPtr> arguments(type.group.size(), syntax::make_hole(written->span));
  for (const TermPtr& argument : syntax::arguments_of(*written)) arguments.push_back(argument);
  return syntax::make_apply(syntax::make_name(type.name + "_view_type", written->span), arguments,
                            written->span);
}

syntax::PrintHooks hooks(const Facts& facts, const Override& replace) {
  const auto view = [&facts](const syntax::Term& match, std::size_t column) -> std::string {
    const Codata* const type = viewed_column(match, column, facts);
    return type != nullptr ? type->name + "_view" : "";
  };
  const auto family = [&facts](const syntax::Term& match, std::size_t column) {
    return view_family(match.annotations.in[column], *viewed_column(match, column, facts));
  };
  const auto pattern_name = [&facts](const syntax::Term& name) {
    return viewed_type(name, facts) != nullptr ? name.text + "_view" : name.text;
  };
  return {replace, view, pattern_name, family};
}

}  // namespace

Code print(const TermPtr& term, const Facts& facts, const Override& replace) {
  return syntax::print_term(term, hooks(facts, replace));
}

Code print_atom(const TermPtr& term, const Facts& facts, const Override& replace) {
  return syntax::print_argument(term, hooks(facts, replace));
}

Code print_pattern(const TermPtr& pattern, const Facts& facts) {
  return syntax::print_pattern_argument(pattern, hooks(facts, {}));
}

}  // namespace cocogen::typing
