#include "spec/yaml_mistakes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string_view>

#include "diagnostics/position.hpp"
#include "diagnostics/utf8.hpp"
#include "spec/located.hpp"
#include "spec/lookalikes.hpp"
#include "spec/yaml_scalar.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kYamlSyntax{"yaml-syntax", Outcome::BadInput};
constexpr DiagnosticKind kTabIndentation{"tab-indentation", Outcome::BadInput};
constexpr DiagnosticKind kColonInPlainScalar{"colon-in-plain-scalar", Outcome::BadInput};
constexpr DiagnosticKind kUnquotedTerm{"unquoted-term", Outcome::BadInput};
constexpr DiagnosticKind kLostBackslash{"lost-backslash", Outcome::BadInput};
constexpr DiagnosticKind kEscapedSlash{"escaped-slash", Outcome::Done};

constexpr std::string_view kQuoteIt =
    "put the whole value in quotes, or write `|` and put the value on the lines below";

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

class Explainer {
 public:
  explicit Explainer(const YamlError& error)
      : error_(&error), text_(error.file->text), line_(line_begin(text_, error.at)) {}

  [[nodiscard]] Diagnostic explain() const {
    for (const auto cause :
         {&Explainer::tab, &Explainer::foreign, &Explainer::lookalike, &Explainer::unclosed,
          &Explainer::escape, &Explainer::colon, &Explainer::indicator}) {
      if (std::optional<Diagnostic> found = (this->*cause)()) return *found;
    }
    return other();
  }

 private:
  [[nodiscard]] Span character(std::size_t at) const {
    return {error_->file, at, std::min(at + utf8::at(text_, at).size, text_.size())};
  }

  [[nodiscard]] bool in_flow() const { return contains(error_->context, "flow"); }

  [[nodiscard]] std::size_t first_on_line(std::size_t line) const {
    return std::min(text_.find_first_not_of(" \t", line), text_.size());
  }

  // Where the value starts on the error's line, after any dashes and one key.
  [[nodiscard]] std::size_t value_begin() const {
    std::size_t at = first_on_line(line_);
    while (text_.substr(at).starts_with("- ")) at = first_on_line(at + 1);
    const std::size_t end = text_.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", at);
    if (end != std::string_view::npos && end > at && text_.substr(end).starts_with(": ")) {
      return first_on_line(end + 1);
    }
    return at;
  }

  [[nodiscard]] std::optional<Diagnostic> tab() const {
    const std::size_t end = std::min(text_.find_first_not_of(" \t-", line_), text_.size());
    const std::size_t at = text_.substr(0, end).find('\t', line_);
    if (at == std::string_view::npos || error_->at > end) return std::nullopt;
    return Diagnostic{kTabIndentation, character(at), "this line is indented with a tab",
                      "YAML indents with spaces only; replace the tabs with spaces"};
  }

  // Lines that came along when the spec was pasted from another kind of file.
  [[nodiscard]] std::optional<Diagnostic> foreign() const {
    const std::size_t previous = line_ == 0 ? 0 : line_begin(text_, line_ - 1);
    for (const std::size_t line : {previous, line_}) {
      const std::size_t at = first_on_line(line);
      const bool fence = line == line_ && text_.substr(at).starts_with("```");
      if (!fence && !text_.substr(at).starts_with("//")) continue;
      return Diagnostic{
          kYamlSyntax,
          {error_->file, at, line_end(text_, at)},
          fence ? "this is the fence of a Markdown block" : "YAML has no `//` comments",
          fence ? "delete this line, and the other fence" : "start a comment with `#`"};
    }
    return std::nullopt;
  }

  // A false space after a key makes YAML fail on the next line. Prose above is not searched.
  [[nodiscard]] std::optional<Diagnostic> lookalike() const {
    const std::size_t from = std::min(line_begin(text_, error_->context_at),
                                      line_begin(text_, error_->last_scalar.begin));
    const std::size_t previous = line_ == 0 ? 0 : line_begin(text_, line_ - 1);
    for (const std::size_t line : {from, previous, line_}) {
      const std::size_t end = line_end(text_, line);
      std::optional<Diagnostic> found = find_lookalike(verbatim({error_->file, line, end}));
      if (found && is_structural(line, found->span.begin)) return found;
    }
    return std::nullopt;
  }

  // True if YAML would have given a space or a quote at this place a meaning.
  [[nodiscard]] bool is_structural(std::size_t line, std::size_t at) const {
    const std::string_view before = text_.substr(line, at - line);
    const std::size_t last = before.find_last_not_of(' ');
    if (last == std::string_view::npos) return true;
    const bool tight = last + 1 == before.size();
    return contains(":-[{,", before.substr(last, 1)) && (tight || line == line_ || in_flow());
  }

  [[nodiscard]] std::optional<Diagnostic> unclosed() const {
    if (!contains(error_->context, "quoted scalar") || !contains(error_->problem, "unexpected")) {
      return std::nullopt;
    }
    return Diagnostic{kYamlSyntax, character(error_->context_at), "this quote is never closed",
                      "close it; if it is part of a term, write `|` and put the term below"};
  }

  [[nodiscard]] std::optional<Diagnostic> escape() const {
    if (!contains(error_->context, "quoted scalar")) return std::nullopt;
    const std::size_t at = std::min(text_.rfind('\\', error_->at), error_->at);
    return Diagnostic{kYamlSyntax, character(at),
                      "inside double quotes a backslash starts an escape, and this is not one",
                      "double the backslash, or use single quotes"};
  }

  [[nodiscard]] std::optional<Diagnostic> colon() const {
    if (!text_.substr(error_->at).starts_with(':')) return std::nullopt;
    if (in_flow() && line_begin(text_, error_->context_at) != line_) return std::nullopt;
    const std::size_t first = first_on_line(line_);
    const std::string_view before = text_.substr(first, error_->at - std::min(first, error_->at));
    if (!in_flow() && !before.empty() && before.find_first_of(" :(") == std::string_view::npos) {
      return Diagnostic{kYamlSyntax,
                        {error_->file, first, error_->at},
                        "this key reads as part of the value above it",
                        "line it up with the keys beside it, and check that the line above has a "
                        "colon and a space after its key"};
    }
    return colon_in_plain_scalar(error_->file, error_->at);
  }

  // A term that starts with a character that YAML reserves, such as `[1] ++ l` or `@nil nat`.
  [[nodiscard]] std::optional<Diagnostic> indicator() const {
    const bool token = contains(error_->problem, "cannot start any token");
    const std::size_t at = token ? error_->at : value_begin();
    if (at >= text_.size() || at > error_->at) return std::nullopt;
    const bool closed =
        at < error_->at && !in_flow() && contains("[{\"'|>*&!", text_.substr(at, 1));
    if (!token && !closed) return std::nullopt;
    return Diagnostic{kUnquotedTerm, character(at),
                      fmt::format("YAML gives `{}` a meaning at the start of a value", text_[at]),
                      std::string(kQuoteIt)};
  }

  [[nodiscard]] Diagnostic other() const {
    if (in_flow() && contains(error_->problem, "expected ','")) {
      return {
          kYamlSyntax,
          character(error_->at),
          "expected a comma or a closing bracket here",
          "close the bracket; inside brackets, quote a term that has `,`, `:`, `[` or `{` in it",
          {{character(error_->context_at), "the bracket opens here"}}};
    }
    if (contains(error_->context, "simple key")) {
      return {kYamlSyntax,
              {error_->file, error_->context_at, line_end(text_, error_->context_at)},
              "this line is not of the form `key: value`",
              "put a colon and a space after the key, or indent the line if it continues a value"};
    }
    if (contains(error_->context, "block")) {
      return {kYamlSyntax, character(error_->at), "this does not line up with the lines above",
              "keys of one map start in one column, as do the dashes of one list"};
    }
    return {kYamlSyntax, character(error_->at), "this is not valid YAML: " + error_->problem,
            fmt::format("if this is part of a term, {}", kQuoteIt)};
  }

  const YamlError* error_;
  std::string_view text_;
  std::size_t line_;
};

}  // namespace

Diagnostic explain_yaml_error(const YamlError& error) {
  return Explainer(error).explain();
}

Diagnostic colon_in_plain_scalar(const std::shared_ptr<const SourceFile>& file,
                                 std::size_t offset) {
  const std::string_view text = file->text;
  const std::size_t begin = offset > 0 && text[offset - 1] == ':' ? offset - 1 : offset;
  const bool cons = text.substr(begin).starts_with("::");
  return {kColonInPlainScalar,
          {file, begin, begin + (cons ? 2 : 1)},
          fmt::format("YAML takes `{}` in an unquoted value for the colon after a key",
                      cons ? "::" : ": "),
          std::string(kQuoteIt)};
}

LostBackslashes::LostBackslashes(std::string_view text) {
  const std::size_t key = text.find_first_not_of(" \t\n{");
  json_ = is_json(text) && key != std::string_view::npos && text[key] == '"';
  every_slash_escaped_ = json_;
  for (std::size_t at = text.find('/'); every_slash_escaped_ && at != std::string_view::npos;
       at = text.find('/', at + 1)) {
    every_slash_escaped_ = text[at - 1] == '\\';
  }
}

std::optional<Diagnostic> LostBackslashes::find(const Span& quoted) const {
  const std::string_view text = std::string_view(quoted.file->text).substr(0, quoted.end);
  std::optional<Diagnostic> doubt;
  for (std::size_t at = text.find('\\', quoted.begin + 1);
       at != std::string_view::npos && at + 1 < text.size(); at = text.find('\\', at + 2)) {
    const char escaped = text[at + 1];
    // In JSON, a line of a term that ends with a division is written `/\n`.
    const bool meant = contains("\\\"/uUx", text.substr(at + 1, 1)) || (json_ && escaped == 'n');
    const Span backslash{quoted.file, at, at + 1};
    if ((escaped == '/' && !every_slash_escaped_) || (text[at - 1] == '/' && !meant)) {
      return Diagnostic{kLostBackslash, backslash,
                        "inside double quotes, YAML drops this backslash",
                        json_ ? "double it" : "double it, or use single quotes"};
    }
    if (!doubt && text.substr(at - 1, 4) == " \\/ ") {
      doubt = Diagnostic{kEscapedSlash, backslash, "JSON reads `\\/` as a plain `/`",
                         "if you mean Rocq's `or`, double the backslash"};
    }
  }
  return doubt;
}

}  // namespace cocogen::spec
