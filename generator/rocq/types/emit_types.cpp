#include "rocq/types/emit_types.hpp"

#include <algorithm>

#include "core/nesting.hpp"
#include "rocq/types/declared.hpp"
#include "rocq/types/encoding.hpp"
#include "rocq/types/existing.hpp"
#include "rocq/types/formers.hpp"
#include "rocq/types/layers.hpp"
#include "rocq/types/views.hpp"
#include "rocq/written.hpp"
#include "source/tokens.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// The words in the strings of the preambles, since a notation can make any of those a keyword.
void collect_keywords(const core::Module& module, std::set<const core::Module*>& seen,
                      std::set<std::string>& keywords) {
  if (!seen.insert(&module).second) return;
  for (const core::Module* const imported : module.imports) {
    collect_keywords(*imported, seen, keywords);
  }
  for (const std::optional<Located>* const text : {&module.preamble, &module.postamble}) {
    if (!text->has_value()) continue;
    const std::string& sentences = (*text)->value;
    for (auto token = source::next_token(sentences, 0); token;
         token = source::next_token(sentences, token->end())) {
      if (token->kind != source::Token::Kind::String) continue;
      const std::string_view notation = token->text;
      for (std::size_t open = notation.find('\''); open != std::string_view::npos;) {
        const std::size_t end = notation.find_first_of(" \"", open);
        if (end > open + 2) keywords.emplace(notation.substr(open + 1, end - open - 2));
        open = notation.find('\'', end);
      }
    }
  }
}

// Whether a field mentions something that the same module declares in its module type, before
// which it is not in scope.
bool needs_module(const core::Codata& type) {
  bool found = false;
  const auto visit = [&](const core::TermPtr& node) {
    if (found || !node->global) return;
    const core::Definition* const definition = node->global->definition;
    const core::Codata* const used = node->global->codata;
    if (definition != nullptr) found = definition->module == type.module && !definition->existing;
    if (used == nullptr || used == &type || used->module != type.module || used->existing) return;
    found = !used->inductive || needs_module(*used);
  };
  for (const core::Constructor& constructor : type.constructors) {
    for (const core::Binding& field : constructor.fields) core::for_each_node(field.shown(), visit);
  }
  return found;
}

// Extraction inlines a constructor only under its name in the implementation, not through the
// module's alias.
Sentences constructor_aliases(const core::TypeGroup& group) {
  Sentences aliases;
  for (const core::Codata* const type : group.members) {
    for (const core::Constructor& constructor : type->constructors) {
      const Term original = name(type->module->name + "Impl." + constructor.name);
      aliases.push_back(command("Notation", {name(constructor.name), token(":="), original}));
    }
  }
  return aliases;
}

// The user's relation, with holes for any params that it mentions.
Term named_equality(const core::Codata& type) {
  core::Substitution unknown;
  for (const auto* const bindings : {&type.params, &type.indices}) {
    for (const core::Binding& each : *bindings) unknown[each.variable.id] = core::make_hole();
  }
  return written(core::substitute(type.equality, unknown));
}

}  // namespace

Sections emit_types(const core::TypeGroup& group) {
  const core::Codata& first = *group.members.front();
  std::set<const core::Module*> seen;
  std::set<std::string> keywords;
  if (first.module != nullptr) collect_keywords(*first.module, seen, keywords);
  const types::Group named(group, std::move(keywords));
  types::Output out(first.existing);
  if (first.inductive) {
    types::emit_layer(named, out);
    if (!needs_module(first)) return {.before = out.implementation()};
    return {.signature = out.implementation(), .impl = out.implementation()};
  }
  out.blame(first.span);
  for (const core::Codata* const former : core::formers_introduced(group))
    types::emit_former(*former, out);
  types::emit_views(named, out);
  types::emit_encoding(named, out);
  if (first.existing) {
    types::emit_existing(named, out);
    types::emit_equality(named, out);
    return {.before = out.implementation()};
  }
  types::emit_declared(named, out);
  types::emit_principles(named, out);
  return {.signature = out.signature(),
          .impl = out.implementation(),
          .after = constructor_aliases(group)};
}

Tactic split_tactic(const core::Codata& type, const Term& hypothesis, const Term& left,
                    const Term& right) {
  const Term related_views = name(type.name + "_view_split")(hypothesis);
  if (!type.existing) return run(chp::kSplit["on_views"], related_views);
  const Term heads = name(type.name + "'heads");
  return run(types::kHost["split_values"], related_views, name(type.name + "'rebuilt"), heads(left),
             heads(right));
}

Term equality_of(const core::Codata& type) {
  if (!type.existing || type.extensionality) return logic("eq");
  std::string relation = type.name + "_bisim";
  if (type.equality) {
    const core::Term& given = *type.equality;
    relation = given.verbatim ? given.verbatim->value : given.global ? given.global->name : "";
    if (relation.empty() || relation.find_first_of(" (@") != std::string::npos) {
      return named_equality(type);
    }
  }
  // Rocq does not insert every kind of implicit argument into a name that stands alone.
  const std::size_t hidden = type.params.size() + type.indices.size();
  return hidden == 0 ? name(relation) : explicitly(name(relation))(holes(hidden));
}

Term equation(const core::Codata& type, const Term& left, const Term& right) {
  if (!type.existing || type.extensionality) return equals(left, right);
  return (type.equality ? named_equality(type) : name(type.name + "_bisim"))(left, right);
}

}  // namespace cocogen::rocq
