#include "spec/binders.hpp"

#include <fmt/core.h>

#include <map>
#include <optional>
#include <string>

#include "spec/located.hpp"
#include "spec/lookalikes.hpp"
#include "spec/values.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kMalformedBinder{"malformed-binder", Outcome::BadInput};
constexpr DiagnosticKind kMisplacedImplicit{"misplaced-implicit", Outcome::BadInput};
constexpr DiagnosticKind kRepeatedBinder{"repeated-binder", Outcome::BadInput};

constexpr std::string_view kImplicit = "implicit ";

std::string_view example_of(std::string_view key) {
  if (key == "demand" || key == "assume") return "x: level + 1";
  if (key == "hypotheses") return "positive: 0 < n";
  return key == "params" ? "A" : "n: nat";
}

// Why an entry that is only text is not a binder.
Diagnostic bare_entry(const Located& text, std::string_view key) {
  if (std::optional<Diagnostic> lookalike = find_lookalike(text)) return *lookalike;
  std::string help = fmt::format("write it as in `{}`", example_of(key));
  if (text.value.find(':') != std::string::npos) {
    help = "put a space after the colon, and keep the name out of any quotes";
  } else if (!syntax::is_identifier(text.value)) {
    help = "inside brackets, a comma ends an entry; quote a term that has one";
  }
  return {kMalformedBinder, text.span,
          fmt::format("each entry of `{}` is a name with a value, and {} is not", key,
                      quote(text.value)),
          help};
}

// A bare name is a type.
std::optional<Located> implied_value(const Located& name, std::string_view key, Errors& errors) {
  if ((key == "params" || key == "context") && syntax::is_identifier(name.value)) {
    const std::size_t begin = name.span.begin;
    return Located{"Type", name.span, {begin, begin, begin, begin, name.span.end}};
  }
  errors.report(bare_entry(name, key));
  return std::nullopt;
}

bool check_binder_name(const Located& name, Errors& errors) {
  const std::size_t space = name.value.find(' ');
  if (space != std::string::npos && syntax::is_identifier(name.value.substr(0, space)) &&
      syntax::is_identifier(name.value.substr(name.value.rfind(' ') + 1))) {
    errors.report({kMalformedBinder, name.span, "an entry binds one name, and this has several",
                   "give each its own entry, as in `[x: nat, y: nat]`; quote a term that has a "
                   "comma in it"});
    return false;
  }
  return check_name(name, Content::Name, errors);
}

std::optional<Entry> read_binder(const Node& node, std::string_view key, Errors& errors) {
  const bool bare = node.is(Node::Kind::Scalar);
  if (!bare && node.pairs.size() != 1) {
    errors.report({kMalformedBinder, node.pairs.empty() ? node.span() : node.pairs[1].key->span(),
                   fmt::format("each entry of `{}` is one name with its value", key),
                   fmt::format("start each with its own dash, as in `- {}`", example_of(key))});
    return std::nullopt;
  }
  Entry entry{trim(bare ? node.text : node.pairs.front().key->text), {}};
  if (entry.name.value.starts_with(kImplicit)) {
    if (key != "fields") {
      errors.report({kMisplacedImplicit, entry.name.span,
                     "only a constructor's field can be marked `implicit`",
                     "remove the mark; the `params` of a definition are implicit already"});
    }
    entry.implicit = true;
    entry.name = trim(substring(entry.name, kImplicit.size(), entry.name.value.size()));
  }
  const std::optional<Located> value =
      bare ? implied_value(entry.name, key, errors)
           : read_text(*node.pairs.front().value, key, Content::Term, errors);
  if ((bare && !value) || !check_binder_name(entry.name, errors) || !value) return std::nullopt;
  entry.value = *value;
  return entry;
}

}  // namespace

std::vector<Entry> read_binders(const Node& node, std::string_view key, Errors& errors) {
  std::vector<Entry> entries;
  for (const NodePtr& item : read_list(node, key, example_of(key), errors)) {
    if (std::optional<Entry> entry = read_binder(*item, key, errors)) {
      entries.push_back(std::move(*entry));
    }
  }
  return entries;
}

void check_distinct(std::initializer_list<const std::vector<Entry>*> lists, Errors& errors) {
  std::map<std::string_view, const Span*> seen;
  for (const std::vector<Entry>* list : lists) {
    for (const Entry& entry : *list) {
      const auto [first, fresh] = seen.emplace(entry.name.value, &entry.name.span);
      if (fresh) continue;
      errors.report({kRepeatedBinder,
                     entry.name.span,
                     fmt::format("`{}` is named twice", entry.name.value),
                     "rename or remove one of them",
                     {{*first->second, "it is also named here"}}});
    }
  }
}

}  // namespace cocogen::spec
