#include "gallina/sentence.hpp"

#include <utility>

#include "gallina/nodes.hpp"

namespace cocogen::gallina {
namespace {

template <class Node>
Sentence make(Node node) {
  return Sentence(SentenceNode{std::move(node)});
}

void add_declared(const Sentence& sentence, const Span& around, std::vector<Declared>& names) {
  if (sentence.empty()) return;
  const auto add = [&](const Clause& clause) {
    names.push_back({clause.name, clause.span.file ? clause.span : around});
  };
  const auto& variant = sentence.node().is;
  if (const auto* const marked = std::get_if<node::Marked<Sentence>>(&variant)) {
    add_declared(marked->inner, marked->span, names);
  } else if (const auto* const nested = std::get_if<node::Block>(&variant)) {
    for (const Sentence& inner : nested->body) add_declared(inner, around, names);
  } else if (const auto* const definition = std::get_if<node::Definition>(&variant)) {
    for (const Clause& clause : definition->clauses) add(clause);
  } else if (const auto* const notation = std::get_if<node::Abbreviation>(&variant)) {
    add({notation->name});
  } else if (const auto* const group = std::get_if<node::Inductive>(&variant)) {
    for (const InductiveType& type : group->types) {
      add(type.header);
      for (const Clause& constructor : type.constructors) add(constructor);
      if (group->command != "Inductive") continue;
      // Rocq declares these schemes itself.
      for (const char* const scheme : {"_ind", "_rec", "_rect", "_sind"}) {
        add({.name = type.header.name + scheme, .span = type.header.span});
      }
    }
  }
}

}  // namespace

Sentence::Sentence(SentenceNode node)
    : node_(std::make_shared<const SentenceNode>(std::move(node))) {}

Sentence Sentence::at(const Span& span) const {
  return empty() || !span.file ? *this : make(node::Marked<Sentence>{*this, span});
}

Sentence define(std::string command, Clause clause) {
  return define_together(std::move(command), {std::move(clause)});
}

Sentence define_together(std::string command, std::vector<Clause> clauses) {
  return make(node::Definition{std::move(command), std::move(clauses)});
}

Sentence parameter(std::string name, const Term& type) {
  return define("Parameter", {std::move(name), {}, type});
}

Sentence prove(std::string command, Clause statement, Sentences script) {
  return prove_together(std::move(command), {std::move(statement)}, std::move(script));
}

Sentence prove_together(std::string command, std::vector<Clause> statements, Sentences script) {
  std::erase_if(script, [](const Sentence& each) { return each.empty(); });
  return make(node::Definition{std::move(command), std::move(statements), std::move(script)});
}

Sentence next_obligation(Sentences script) {
  return prove_together("Next Obligation", {}, std::move(script));
}

Sentence step(const Tactic& tactic) {
  return tactic.empty() ? Sentence() : make(node::Step{tactic});
}

Sentence focused(Sentences script) {
  return make(node::Focused{std::move(script)});
}

Sentence inductive(std::string command, std::vector<InductiveType> types) {
  return make(node::Inductive{std::move(command), std::move(types)});
}

Sentence abbreviation(std::string command, std::string name, Terms parameters, const Term& term) {
  return make(node::Abbreviation{std::move(command), std::move(name), std::move(parameters), term});
}

Sentence define_tactic(std::string name, Terms parameters, const Tactic& body) {
  return make(node::TacticDefinition{std::move(name), std::move(parameters), body});
}

Sentence command(std::string keywords, Terms words) {
  return make(node::Command{std::move(keywords), std::move(words)});
}

Sentence context(Binders variables) {
  return make(node::Command{"Context", {}, std::move(variables)});
}

Sentence block(std::string opening, std::string name, Sentences body) {
  return make(node::Block{std::move(opening), std::move(name), std::move(body)});
}

Sentence together(Sentences body) {
  std::erase_if(body, [](const Sentence& each) { return each.empty(); });
  return body.empty() ? Sentence() : block("", "", std::move(body));
}

Sentence comment(std::string text) {
  return make(node::Comment{std::move(text)});
}

Sentence doc_comment(std::string text) {
  return make(node::Comment{std::move(text), true});
}

Sentence user_text(Located text) {
  return make(node::Verbatim{std::move(text)});
}

std::vector<Declared> declared_names(const Sentences& all) {
  std::vector<Declared> names;
  for (const Sentence& sentence : all) add_declared(sentence, {}, names);
  return names;
}

}  // namespace cocogen::gallina
