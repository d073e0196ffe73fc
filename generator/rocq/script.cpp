#include "rocq/script.hpp"

#include <algorithm>

namespace cocogen::rocq {

std::vector<Code> holes(std::size_t count) {
  return {count, Code("_")};
}

std::vector<Code> operator+(std::vector<Code> left, const std::vector<Code>& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

Proof prove_by(const Code& head, const std::vector<Proof>& arguments) {
  return prove_by(Proof{head}, arguments);
}

Proof prove_by(const Proof& head, const std::vector<Proof>& arguments) {
  std::vector<Code> terms;
  std::vector<Code> goals = head.goals;
  for (const Proof& argument : arguments) {
    terms.push_back(argument.term);
    goals.insert(goals.end(), argument.goals.begin(), argument.goals.end());
  }
  return {call(head.term, terms), std::move(goals)};
}

Proof assuming(const Code& names, const Proof& body) {
  return {fun({names}, body.term), body.goals};
}

std::vector<Proof> given(const std::vector<Code>& terms) {
  std::vector<Proof> proofs;
  proofs.reserve(terms.size());
  for (const Code& term : terms) proofs.push_back({term});
  return proofs;
}

Code refine(const Proof& proof) {
  return then_each({"refine ", proof.term}, proof.goals);
}

Code then_each(const Code& tactic, const std::vector<Code>& goals) {
  if (goals.size() <= 1) return then(std::vector<Code>{tactic} + goals);
  // The last goal is not indented, so that a long chain of them takes linear space.
  std::vector<Code> parts = {tactic, ";\n[ "};
  for (std::size_t i = 0; i + 1 < goals.size(); ++i)
    parts = std::move(parts) + std::vector<Code>{goals[i].indented(), "\n| "};
  return Code(std::move(parts) + std::vector<Code>{goals.back(), " ]"});
}

Code then(const std::vector<Code>& tactics) {
  return join(tactics, ";\n");
}

Code intros(const std::vector<Code>& patterns) {
  const Code all = words(patterns);
  return all.empty() ? all : Code{"intros ", all};
}

Code forall(const std::vector<Code>& binders, const Code& body) {
  const Code all = words(binders);
  return all.empty() ? body : Code{"forall ", all, Code{",\n", body}.indented()};
}

Code fun(const std::vector<Code>& binders, const Code& body) {
  const Code all = words(binders);
  return all.empty() ? body : Code{"(fun ", all, " => ", body, ")"};
}

Code implies(const std::vector<Code>& premises, const Code& conclusion) {
  return join(premises + std::vector<Code>{conclusion}, " ->\n");
}

Code binder(const Code& name, const Code& type) {
  return {"(", name, " : ", type, ")"};
}

Code define(const Code& keyword, const Code& head, const Code& type, const Code& value) {
  const Code typed = type.empty() ? type : Code{": ", type};
  return {words({keyword, head, typed}), Code{" :=\n", value, "."}.indented()};
}

Code declare(const Code& name, const Code& type) {
  return {"Parameter ", name, " : ", type, "."};
}

Code prove(const Code& keyword, const Code& head, const Code& statement, const Code& sentences) {
  return {keyword, " ", head, " : ", statement, ".\nProof.", Code{"\n", sentences}.indented(),
          "\nQed."};
}

Code paragraphs(const std::vector<Code>& parts) {
  return join(parts, "\n\n");
}

std::string comment_text(const std::string& text) {
  std::string safe;
  for (const char letter : text) {
    const char last = safe.empty() ? ' ' : safe.back();
    if ((last == '(' && letter == '*') || (last == '*' && letter == ')')) safe += ' ';
    // Rocq reads strings inside comments, so a lone quotation mark would hide the comment's end.
    safe += letter == '"' ? std::string("''") : std::string(1, letter);
  }
  return safe;
}

Code doc_comment(const std::string& text) {
  std::string escaped;
  for (const char letter : comment_text(text.substr(0, text.find_last_not_of(" \n") + 1))) {
    // To coqdoc these open raw LaTeX or HTML, unless doubled.
    const bool is_escape = letter == '%' || letter == '$' || letter == '#';
    escaped.append(is_escape ? 2 : 1, letter);
  }
  return {"(** ", Code(escaped).indented().indented(), " *)"};
}

}  // namespace cocogen::rocq
