#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "asking/term.hpp"
#include "core/program.hpp"
#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"

namespace cocogen::asking {

struct Translation;

// Sees where the codata is in a type, and makes a `core::Codata` of each coinductive type it meets.
class TypeFinder {
 public:
  explicit TypeFinder(Translation& translation) : translation_(translation) {}

  // The spec's entry for a type. One that is not `existing` has a stand-in in Rocq.
  void describe(const Global* type, const spec::Type& entry) {
    entries_.emplace_back(type, &entry);
  }
  // Adds each of those. Throws Rejected for one that cannot be set up.
  void find_described();
  [[nodiscard]] bool is_described(const core::Codata& type) const;
  void add_functor(const spec::Functor& functor);
  // The instance of the named functor whose map this is. Empty for any other global.
  [[nodiscard]] std::string mapped_by(const Global& function) const;

  // A type that is new is said to be found at `place`.
  core::TypePtr skeleton(const TermPtr& type, const Span& place);
  // For when a variable in them has been renamed.
  void forget_skeletons() { skeletons_.clear(); }
  // The type with each alias that hides codata unfolded.
  TermPtr exposed(const TermPtr& type, const Span& place);
  // Null if the type is not coinductive, or cannot be set up.
  const core::Codata* find(const Global& type, const Span& place);

  // Why the values of this type, or its results, count as data although they are coinductive.
  const Diagnostic* obstacle(const TermPtr& type);
  // The path of each type that was found.
  [[nodiscard]] const std::map<const core::Codata*, std::string>& found() const { return found_; }

 private:
  core::TypePtr applied(const Global& head, const std::vector<TermPtr>& arguments,
                        const Span& place);
  [[nodiscard]] const spec::Type* entry_of(const Global* type) const;
  const core::Codata* add(const Global& type, const Span& place);
  bool is_wrapped(const Global& variant);
  bool is_unfit(const Global& type, const Span& place);

  Translation& translation_;
  std::vector<std::pair<const Global*, const spec::Type*>> entries_;
  std::map<const Global*, std::string> functors_;  // Each with its instance.
  std::map<const Global*, std::string> maps_;
  std::unordered_map<TermPtr, core::TypePtr> skeletons_;
  std::map<const core::Codata*, std::string> found_;
};

// Why a type that was found cannot be set up, given the first error in its description.
Diagnostic as_obstacle(const Diagnostic& error, const core::Codata& type);

// Whether values of the type have codata in them, where the analysis can follow it.
bool holds_codata(const core::TypePtr& type);
// Whether codata occurs anywhere in the type, as in a function's domain or a record's param.
bool mentions_codata(const core::TypePtr& type);

}  // namespace cocogen::asking
