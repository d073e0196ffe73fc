#pragma once

#include <unordered_map>

#include "core/program.hpp"
#include "typing/program.hpp"

namespace cocogen::lowering {

// What the declarations and the variables of the typed specs have become.
struct Counterparts {
  std::unordered_map<const typing::Codata*, const core::Codata*> types;
  std::unordered_map<const typing::Definition*, const core::Definition*> definitions;
  std::unordered_map<const core::Standard*, const core::Standard*> parametric;
  std::unordered_map<typing::VariableId, core::Variable> variables;
};

// Turns the typed terms that one table of facts describes into core terms.
class TermLowering {
 public:
  TermLowering(const typing::Module& module, const typing::Facts& facts, Counterparts& known)
      : module_(module), facts_(facts), known_(known) {}

  // Null for null. `reserved` is the variable that a name such as `level` stands for.
  core::TermPtr term(const syntax::TermPtr& written, const core::Variable& reserved = {});
  core::TypePtr type(const core::TypePtr& named);
  core::Binding binding(const typing::Binding& written);

 private:
  [[nodiscard]] const typing::Fact& fact(const syntax::Term& written) const;
  core::Variable variable(typing::VariableId id, const std::string& name);
  core::Global global(const std::string& name, const typing::Reference& reference);
  core::Binder binder(const syntax::Binder& written);
  core::TermPtr lower(const syntax::TermPtr& written);
  core::TermPtr name(const syntax::Term& written, std::size_t arguments);
  void add_call(const syntax::Term& written, core::Term& term);
  void add_operator(const syntax::Term& written, core::Term& term);
  void add_cases(const syntax::Term& written, core::Term& term);

  const typing::Module& module_;
  const typing::Facts& facts_;
  Counterparts& known_;
  core::Variable reserved_;
  std::unordered_map<core::TypePtr, core::TypePtr> types_;
};

}  // namespace cocogen::lowering
