#include "asking/free_term.hpp"

#include <algorithm>
#include <array>

#include "asking/user_text.hpp"

namespace cocogen::asking {
namespace {

using source::Token;
using Terms = std::vector<const Located*>;

constexpr DiagnosticKind kNotOneTerm{"not-one-term", Outcome::BadInput};

// The languages that a term can quote, as in `ltac:(tactic)`.
constexpr auto kQuotations = std::to_array<std::string_view>(
    {"ltac", "ltac1", "ltac1val", "ltac2", "ltac2val", "lp", "elpi"});

void add(const std::vector<spec::Entry>& entries, Terms& terms) {
  for (const spec::Entry& entry : entries) terms.push_back(&entry.value);
}

void add(std::initializer_list<const std::optional<Located>*> texts, Terms& terms) {
  for (const std::optional<Located>* const text : texts) {
    if (*text) terms.push_back(&**text);
  }
}

}  // namespace

void check_free_term(const Located& term, Diagnostics& diagnostics) {
  const auto report = [&](const Token& token, const char* text, const char* help) {
    diagnostics.report({kNotOneTerm, term.slice(token.begin, token.end()), text, help});
  };
  const std::vector<Token> tokens = tokens_of(term);
  const auto text_at = [&](std::size_t i) { return i < tokens.size() ? tokens[i].text : ""; };
  std::vector<const Token*> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.kind == Token::Kind::Stop) {
      return report(token, "a full stop ends a Rocq sentence, but this must be one term",
                    "remove it; sentences belong in `preamble` or `postamble`");
    }
    if (token.kind == Token::Kind::Unclosed) {
      return report(token, "this comment or string is never closed", "close it");
    }
    if (std::ranges::count(kQuotations, token.text) > 0 && text_at(i + 1) == ":" &&
        (token.text.starts_with("ltac") || text_at(i + 2) == "{")) {
      return report(token, "a term of a spec cannot hold a tactic",
                    "define that part in `preamble`, and use its name here");
    }
    if (token.text == "*" && i == 0) {
      return report(token, "a term cannot start with `*`", "put a space and parentheses around it");
    }
    if (token.text == "(") open.push_back(&token);
    if (token.text != ")") continue;
    if (open.empty()) return report(token, "this `)` closes nothing", "remove it");
    open.pop_back();
  }
  if (!open.empty()) report(*open.back(), "this `(` is never closed", "add its `)`");
}

Terms terms_of(const spec::Definition& definition) {
  Terms terms{&definition.type, &definition.body};
  for (const auto* const entries : {&definition.params, &definition.args, &definition.demand,
                                    &definition.assume, &definition.hypotheses}) {
    add(*entries, terms);
  }
  add({&definition.measure, &definition.domain, &definition.until, &definition.bound,
       &definition.seed},
      terms);
  return terms;
}

Terms terms_of(const spec::Type& type) {
  Terms terms;
  add(type.params, terms);
  add(type.indices, terms);
  add({&type.equality}, terms);
  for (const spec::Constructor& constructor : type.constructors) {
    add(constructor.fields, terms);
    add({&constructor.builds}, terms);
  }
  return terms;
}

Terms terms_of(const spec::Spec& spec) {
  Terms terms;
  add(spec.context, terms);
  const auto append = [&](const Terms& more) {
    terms.insert(terms.end(), more.begin(), more.end());
  };
  for (const spec::Type& type : spec.types) append(terms_of(type));
  for (const spec::Definition& definition : spec.definitions) append(terms_of(definition));
  for (const Located& check : spec.checks) terms.push_back(&check);
  return terms;
}

}  // namespace cocogen::asking
