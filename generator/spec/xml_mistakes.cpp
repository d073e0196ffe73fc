#include "spec/xml_mistakes.hpp"

#include <fmt/core.h>

#include <optional>
#include <string>
#include <vector>

#include "diagnostics/utf8.hpp"
#include "spec/errors.hpp"
#include "spec/located.hpp"
#include "spec/lookalikes.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kXmlSyntax{"xml-syntax", Outcome::BadInput};
constexpr DiagnosticKind kBareLessThan{"bare-less-than", Outcome::BadInput};

constexpr std::size_t kNone = std::string_view::npos;

// Goes over the tags before an error again, which pugixml does not keep.
class TagScanner {
 public:
  explicit TagScanner(const Span& error) : error_(error), text_(error.file->text) {}

  std::optional<Diagnostic> cause() {
    for (std::size_t at = text_.find('<'); at <= error_.begin; at = text_.find('<', at)) {
      const std::size_t end = markup_end(at);
      if (end == kNone) return bare_less_than(at);
      if (text_[at + 1] != '!' && text_[at + 1] != '?') {
        if (std::optional<Diagnostic> found = tag(at, end)) return found;
      }
      at = end;
    }
    if (open_.empty() || text_.find('<', error_.begin) != kNone) return std::nullopt;
    return xml_syntax_error(span_of(open_.back()), "this element is never closed",
                            fmt::format("end it with {}", closing(open_.back())));
  }

 private:
  static std::string closing(std::string_view name) { return quote(fmt::format("</{}>", name)); }

  [[nodiscard]] Span span_of(std::string_view part) const {
    const auto begin = static_cast<std::size_t>(part.data() - text_.data());
    return {error_.file, begin, begin + part.size()};
  }

  // Where the markup that starts at `at` ends. None if no markup starts there.
  [[nodiscard]] std::size_t markup_end(std::size_t at) const {
    const auto through = [&](std::string_view close) {
      const std::size_t found = text_.find(close, at);
      return found == kNone ? text_.size() : found + close.size();
    };
    const std::string_view rest = text_.substr(at + 1);
    if (rest.starts_with("!--")) return through("-->");
    if (rest.starts_with("![CDATA[")) return through("]]>");
    if (rest.starts_with('?'))
      return syntax::is_identifier(rest.substr(1, 1)) ? through("?>") : kNone;
    if (!rest.starts_with('/') && !rest.starts_with('!') &&
        !syntax::is_identifier(rest.substr(0, 1))) {
      return kNone;
    }
    std::size_t end = text_.find_first_of("<>\"'", at + 1);
    while (end != kNone && text_[end] != '>' && text_[end] != '<') {
      end = text_.find(text_[end], end + 1);
      if (end != kNone) end = text_.find_first_of("<>\"'", end + 1);
    }
    if (end == kNone) return text_.size();
    return text_[end] == '>' ? end + 1 : end;
  }

  [[nodiscard]] Diagnostic bare_less_than(std::size_t at) const {
    return {kBareLessThan,
            {error_.file, at, at + 1},
            "XML takes `<` for the start of a tag",
            "write `&lt;`, or put the text between `<![CDATA[` and `]]>`"};
  }

  std::optional<Diagnostic> tag(std::size_t at, std::size_t end) {
    const std::string_view whole = text_.substr(at, end - at);
    const bool broken = end > error_.begin || !whole.ends_with('>');
    if (broken) {
      if (auto found = find_lookalike(verbatim({error_.file, at, end}))) return found;
    }
    const bool closes = whole.starts_with("</");
    const std::string_view rest = whole.substr(closes ? 2 : 1);
    const std::string_view name = rest.substr(0, rest.find_first_of(" \t\n/>"));
    if (!closes) {
      if (broken && after_text(at)) return bare_less_than(at);
      if (!whole.ends_with("/>") && !broken) open_.push_back(name);
      return std::nullopt;
    }
    if (open_.empty()) return std::nullopt;
    if (open_.back() != name) {
      Diagnostic mismatch =
          xml_syntax_error(span_of(whole), fmt::format("expected {} here", closing(open_.back())),
                           "close each element before its parent; an empty one can end with `/>`");
      mismatch.notes.push_back({span_of(open_.back()), "the element opens here"});
      return mismatch;
    }
    open_.pop_back();
    return std::nullopt;
  }

  // True if text, and not a tag, comes before this place.
  [[nodiscard]] bool after_text(std::size_t at) const {
    const std::size_t last = text_.substr(0, at).find_last_not_of(kSpaces);
    return last != kNone && text_[last] != '>';
  }

  Span error_;
  std::string_view text_;
  std::vector<std::string_view> open_;
};

}  // namespace

Diagnostic xml_syntax_error(const Span& place, std::string_view text, std::string_view help) {
  return {kXmlSyntax, place, std::string(text), std::string(help)};
}

Diagnostic explain_xml_error(const Span& place, std::string_view description) {
  if (std::optional<Diagnostic> found = TagScanner(place).cause()) return *found;
  return xml_syntax_error(
      place, fmt::format("this is not well-formed XML: {}", utf8::lowercase(description)),
      "check the tag here; each attribute is written `name=\"value\"`");
}

}  // namespace cocogen::spec
