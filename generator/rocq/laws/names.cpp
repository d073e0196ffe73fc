#include "rocq/laws/names.hpp"

#include "source/tokens.hpp"

namespace cocogen::rocq::laws {
namespace {

// No equation is in scope in these sentences, so any word of theirs is the user's own.
void add_words(const std::optional<Located>& text, std::set<std::string>& words) {
  if (!text) return;
  for (auto token = source::next_token(text->value, 0); token;
       token = source::next_token(text->value, token->end())) {
    if (token->kind == source::Token::Kind::Word) words.emplace(token->text);
  }
}

// The host constants that a term names come from the user's libraries.
void add_globals(const core::TermPtr& term, std::set<std::string>& words) {
  core::for_each_node(term, [&](const core::TermPtr& node) {
    if (node->global && node->global->kind == core::Global::Kind::Host) {
      words.insert(node->global->name);
    }
  });
}

void add_module(const core::Module& module, std::set<const core::Module*>& seen,
                std::set<std::string>& words) {
  if (!seen.insert(&module).second) return;
  for (const core::Module* const imported : module.imports) add_module(*imported, seen, words);
  for (const core::Codata& type : module.types) {
    words.insert(type.name);
    for (const core::Constructor& constructor : type.constructors) {
      words.insert(constructor.name);
      for (const core::Binding& field : constructor.fields) words.insert(field.name());
    }
  }
  for (const core::Definition& definition : module.definitions) {
    words.insert(definition.name);
    if (definition.body) add_globals(definition.body, words);
    add_words(definition.lemmas, words);
  }
  add_words(module.preamble, words);
}

}  // namespace

bool Names::is_users(const core::Module& module, const std::string& name) {
  const auto [known, is_new] = words_.try_emplace(&module);
  if (is_new) {
    std::set<const core::Module*> seen;
    add_module(module, seen, known->second);
  }
  return known->second.contains(name) || (&module == &module_ && defined_.contains(name));
}

std::string Names::claim(const std::string& first, const std::string& second) {
  std::string name = first + "_" + second;
  if (is_generated(name) || claimed_.contains(name) || is_users(module_, name))
    name = first + "'on_" + second;
  while (!claimed_.insert(name).second) name += "'";
  return name;
}

std::string Names::field_equation(const core::Codata& type, const core::Binding& field) {
  const std::string& constructor = type.constructors.front().name;
  const std::string usual = field.name() + "_" + constructor;
  const bool gives_way = type.existing && is_users(*type.module, usual);
  return gives_way ? field.name() + "'on_" + constructor : usual;
}

}  // namespace cocogen::rocq::laws
