#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "combinators/decompose.hpp"

namespace cocogen::combinators {

// The state of one decomposition. Its parts are in decompose_*.cpp.
class Decomposer {
 public:
  Decomposer(Terms& terms, const Members& members, Wholes& wholes);
  Form run();

 private:
  // Data that is read from codata, and is to be bound around the node that uses it.
  struct Reading {
    std::string name;
    NodePtr value;
  };
  using Readings = std::vector<Reading>;
  using Replacements = std::unordered_map<const syntax::Term*, Code>;

  // What the head of an application is, if the engine knows how much it reads.
  struct Callee {
    Call call;
    std::size_t skipped = 0;  // Arguments given for implicit ones, after `@`.
    std::vector<Shape> arguments = {};
  };

  // decompose.cpp: one rule for each kind of term.
  NodePtr build(const TermPtr& term, const Shape& shape);
  NodePtr by_structure(const TermPtr& term, const Shape& shape);
  NodePtr use(const TermPtr& term, const LocalPtr& local, const Shape& shape);
  NodePtr transparent(const TermPtr& term, const Shape& shape);
  NodePtr tuple(const TermPtr& term, const std::vector<TermPtr>& parts, const Shape& shape);
  NodePtr elements(const TermPtr& term, const Shape& shape);
  NodePtr lambda(const TermPtr& term, const Shape& shape);
  NodePtr let(const TermPtr& term, const Shape& shape, bool rename);
  [[nodiscard]] Code let_code(const char* name, const syntax::Binder& binder, const Code& variable,
                              const Code& value, const Code& body) const;
  [[nodiscard]] Code function_code(const syntax::Binder& binder, const Code& body) const;
  [[nodiscard]] bool binds_closure(const syntax::Term& let) const;
  [[nodiscard]] bool varies(const syntax::Term& term) const;
  [[nodiscard]] bool varies_as_codata(const syntax::Term& term) const;
  [[nodiscard]] Shape natural_shape(const syntax::Term& term) const;
  [[nodiscard]] LocalPtr local_named(const syntax::Term& term) const;
  [[nodiscard]] TermPtr closure_named(const syntax::Term& term) const;
  LocalPtr new_local(Shape shape, const Source& source);
  void bind(const syntax::Term& name, const LocalPtr& local);
  [[nodiscard]] Code print(const TermPtr& term, const Replacements& replacements = {}) const;
  [[nodiscard]] std::optional<Code> substitute(const syntax::Term& term) const;

  // decompose_data.cpp: terms that must be equal in the two environments.
  NodePtr as_data(const TermPtr& term, const Shape& shape);
  Code hoist(const TermPtr& term, Readings& readings);
  Code hoist_read(const TermPtr& term, Readings& readings);
  [[nodiscard]] bool is_read(const TermPtr& term) const;
  [[nodiscard]] bool observes(const TermPtr& term) const;
  [[nodiscard]] bool traps(const TermPtr& term) const;
  [[nodiscard]] std::set<VariableId> read_variables(const TermPtr& term) const;
  static NodePtr around(const Readings& readings, NodePtr body);

  // decompose_call.cpp: applications.
  NodePtr application(const TermPtr& term, const Shape& shape);
  [[nodiscard]] std::optional<Callee> callee(const syntax::Term& head) const;
  [[nodiscard]] bool has_varying_premise(const Callee& callee, const Application& parts) const;
  NodePtr known_call(const TermPtr& term, Callee callee, const Shape& shape);
  Witness witness(const TermPtr& function, const Signature& signature, Code& code);
  NodePtr applied_to_data(const TermPtr& term, const Shape& shape);
  NodePtr projection(const TermPtr& term, Side side, const Shape& shape);
  NodePtr builtin(const TermPtr& term, const typing::Standard& function, const Shape& shape);
  Code over_parameters(TermPtr function, const std::vector<LocalPtr>& parameters,
                       const Shape& result, NodePtr& body);

  // decompose_match.cpp: case analysis.
  NodePtr cases(const TermPtr& term, const Shape& shape);
  [[nodiscard]] bool is_subject(const syntax::Term& match, std::size_t column) const;
  void inspect(const TermPtr& pattern, Position& position);
  void open(Position& position);
  void bind_pattern(const TermPtr& pattern, const Position& position);

  Terms& terms_;
  const typing::Definition& definition_;
  const Members& members_;
  Wholes& wholes_;
  Form form_;
  std::unordered_map<VariableId, LocalPtr> locals_;
  std::unordered_map<VariableId, TermPtr> closures_;  // Local functions on codata, inlined.
  std::unordered_map<VariableId, std::string> renamed_;
  std::set<const Local*> taken_apart_;
  mutable std::unordered_map<const syntax::Term*, bool> trapping_;  // Until `locals_` changes.
  std::size_t names_ = 0;
};

NodePtr make_node(Node node);
Code combinator(const char* name, const std::vector<Code>& arguments);

}  // namespace cocogen::combinators
