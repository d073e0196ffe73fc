#include "spec/record.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "diagnostics/suggest.hpp"
#include "diagnostics/utf8.hpp"
#include "spec/lookalikes.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kUnknownKey{"unknown-key", Outcome::BadInput};
constexpr DiagnosticKind kKeyInWrongCase{"key-in-wrong-case", Outcome::BadInput};
constexpr DiagnosticKind kRepeatedKey{"repeated-key", Outcome::BadInput};
constexpr DiagnosticKind kMissingKey{"missing-key", Outcome::BadInput};
constexpr DiagnosticKind kKeyNeedsAnother{"key-needs-another", Outcome::BadInput};
constexpr DiagnosticKind kConflictingKeys{"conflicting-keys", Outcome::BadInput};

// Also finds the keys that abbreviate a word, such as `args` for `arguments`.
std::optional<std::string> intended(std::string_view key, const std::vector<std::string>& known) {
  constexpr std::size_t kStem = 3;
  if (std::optional<std::string> near = nearest(key, known)) return near;
  for (const std::string& candidate : known) {
    const std::string stem =
        candidate.substr(0, candidate.size() - (candidate.ends_with('s') ? 1 : 0));
    if (stem.size() >= kStem && key.starts_with(stem)) return candidate;
  }
  return std::nullopt;
}

}  // namespace

Diagnostic unknown_key(const Located& key, std::string_view role, std::string_view owner,
                       const std::vector<std::string>& known) {
  if (std::optional<Diagnostic> lookalike = find_lookalike(key)) return *lookalike;
  const std::string lower = utf8::lowercase(key.value);
  if (std::ranges::find(known, lower) != known.end()) {
    return {kKeyInWrongCase, key.span,
            fmt::format("the {} {} is in the wrong case", role, quote(key.value)),
            fmt::format("write `{}`, in lower case", lower)};
  }
  Diagnostic error{kUnknownKey, key.span,
                   fmt::format("{} has no {} {}", owner, role, quote(key.value)), "remove it"};
  const std::optional<std::string> near = intended(key.value, known);
  const std::string_view other = role == "key" ? owner_of(key.value) : "";
  if (key.value.find(':') != std::string::npos && role == "key") {
    error.help = "put a space after the colon that ends a key";
  } else if (!other.empty()) {
    error.help = fmt::format("it is a key of a {}; check the indentation", other);
    if (near) error.help += fmt::format(", or did you mean `{}`?", *near);
  } else if (near) {
    error.help = fmt::format("did you mean `{}`?", *near);
  } else if (!known.empty()) {
    error.help = fmt::format("its {}s are {}", role, enumerate(known));
  }
  return error;
}

Diagnostic repeated_key(const Located& key, const Span& first) {
  return {kRepeatedKey,
          key.span,
          fmt::format("{} is given twice", quote(key.value)),
          key.value == "name" ? "keep one of them; if a new entry starts here, mark it as one"
                              : "keep one of them",
          {{first, "it is first given here"}}};
}

RecordView::RecordView(const Node& map, Record kind, Errors& errors)
    : map_(&map), kind_(kind), errors_(&errors), incomplete_(map.incomplete) {
  for (const Node::Pair& pair : map.pairs) add(pair);
}

void RecordView::add(const Node::Pair& pair) {
  const Located& key = pair.key->text;
  const std::span<const Key> keys = keys_of(kind_);
  if (std::ranges::find(keys, key.value, &Key::yaml) != keys.end()) {
    const auto [first, fresh] = pairs_.emplace(key.value, pair);
    if (!fresh) errors_->report(repeated_key(key, first->second.key->span()));
    return;
  }
  // How a JSON file tells an editor about its schema.
  if (kind_ == Record::Spec && key.value == "$schema") return;
  std::vector<std::string> known;
  for (const Key& candidate : keys) known.emplace_back(candidate.yaml);
  errors_->report(unknown_key(key, "key", fmt::format("a {}", name_of(kind_)), known));
  if (const std::optional<std::string> near = intended(key.value, known)) misspelt_.insert(*near);
  incomplete_ = incomplete_ || find_lookalike(key).has_value();
}

bool RecordView::may_be_misspelt(std::string_view key) const {
  return incomplete_ || misspelt_.contains(key);
}

const Node* RecordView::find(std::string_view key) const {
  const auto found = pairs_.find(key);
  return found == pairs_.end() ? nullptr : found->second.value.get();
}

const Node* RecordView::require(std::string_view key) const {
  const Node* value = find(key);
  if (value != nullptr || may_be_misspelt(key)) return value;
  const Node* name = find("name");
  const bool named = name != nullptr && !name->text.value.empty();
  const Span& place = map_->pairs.empty() ? map_->span() : map_->pairs.front().key->span();
  errors_->report(
      {kMissingKey, named ? name->span() : place,
       named ? fmt::format("the {} {} has no `{}`", name_of(kind_), quote(name->text.value), key)
             : fmt::format("this {} has no `{}`", name_of(kind_), key),
       fmt::format("add `{}` to it", key)});
  return nullptr;
}

void RecordView::needs(std::string_view key, std::string_view needed, std::string_view why) const {
  if (!pairs_.contains(key) || pairs_.contains(needed) || may_be_misspelt(needed)) return;
  errors_->report({kKeyNeedsAnother, pairs_.at(key).key->span(),
                   fmt::format("`{}` has no meaning without `{}`", key, needed), std::string(why)});
}

void RecordView::excludes(std::string_view key, std::string_view other,
                          std::string_view why) const {
  if (!pairs_.contains(key) || !pairs_.contains(other)) return;
  errors_->report({kConflictingKeys,
                   pairs_.at(key).key->span(),
                   fmt::format("`{}` cannot be used together with `{}`", key, other),
                   std::string(why),
                   {{pairs_.at(other).key->span(), fmt::format("`{}` is given here", other)}}});
}

void RecordView::forget(std::string_view key) {
  pairs_.erase(key);
}

}  // namespace cocogen::spec
