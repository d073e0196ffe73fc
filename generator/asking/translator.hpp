#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "asking/catalogue.hpp"
#include "asking/places.hpp"
#include "asking/term.hpp"
#include "core/program.hpp"
#include "spec/spec.hpp"

namespace cocogen::asking {

struct Translation;

// Turns the explicit terms of one declaration into terms of the core.
class Translator {
 public:
  Translator(Translation& translation, Places places)
      : translation_(translation), places_(std::move(places)), here_(places_.whole()) {}

  // These two declare a variable, for all the terms that follow.
  core::Binding binding(const VariablePtr& variable, const std::string& name);
  core::Binding binding(const VariablePtr& variable, const spec::Entry& written);
  // From now on a section's variable is this one.
  void close_over(const Global* global, const core::Binding& binding);
  void identify(const VariablePtr& variable, const core::Variable& with);

  // A term with its codata followed: methods are resolved, wrappers unfolded and helpers declared.
  core::TermPtr term(const TermPtr& term);
  // The same for a term that the user has written elsewhere.
  core::TermPtr term_at(const TermPtr& term, const Located& text);
  // A term in which nothing is followed.
  core::TermPtr as_written(const TermPtr& term);
  // The same for a type, with its aliases unfolded where they hide codata.
  core::TermPtr type(const TermPtr& type);
  // A term with every global a host constant.
  core::TermPtr plain(const TermPtr& term);

  // Whether the results convert to the user's text, which has so many views of stand-ins. They do
  // not if a match on one lacks its view, or if they are equal only by cases.
  [[nodiscard]] bool keeps_text(std::size_t views) const { return converts_ && views == views_; }

 private:
  friend class MatchTranslator;
  enum class Mode { Following, Static, Plain };

  core::TermPtr in_mode(Mode mode, const TermPtr& term);
  core::TypePtr skeleton(const TermPtr& type);
  core::TypePtr skeleton_of(const TermPtr& term);
  core::TermPtr variable(const VariablePtr& variable);
  core::Binder binder(const VariablePtr& variable);
  core::TermPtr abstraction(const TermPtr& term, const Binding& binding);
  core::TermPtr recursion(const TermPtr& term, const Recursion& recursion);

  core::TermPtr application(const TermPtr& term);
  core::TermPtr global_call(const TermPtr& term, const Global& head);
  core::TermPtr known_call(const TermPtr& term, const Global& head, const Role& role);
  core::TermPtr wrapper_call(const TermPtr& term, const Role& role);
  bool is_functor_map(const TermPtr& term, const Global& head);
  core::TermPtr host_call(const TermPtr& term, const Global& head);
  core::TermPtr call(const TermPtr& term, core::Global head, const std::vector<bool>& is_parameter);
  core::TermPtr eta_expanded(const TermPtr& term, std::size_t arity);

  Translation& translation_;
  Places places_;
  Span here_;  // The innermost text that is known to hold the term at hand.
  Mode mode_ = Mode::Following;
  std::map<VariablePtr, core::Variable> variables_;
  std::map<const Global*, core::TermPtr> closed_over_;
  bool converts_ = true;
  std::size_t views_ = 0;
};

}  // namespace cocogen::asking
