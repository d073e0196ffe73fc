#include "spec/xml_entities.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <utility>
#include <vector>

#include "diagnostics/utf8.hpp"
#include "spec/limits.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kBareAmpersand{"bare-ampersand", Outcome::BadInput};
constexpr DiagnosticKind kUnknownEntity{"unknown-entity", Outcome::BadInput};
constexpr DiagnosticKind kExternalEntity{"external-entity", Outcome::BadInput};

constexpr std::size_t kNone = std::string_view::npos;

constexpr std::array<std::pair<std::string_view, char>, 5> kPredefined{
    {{"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"apos", '\''}, {"quot", '"'}}};

// The name in the reference that starts `text`. Empty if it is not a reference.
std::string_view reference(std::string_view text) {
  const std::string_view rest = text.substr(1, limits::kNameBytes);
  const std::size_t end = rest.find_first_of("; \t\n&");
  return end != kNone && rest[end] == ';' ? rest.substr(0, end) : "";
}

std::optional<std::string> character(std::string_view name) {
  for (const auto& [predefined, value] : kPredefined) {
    if (name == predefined) return std::string{value};
  }
  if (!name.starts_with('#')) return std::nullopt;
  const bool hexadecimal = name.starts_with("#x");
  const std::string_view digits = name.substr(hexadecimal ? 2 : 1);
  std::uint32_t code = 0;
  const char* end = std::from_chars(digits.begin(), digits.end(), code, hexadecimal ? 16 : 10).ptr;
  if (end != digits.end() || code == 0 || code > 0x10FFFF) return std::nullopt;
  std::string encoded = utf8::encode(code);
  if (!utf8::at(encoded, 0).valid) return std::nullopt;
  return encoded;
}

// XML expands an entity's character references where it is declared, and reads the result again
// where it is used. So `&#38;lt;` gives `<`. An `&` that then starts no reference stays itself.
std::string replacement_text(std::string_view literal) {
  std::string text;
  std::vector<std::size_t> ampersands;
  for (std::size_t at = literal.find("&#"); at != kNone; at = literal.find("&#")) {
    const std::string_view name = reference(literal.substr(at));
    const std::optional<std::string> found = character(name);
    text += literal.substr(0, at);
    if (found == "&") ampersands.push_back(text.size());
    text += found.value_or("&");
    literal.remove_prefix(at + (found ? name.size() + 2 : 1));
  }
  text += literal;
  std::string escaped;
  std::size_t from = 0;
  for (const std::size_t at : ampersands) {
    if (!reference(std::string_view(text).substr(at)).empty()) continue;
    escaped.append(text, from, at - from) += "&amp;";
    from = at + 1;
  }
  return escaped.append(text, from);
}

std::size_t after(std::string_view text, std::string_view close, std::size_t from) {
  const std::size_t found = text.find(close, from);
  return found == kNone ? text.size() : found + close.size();
}

}  // namespace

XmlEntities::XmlEntities(Errors& errors) : errors_(&errors) {}

void XmlEntities::declare(const Span& doctype) {
  constexpr std::string_view kEntity = "<!ENTITY";
  const std::string_view text = std::string_view(doctype.file->text).substr(0, doctype.end);
  for (std::size_t at = text.find_first_of("<\"'", doctype.begin); at != kNone;
       at = text.find_first_of("<\"'", at)) {
    const std::string_view rest = text.substr(at);
    if (rest.front() != '<' || rest.starts_with("<!--")) {
      at = after(text, rest.front() == '<' ? "-->" : rest.substr(0, 1), at + 1);
      continue;
    }
    if (!rest.starts_with(kEntity)) {
      ++at;
      continue;
    }
    const std::size_t name = text.find_first_not_of(kSpaces, at + kEntity.size());
    const std::size_t name_end = text.find_first_of(kSpaces, name);
    at = text.find_first_not_of(kSpaces, name_end);
    if (at == kNone) return;
    std::optional<std::string> value;
    if (text[at] == '"' || text[at] == '\'') {
      value = replacement_text(text.substr(at + 1, text.find(text[at], at + 1) - at - 1));
    }
    declared_.emplace(text.substr(name, name_end - name), std::move(value));
  }
}

void XmlEntities::expand(const Span& source, bool attribute, LocatedBuilder& out) {
  const std::string_view text = std::string_view(source.file->text).substr(0, source.end);
  for (std::size_t at = source.begin; at < text.size();) {
    const std::size_t stop =
        std::min(attribute ? text.find_first_of("&\n\t", at) : text.find('&', at), text.size());
    out.append(text.substr(at, stop - at), at, stop);
    if (stop == text.size()) return;
    std::string replacement;
    if (text[stop] == '&') {
      const std::string_view name = reference(text.substr(stop));
      at = stop + (name.empty() ? 1 : name.size() + 2);
      replace(name, {source.file, stop, at}, 0, replacement);
    } else {
      at = stop + 1;
      replacement = " ";
    }
    out.append(replacement, stop, at);
  }
}

void XmlEntities::replace(std::string_view name, const Span& use, std::size_t depth,
                          std::string& out) {
  if (const std::optional<std::string> found = character(name)) {
    out += *found;
    return;
  }
  const auto found = declared_.find(name);
  if (found == declared_.end() || name.empty()) {
    errors_->abandon(
        name.empty()
            ? Diagnostic{kBareAmpersand, use, "XML takes `&` for the start of an entity",
                         "write `&amp;`, or put the text between `<![CDATA[` and `]]>`"}
            : Diagnostic{kUnknownEntity, use,
                         fmt::format("{} is not a known entity", quote(fmt::format("&{};", name))),
                         "write the character itself, or its number, as in `&#945;`"});
  }
  const std::optional<std::string>& value = found->second;
  if (!value) {
    errors_->abandon({kExternalEntity, use,
                      fmt::format("the entity {} stands for text outside this file", quote(name)),
                      "such text is never loaded; write it here, or use `<import>`"});
  }
  if (depth == limits::kNesting) errors_->too_deep(use, "entities");
  bytes_ += value->size();
  if (++references_ > limits::kValues || bytes_ + use.file->text.size() > limits::kFileBytes) {
    errors_->expands_too_far(use, "entities");
  }
  std::string_view rest = *value;
  for (std::size_t at = rest.find('&'); at != kNone; at = rest.find('&')) {
    out += rest.substr(0, at);
    const std::string_view inner = reference(rest.substr(at));
    replace(inner, use, depth + 1, out);
    rest.remove_prefix(at + inner.size() + 2);
  }
  out += rest;
}

}  // namespace cocogen::spec
