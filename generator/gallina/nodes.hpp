#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "gallina/sentence.hpp"

// What the trees are made of. Only this folder needs to know.
namespace cocogen::gallina {
namespace node {

template <class Tree>
struct Marked {
  Tree inner;
  Span span;
};

struct Name {
  std::string text;
  std::string_view library_file = {};
  bool is_explicit = false;
};
struct Verbatim {
  Located text;
};
struct Application {
  Term head;
  Terms arguments;
};
struct Operation {
  std::vector<std::string> symbols;  // One between each two operands, or one before the only one.
  Terms operands;
  int level = 0;
  Operator::Groups groups = Operator::Groups::Neither;
};
struct Quantified {
  std::string_view keyword;
  Binders bound;
  Term body;
};
struct Let {
  Binder bound;
  Term value;
  Term body;
};
struct If {
  Term condition;
  Term yes;
  Term no;
};
struct Match {
  std::vector<Subject> subjects;
  std::vector<Row> rows;
  Term returns;
};
struct Fixpoint {
  std::string_view keyword;
  std::vector<Clause> functions;
  std::string chosen;
};
struct Bracketed {
  std::string open;
  std::string separator;
  std::string close;
  Terms items;
  int last_level = kArrow;  // The other items are at the level of an arrow.
};
struct Scoped {
  Term inner;
  std::string key;
};
struct Assignment {
  std::string field;
  Term value;
};
struct ByTactic {
  Tactic tactic;
};

struct Call {
  Terms words;
};
struct Sequence {
  Tactics tactics;
};
// `keyword [ a | b ]`
struct Branches {
  std::string_view keyword;
  Tactics tactics;
};
struct OrElse {
  Tactics choices;
};
// `keyword (tactic)`
struct Tactical {
  std::string keyword;
  Tactic tactic;
};
struct TacticLet {
  std::string name;
  Term value;
  Tactic body;
};
struct ByGoal {
  std::vector<GoalRow> rows;
};

struct Definition {
  std::string command;
  std::vector<Clause> clauses;
  std::optional<Sentences> script = {};
};
struct Step {
  Tactic tactic;
};
struct Focused {
  Sentences script;
};
struct Inductive {
  std::string command;
  std::vector<InductiveType> types;
};
struct Abbreviation {
  std::string command;
  std::string name;
  Terms parameters;
  Term term;
};
struct TacticDefinition {
  std::string name;
  Terms parameters;
  Tactic body;
};
struct Command {
  std::string keywords;
  Terms words;
  Binders bound = {};
};
struct Block {
  std::string opening;  // Empty if the sentences are only listed.
  std::string name;
  Sentences body;
};
struct Comment {
  std::string text;
  bool is_doc = false;
};

}  // namespace node

struct TermNode {
  std::variant<node::Marked<Term>, node::Name, node::Verbatim, node::Application, node::Operation,
               node::Quantified, node::Let, node::If, node::Match, node::Fixpoint, node::Bracketed,
               node::Scoped, node::Assignment, node::ByTactic>
      is;
};

struct TacticNode {
  std::variant<node::Marked<Tactic>, node::Call, node::Sequence, node::Branches, node::OrElse,
               node::Tactical, node::TacticLet, node::ByGoal>
      is;
};

struct SentenceNode {
  std::variant<node::Marked<Sentence>, node::Verbatim, node::Definition, node::Step, node::Focused,
               node::Inductive, node::Abbreviation, node::TacticDefinition, node::Command,
               node::Block, node::Comment>
      is;
};

// The tree's node, below any marks, if it is a `Node`.
template <class Node, class Tree>
const Node* as(const Tree& tree) {
  const auto& variant = tree.node().is;
  const auto* const marked = std::get_if<node::Marked<Tree>>(&variant);
  return marked != nullptr ? as<Node>(marked->inner) : std::get_if<Node>(&variant);
}

}  // namespace cocogen::gallina
