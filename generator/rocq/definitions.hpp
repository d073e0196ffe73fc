#pragma once

#include "productivity/group.hpp"
#include "rocq/body.hpp"
#include "rocq/phrases.hpp"
#include "rocq/sections.hpp"

namespace cocogen::rocq {

// A group that is not recursive, or is structurally so.
Sections emit_plain(const productivity::GroupAnalysis& group, Extraction extraction);
// A group that is defined through the fixed point theorem.
Sections emit_ranked(const productivity::GroupAnalysis& group, Extraction extraction,
                     Diagnostics& diagnostics);

// Statements of the module type, each with what the implementation has for it.
class Interface {
 public:
  void define(const Phrases& phrases, const Code& type, const Code& implementation);
  void prove(const Code& name, const Code& statement, const Code& sentences);
  void declare_only(const Code& sentence) { signature_.push_back(sentence); }
  void internal(const Code& sentence) { impl_.push_back(sentence); }
  [[nodiscard]] Sections sections() const;

 private:
  std::vector<Code> signature_;
  std::vector<Code> impl_;
};

// `keyword f ... := body with g ... := body.`
Code native(const char* keyword, const std::vector<Phrases>& members, Extraction extraction);
// Unfolds the combinator form that the goal holds.
Code open_form(const Phrases& phrases);
// Proves the equation of a function that the user has, once its variables are introduced.
Code existing_equation(const Phrases& phrases);
// Adds `f_eq`, from a proof of the equation for all args, which is `f<equation_suffix>`.
void add_equation(const Phrases& phrases, const Code& sentences, Interface& interface);
std::string equation_suffix(const Phrases& phrases);
// After `f_productive`: `f_proper`, if the definition involves a type whose equality is not `=`.
void add_proper(const Phrases& phrases, Interface& interface);
// `f_productive` of a definition that needs all its codata whole.
void add_whole_productivity(const Phrases& phrases, Interface& interface);

}  // namespace cocogen::rocq
