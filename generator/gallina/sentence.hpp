#pragma once

#include <memory>
#include <string>
#include <vector>

#include "gallina/tactic.hpp"
#include "gallina/term.hpp"

// Rocq's sentences as trees.
namespace cocogen::gallina {

struct SentenceNode;

// Immutable, and cheap to copy. The default is the empty sentence, which is not printed.
class Sentence {
 public:
  Sentence() = default;
  explicit Sentence(SentenceNode node);

  [[nodiscard]] bool empty() const { return node_ == nullptr; }
  [[nodiscard]] const SentenceNode& node() const { return *node_; }
  // Rocq's errors inside the result are reported at `span`, and the names that it declares are
  // said to be generated for what stands there.
  [[nodiscard]] Sentence at(const Span& span) const;

 private:
  std::shared_ptr<const SentenceNode> node_;
};
using Sentences = std::vector<Sentence>;

template <class... Parts>
Sentences sentences(const Parts&... parts) {
  return list_of<Sentence>(parts...);
}

// `command` is the keyword with its attributes, such as `Local Definition` or `CoFixpoint`. Several
// clauses are joined by `with`. A clause with no value suits `Parameter`.
Sentence define(std::string command, Clause clause);
Sentence define_together(std::string command, std::vector<Clause> clauses);
Sentence parameter(std::string name, const Term& type);
// The clauses are statements, and `script` stands between `Proof.` and `Qed.`
Sentence prove(std::string command, Clause statement, Sentences script);
Sentence prove_together(std::string command, std::vector<Clause> statements, Sentences script);
// The proof of a hole in the last `Program Definition`.
Sentence next_obligation(Sentences script);

// The sentences of a script. `step` is empty for an empty tactic.
Sentence step(const Tactic& tactic);
// `{ ... }`
Sentence focused(Sentences script);

struct InductiveType {
  Clause header;  // Its name, params and arity.
  std::vector<Clause> constructors;
};
// `command` is `Inductive`, `CoInductive` or `Variant`.
Sentence inductive(std::string command, std::vector<InductiveType> types);

// `Notation name parameters := term (only parsing).` `command` may add `Local`.
Sentence abbreviation(std::string command, std::string name, Terms parameters, const Term& term);
Sentence define_tactic(std::string name, Terms parameters, const Tactic& body);
// A sentence that declares nothing: keywords, then words, as in `Global Opaque f g.`
Sentence command(std::string keywords, Terms words = {});
Sentence context(Binders variables);

// `opening name. ... End name.`, where `opening` is `Section`, `Module` or the like.
Sentence block(std::string opening, std::string name, Sentences body);
// Several sentences as one, to give them one place with `at`.
Sentence together(Sentences body);

// These hold any text safely. A comment's lines are filled, and a doc comment keeps its own.
Sentence comment(std::string text);
Sentence doc_comment(std::string text);
// The user's own sentences, whose lines stay as they are.
Sentence user_text(Located text);

struct Declared {
  std::string name;
  Span span;  // Of the innermost clause or sentence that has one.
};
// The names of the terms and types that the sentences declare, in order.
std::vector<Declared> declared_names(const Sentences& all);

}  // namespace cocogen::gallina
