#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "asking/translator.hpp"

namespace cocogen::asking {

// Translates matches, and the layers of a record over a variant. The core has the variant's
// constructors as the record's own, so `match observe t with VisF e k` is a match on `t`.
class MatchTranslator {
 public:
  explicit MatchTranslator(Translator& terms) : terms_(terms), translation_(terms.translation_) {}

  core::TermPtr translate(const TermPtr& term, const Match& match);

  // A layer with its helpers unfolded, until it shows a constructor or a choice.
  TermPtr exposed_layer(TermPtr layer);
  // `term` is the record's constructor on `outer` and `layer`, which is the variant's at
  // `position`.
  core::TermPtr wrapped_value(const TermPtr& term, const std::vector<TermPtr>& outer,
                              const TermPtr& layer, const KnownType& type, std::size_t position);

 private:
  // A subject that is one layer of a value.
  struct Observation {
    TermPtr view;  // Null for a declared type, whose view the printer knows.
    TermPtr value;
  };

  const KnownType* known_type(const TermPtr& value);
  TermPtr unfolded(const TermPtr& term);
  Observation opening(const TermPtr& value, const KnownType& type);
  std::optional<Observation> observation(TermPtr subject);
  core::TermPtr on_wrapper(const TermPtr& term, const Match& match, const KnownType& type);
  core::TermPtr cases(const TermPtr& term, const Match& match, const Observation& subject,
                      const KnownType* type, bool is_nested = false);
  void annotate(const Match& match, const KnownType* type, core::Term& made);
  core::TermPtr pattern(const Match::Row& row, const KnownType* type, bool is_nested,
                        const core::TypePtr& matched);
  core::TermPtr wrapping(const KnownType& type, const Global& constructor, std::size_t parts,
                         bool is_pattern);

  Translator& terms_;
  Translation& translation_;
};

}  // namespace cocogen::asking
