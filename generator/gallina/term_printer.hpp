#pragma once

#include "gallina/layout.hpp"
#include "gallina/nodes.hpp"
#include "gallina/printer.hpp"

namespace cocogen::gallina {

// Writes terms and tactics, which hold each other, with the parentheses that they need.
class TermPrinter {
 public:
  TermPrinter(Layout& layout, LibraryFiles& used) : out_(layout), used_(used) {}

  // In parentheses if the term binds less tightly than `level`.
  void write(const Term& term, int level = kTop);
  void write(const Tactic& tactic);
  // These two put a space before each item.
  void write_arguments(const Terms& arguments);
  void write_binders(const Binders& bound);
  // `opening name binders : type := value`
  void write_clause(std::string_view opening, const Clause& clause);
  void write_chain(const std::vector<const node::Application*>& links);
  void write_verbatim(const Located& text);

 private:
  void write_binder(const Binder& bound, bool enclosed);
  void write_enclosed(const Tactic& tactic);

  void write_node(const node::Marked<Term>& marked);
  void write_node(const node::Name& name);
  void write_node(const node::Verbatim& verbatim);
  void write_node(const node::Application& application);
  void write_node(const node::Operation& operation);
  void write_node(const node::Quantified& quantified);
  void write_node(const node::Let& let);
  void write_node(const node::If& choice);
  void write_node(const node::Match& match);
  void write_node(const node::Fixpoint& fixpoint);
  void write_node(const node::Bracketed& bracketed);
  void write_node(const node::Scoped& scoped);
  void write_node(const node::Assignment& assignment);
  void write_node(const node::ByTactic& by_tactic);

  void write_node(const node::Marked<Tactic>& marked);
  void write_node(const node::Call& call);
  void write_node(const node::Sequence& sequence);
  void write_node(const node::Branches& branches);
  void write_node(const node::OrElse& or_else);
  void write_node(const node::Tactical& tactical);
  void write_node(const node::TacticLet& let);
  void write_node(const node::ByGoal& by_goal);

  Layout& out_;
  LibraryFiles& used_;
};

}  // namespace cocogen::gallina
