#include "rocq/laws/type_laws.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "rocq/laws/entries.hpp"

namespace cocogen::rocq::laws {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// `d_C`, which a declared type already has.
Sentence field_equation(const core::Codata& type, const core::Binding& field, Names& names) {
  const Terms params =
      each_of(type.params, [](const core::Binding& each) { return name(each.name()); });
  const Term constructor = lemma(type.constructors.front().name + "_productive")(params);
  return define(declaring("Definition", type.polymorphic),
                {.name = names.field_equation(type, field),
                 .binders = binders(implicit(binder(params))),
                 .value = by_tactic(run(kDerive["projection"], constructor,
                                        lemma(field.name() + "_productive")))});
}

}  // namespace

std::vector<std::size_t> destructors_of(const core::Codata& type) {
  std::vector<std::size_t> positions;
  if (type.inductive || type.constructors.size() != 1) return positions;
  const core::Constructor& only = type.constructors.front();
  if (only.applied && only.projections.empty()) return positions;
  for (std::size_t i = 0; i < only.fields.size(); ++i) {
    const auto is_mentioned = [&](const core::Binding& other) {
      return only.fields[i].term->mentions(other.variable.id);
    };
    if (std::ranges::none_of(only.fields, is_mentioned)) positions.push_back(i);
  }
  return positions;
}

Terms view_equations(const core::Codata& type) {
  if (type.existing) return {};
  return each_of(type.constructors, [&](const core::Constructor& each) {
    return lemma(type.name + "_view_" + each.name);
  });
}

LawSentences type_laws(const core::Codata& type, Names& names) {
  if (type.inductive) return {};
  Sentences laws;
  Sentences entries;
  const auto add_entry = [&](const std::string& key, const Term& role) {
    entries.push_back(declare({key, role, type.existing, type.polymorphic}));
  };
  for (const core::Constructor& each : type.constructors) {
    add_entry(each.name, kRegistry["Constructor"](lemma(each.name + "_productive")));
  }
  Terms fields;
  for (const std::size_t position : destructors_of(type)) {
    const core::Binding& field = type.constructors.front().fields[position];
    if (type.existing) laws.push_back(field_equation(type, field, names));
    fields.push_back(lemma(names.field_equation(type, field)));
    add_entry(field.name(),
              kRegistry["Destructor"](lemma(field.name() + "_productive"), fields.back()));
  }
  const Terms views = view_equations(type);
  if (!views.empty()) {
    add_entry(type.name + "_view", kRegistry["Destructor"](init_logic("I"), all_of(views)));
  }
  const auto own = [&](const char* suffix) { return lemma(type.name + suffix); };
  add_entry(
      type.name,
      kRegistry["Codata"](own("_layered"), own("_separates"), own("_view_upto"), own("_view_split"),
                          optional_lemma(names, type.name + "_case"), rules(fields)));
  return {sentences(together(sentences(laws, entries)).at(type.span)),
          sentences(rewrite_hint(terms(fields, views)))};
}

}  // namespace cocogen::rocq::laws
