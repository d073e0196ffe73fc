#include "rocq/prelude.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "source/tokens.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::rocq {
namespace {

// The standard libraries that are known to define none of the names.
bool is_harmless(const Located& library) {
  static const std::set<std::string_view> kHarmless = {"Arith",  "Bool",     "Lia",     "List",
                                                       "NArith", "PeanoNat", "Streams", "ZArith"};
  return (library.value.starts_with("Coq.") || library.value.starts_with("Stdlib.")) &&
         kHarmless.contains(syntax::unqualified(library.value));
}

// None has an underscore, so none can be the name of a generated lemma.
class Visible {
 public:
  std::set<std::string_view> names = {
      "Datatypes.nat", "Datatypes.O",   "Datatypes.S",   "Datatypes.unit",
      "Datatypes.tt",  "Datatypes.inl", "Datatypes.inr", "Datatypes.fst",
      "Datatypes.snd", "Logic.True",    "Logic.False",   "Logic.I",
      "Logic.conj",    "Logic.eq",      "Init.Logic.I",  "Init.Logic.conj"};

  void hide_in(const core::Module& module) {
    if (!std::ranges::all_of(module.libraries, is_harmless)) names.clear();
    hide_in(module.preamble);
    hide_in(module.postamble);
    for (const core::TermPtr& check : module.checks) hide_in(check);
    for (const core::Codata& type : module.types) {
      hide(type.name);
      hide_in(type.params);
      hide_in(type.indices);
      hide_in(type.equality);
      for (const core::Constructor& constructor : type.constructors) {
        hide(constructor.name);
        hide_in(constructor.fields);
        hide_in(constructor.builds);
      }
    }
    for (const core::Definition& each : module.definitions) {
      hide(each.name);
      for (const auto* bindings : {&each.params, &each.args, &each.hypotheses}) hide_in(*bindings);
      hide_in(each.lemmas);
      hide_in(each.body);
      for (const core::TermPtr& term : core::terms_outside_body(each)) hide_in(term);
    }
  }

 private:
  void hide(std::string_view bound) {
    std::erase_if(names, [&](std::string_view full) { return syntax::unqualified(full) == bound; });
  }

  void hide_in(const core::TermPtr& term) {
    if (!term) return;
    if (term->variable.id != 0) hide(term->variable.name);
    const auto inside = [&](const core::TermPtr& part) { hide_in(part); };
    core::for_each_pattern(*term, inside);
    core::for_each_part(*term, inside);
  }

  void hide_in(const std::vector<core::Binding>& bindings) {
    for (const core::Binding& each : bindings) {
      hide(each.name());
      hide_in(each.term);
    }
  }

  // Sentences may define any name that they mention, and any at all if they open a module.
  void hide_in(const std::optional<Located>& sentences) {
    if (!sentences) return;
    const std::string& text = sentences->value;
    for (auto word = source::next_token(text, 0); word;
         word = source::next_token(text, word->end())) {
      hide(word->text);
      const bool opens = word->text == "Import" || word->text == "Export" ||
                         word->text == "Include" || word->text == "Load";
      if (opens && !std::string_view(text).substr(word->end()).starts_with(kListNotations)) {
        names.clear();
      }
    }
  }

  static constexpr std::string_view kListNotations = " ListNotations.";
};

}  // namespace

std::set<std::string_view> visible_prelude(const core::Module& module) {
  Visible visible;
  std::set<const core::Module*> seen;
  for (std::vector<const core::Module*> pending = {&module}; !pending.empty();) {
    const core::Module& each = *pending.back();
    pending.pop_back();
    if (!seen.insert(&each).second) continue;
    visible.hide_in(each);
    pending.insert(pending.end(), each.imports.begin(), each.imports.end());
  }
  return visible.names;
}

}  // namespace cocogen::rocq
