#pragma once

#include <string>
#include <utility>

#include "rocq/types/group.hpp"

namespace cocogen::rocq::types {

// The sentences of a group: what its module type promises, and its implementation.
class Output {
 public:
  // What may stand in a section must ask for its settings to outlast it.
  explicit Output(bool in_section) : arguments_(in_section ? "Global Arguments" : "Arguments") {}

  // A parameter of the module type, and its definition.
  void promise(Clause definition) {
    declare(definition);
    add(define("Definition", std::move(definition)));
  }
  void promise(Clause statement, const Tactic& proof) {
    declare(statement);
    add(prove("Lemma", std::move(statement), {step(proof)}));
  }

  // In the implementation, under a short name that importers do not get.
  void local(Clause definition) { add(define("Local Definition", std::move(definition))); }
  void local(Clause statement, const Tactic& proof) {
    add(prove("Local Lemma", std::move(statement), {step(proof)}));
  }

  void add(const Sentence& sentence) { implementation_.push_back(sentence.at(span_)); }
  void add_to_both(const Sentence& sentence) {
    signature_.push_back(sentence.at(span_));
    add(sentence);
  }

  // `simpl` and `cbn` leave the name as it is.
  void keep_folded(const std::string& defined) {
    add(arguments({name(defined), token(": simpl never")}));
  }
  [[nodiscard]] Sentence arguments(Terms words) const {
    return command(arguments_, std::move(words));
  }

  // The sentences that follow stand for what is here, unless a part of one knows better.
  void blame(const Span& span) { span_ = span; }

  [[nodiscard]] const Sentences& signature() const { return signature_; }
  [[nodiscard]] const Sentences& implementation() const { return implementation_; }

 private:
  void declare(const Clause& clause) {
    signature_.push_back(parameter(clause.name, forall(clause.binders, clause.type)).at(span_));
  }

  const char* arguments_;
  Sentences signature_;
  Sentences implementation_;
  Span span_;
};

}  // namespace cocogen::rocq::types
