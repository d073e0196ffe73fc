#include "spec/values.hpp"

#include <fmt/core.h>

#include <string>

#include "diagnostics/utf8.hpp"
#include "spec/limits.hpp"
#include "spec/located.hpp"
#include "spec/lookalikes.hpp"
#include "spec/yaml_mistakes.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kWrongShape{"wrong-shape", Outcome::BadInput};
constexpr DiagnosticKind kEmptyValue{"empty-value", Outcome::BadInput};
constexpr DiagnosticKind kNotAName{"not-a-name", Outcome::BadInput};
constexpr DiagnosticKind kKeywordAsName{"keyword-as-name", Outcome::BadInput};
constexpr DiagnosticKind kReservedName{"reserved-name", Outcome::BadInput};
constexpr DiagnosticKind kNameTooLong{"name-too-long", Outcome::BadInput};
constexpr DiagnosticKind kNotAFlag{"not-a-flag", Outcome::BadInput};
constexpr DiagnosticKind kEscapedControl{"escaped-control-character", Outcome::BadInput};

std::string_view describe(const Node& node) {
  if (node.is(Node::Kind::Scalar)) return node.blank() ? "empty" : "text";
  return node.is(Node::Kind::List) ? "a list" : "a map";
}

// The file has no control character, but an escape or an entity can make one.
std::optional<Diagnostic> find_control(const Located& text) {
  for (std::size_t i = 0; i < text.value.size();) {
    const utf8::Character c = utf8::at(text.value, i);
    if (utf8::is_control(c.code) && c.code != '\r') {
      return Diagnostic{kEscapedControl, text.slice(i, i + c.size),
                        fmt::format("this stands for the control character U+{:04X}",
                                    static_cast<std::uint32_t>(c.code)),
                        "remove it; for a backslash inside double quotes, write two"};
    }
    i += c.size;
  }
  return std::nullopt;
}

// `- l = 0 :: nil` is a map to YAML, with the key `l = 0 :`.
std::optional<Diagnostic> find_colon(const Node& node) {
  if (node.pairs.size() != 1 || !node.pairs.front().key->unquoted) return std::nullopt;
  const Span& key = node.pairs.front().key->span();
  const std::string_view text = key.file->text;
  const std::size_t colon = text.find_first_not_of(' ', key.end);
  if (text[node.span().begin] == '{' || colon == std::string_view::npos || text[colon] != ':') {
    return std::nullopt;
  }
  return colon_in_plain_scalar(key.file, colon);
}

std::optional<Diagnostic> find_mistake(const Located& text, Content content) {
  if (std::optional<Diagnostic> control = find_control(text)) return control;
  if (content == Content::Term) return find_lookalike_in_term(text);
  if (content == Content::Sentences) return find_lookalike_in_sentences(text);
  return std::nullopt;
}

// Generated code keeps its own names apart in this way, as in `fib'step`.
bool has_inner_prime(std::string_view name) {
  return name.find_first_not_of('\'', name.find('\'')) != std::string_view::npos;
}

std::optional<Diagnostic> find_name_mistake(const Located& name, Content content) {
  if (name.value.size() > limits::kNameBytes) {
    return Diagnostic{kNameTooLong, name.span,
                      fmt::format("this name is longer than {} bytes", limits::kNameBytes),
                      "choose a shorter one"};
  }
  if (std::optional<Diagnostic> lookalike = find_lookalike(name)) return lookalike;
  const bool qualified = content == Content::QualifiedName;
  if (!(qualified ? syntax::is_qualified_identifier(name.value)
                  : syntax::is_identifier(name.value))) {
    return Diagnostic{
        kNotAName, name.span,
        name.value.empty() ? "a name is missing here"
                           : fmt::format("{} is not a Rocq name", quote(name.value)),
        fmt::format("a name starts with a letter and goes on with letters, digits, `_` and `'`{}",
                    qualified ? "; dots may join several" : "")};
  }
  if (!qualified && has_inner_prime(name.value)) {
    return Diagnostic{
        kReservedName, name.span,
        fmt::format("names such as `{}`, with a prime inside, are kept for generated code",
                    name.value),
        "put primes only at the end, or use `_`"};
  }
  const bool module_keyword =
      content == Content::ModuleName && (name.value == "Import" || name.value == "Export");
  if (module_keyword || syntax::is_keyword(name.value)) {
    return Diagnostic{kKeywordAsName, name.span,
                      fmt::format("`{}` is a keyword of Rocq, so it cannot be a name", name.value),
                      fmt::format("choose another, such as `{}`",
                                  name.value == "_" ? "unused" : name.value + "_")};
  }
  return std::nullopt;
}

}  // namespace

void report_shape(const Node& node, std::string_view subject, std::string_view expected,
                  std::string_view help, Errors& errors) {
  const std::optional<Diagnostic> lookalike =
      node.unquoted ? find_lookalike(node.text) : std::nullopt;
  errors.report(lookalike.value_or(
      Diagnostic{kWrongShape, node.span(),
                 fmt::format("{} must be {}, but this is {}", subject, expected, describe(node)),
                 std::string(help)}));
}

std::optional<Located> read_text(const Node& node, std::string_view key, Content content,
                                 Errors& errors) {
  if (std::optional<Diagnostic> colon = find_colon(node)) {
    errors.report(*colon);
    return std::nullopt;
  }
  if (!node.is(Node::Kind::Scalar)) {
    report_shape(node, fmt::format("a value of `{}`", key), "text",
                 "YAML gives `[`, `{` and `- ` a meaning at the start of a value; put it in quotes",
                 errors);
    return std::nullopt;
  }
  Located text = trim(node.text);
  if (text.value.empty()) {
    if (content != Content::Prose && content != Content::Sentences) {
      errors.report({kEmptyValue, node.span(), fmt::format("a value of `{}` is empty", key),
                     "write it, or remove it; in YAML, quote a value that starts with `#`"});
    }
    return std::nullopt;
  }
  if (content == Content::Name || content == Content::ModuleName ||
      content == Content::QualifiedName) {
    if (!check_name(text, content, errors)) return std::nullopt;
  } else if (std::optional<Diagnostic> mistake = find_mistake(text, content)) {
    errors.report(*mistake);
    return std::nullopt;
  }
  return text;
}

bool check_name(const Located& name, Content content, Errors& errors) {
  const std::optional<Diagnostic> mistake = find_name_mistake(name, content);
  if (mistake) errors.report(*mistake);
  return !mistake;
}

bool read_flag(const Located& text, Errors& errors) {
  const std::string word = utf8::lowercase(text.value);
  if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
  if (word != "false" && word != "no" && word != "off" && word != "0") {
    errors.report(find_lookalike(text).value_or(Diagnostic{
        kNotAFlag, text.span, fmt::format("{} is neither true nor false", quote(text.value)),
        "write `true` or `false`"}));
  }
  return false;
}

std::vector<NodePtr> read_list(const Node& node, std::string_view key, std::string_view example,
                               Errors& errors) {
  const bool null = node.unquoted && (node.text.value == "null" || node.text.value == "~");
  if (!node.is(Node::Kind::List) && !node.blank() && !null) {
    report_shape(
        node, fmt::format("`{}`", key), "a list",
        fmt::format("start each entry with `- `, as in `- {0}`, or write `[{0}]`", example),
        errors);
  }
  return node.items;
}

}  // namespace cocogen::spec
