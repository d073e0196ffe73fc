#include "rocq/laws/entries.hpp"

#include "gallina/library.hpp"

namespace cocogen::rocq::laws {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// Balanced, so that a long list does not nest deeply.
Term all_between(Terms::const_iterator begin, Terms::const_iterator end) {
  const auto middle = begin + (end - begin) / 2;
  return middle == begin ? *begin
                         : init_logic("conj")(all_between(begin, middle), all_between(middle, end));
}

}  // namespace

Term init_logic(const std::string& member) {
  return gallina::name("Init.Logic." + member);
}

Term lemma(const std::string& name) {
  return explicitly(gallina::name(name));
}

Term optional_lemma(const Names& names, const std::string& name) {
  return names.is_generated(name) ? lemma(name) : init_logic("I");
}

Term all_of(const Terms& lemmas) {
  return lemmas.empty() ? init_logic("I") : all_between(lemmas.begin(), lemmas.end());
}

Term rules(const Terms& lemmas) {
  constexpr std::size_t kMostUnboxed = 16;
  if (lemmas.size() <= kMostUnboxed) return all_of(lemmas);
  return all_of(each_of(lemmas, [](const Term& each) { return kDerive["boxed"](each); }));
}

std::string declaring(const std::string& keyword, bool is_polymorphic) {
  return (is_polymorphic ? "#[universes(polymorphic)] " : "") + keyword;
}

Sentence declare(const Entry& entry) {
  const Term value = entry.existing ? by_tactic(run(kRegistry["existing"], entry.role))
                                    : kRegistry["Entry"](lemma(entry.name), entry.role);
  return define(declaring("Canonical", entry.is_polymorphic),
                {.name = entry.name + "'entry", .value = value});
}

Sentence rewrite_hint(const Terms& equations) {
  if (equations.empty()) return {};
  return command("#[export] Hint Rewrite", terms(equations, token(":"), name("cocogen")));
}

}  // namespace cocogen::rocq::laws
