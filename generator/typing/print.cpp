#include "typing/print.hpp"

#include "syntax/printer.hpp"
#include "typing/patterns.hpp"

namespace cocogen::typing {
namespace {

syntax::PrintHooks hooks(const Facts& facts, const Override& replace) {
  const auto view = [&facts](const syntax::Term& match, std::size_t column) -> std::string {
    for (const syntax::Row& row : match.rows) {
      if (const Codata* const type = viewed_type(*row.patterns[column], facts)) {
        return type->name + "_view";
      }
    }
    return "";
  };
  const auto pattern_name = [&facts](const syntax::Term& name) {
    return viewed_type(name, facts) != nullptr ? name.text + "_view" : name.text;
  };
  return {replace, view, pattern_name};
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
