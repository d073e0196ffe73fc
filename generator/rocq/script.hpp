#pragma once

#include <string>
#include <vector>

#include "text/code.hpp"

// Proof terms with holes, and the sentences around them.
namespace cocogen::rocq {

// The full name of something in the library: `chp("Level.Relator.when")`.
inline Code chp(const std::string& name) {
  return "CHP." + name;
}
inline Code rule(const std::string& name) {
  return chp("Certificate.Rule." + name);
}
inline Code number(long long value) {
  return std::to_string(value) + "%nat";
}
std::vector<Code> holes(std::size_t count);
std::vector<Code> operator+(std::vector<Code> left, const std::vector<Code>& right);

// An atomic term, and a tactic for each of its holes that unification does not fill, in order.
struct Proof {
  Code term;
  std::vector<Code> goals = {};

  static Proof by(const Code& tactic) { return {"_", {tactic}}; }
};

Proof prove_by(const Code& head, const std::vector<Proof>& arguments);
Proof prove_by(const Proof& head, const std::vector<Proof>& arguments);
Proof assuming(const Code& names, const Proof& body);
std::vector<Proof> given(const std::vector<Code>& terms);

Code refine(const Proof& proof);
// Runs each of `goals` on one of the goals that `tactic` leaves.
Code then_each(const Code& tactic, const std::vector<Code>& goals);
Code then(const std::vector<Code>& tactics);
Code intros(const std::vector<Code>& patterns);

// Each of these is its last part alone if the others are empty.
Code forall(const std::vector<Code>& binders, const Code& body);
Code fun(const std::vector<Code>& binders, const Code& body);
Code implies(const std::vector<Code>& premises, const Code& conclusion);
Code binder(const Code& name, const Code& type);

// `keyword name binders : type := value.` The type may be empty.
Code define(const Code& keyword, const Code& head, const Code& type, const Code& value);
Code declare(const Code& name, const Code& type);
// `sentences` are whole, each with its full stop.
Code prove(const Code& keyword, const Code& head, const Code& statement, const Code& sentences);
Code paragraphs(const std::vector<Code>& parts);
// A comment that holds the text whatever it is.
Code doc_comment(const std::string& text);
std::string comment_text(const std::string& text);

}  // namespace cocogen::rocq
