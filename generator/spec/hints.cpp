#include "spec/hints.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "diagnostics/position.hpp"
#include "diagnostics/suggest.hpp"
#include "spec/located.hpp"
#include "spec/model.hpp"
#include "spec/values.hpp"
#include "spec/yaml.hpp"

namespace cocogen::spec {
namespace {

using source::Role;
using source::Token;
using File = std::shared_ptr<const SourceFile>;

constexpr DiagnosticKind kMisplacedHint{"misplaced-hint", Outcome::BadInput};
constexpr DiagnosticKind kKeyNotHint{"key-not-hint", Outcome::BadInput};

constexpr std::string_view kOpening = "(*cocogen";
constexpr std::size_t kNone = std::string_view::npos;

bool is_hint(const Token& comment) {
  if (!comment.text.starts_with(kOpening)) return false;
  const std::string_view rest = comment.text.substr(kOpening.size());
  return rest == "*)" || is_space(rest.front());
}

// The first key may follow the opening on its line, wherever the other keys stand. This gives their
// column, or 0 if the later lines only continue the first key's value.
std::size_t column_of_keys(std::string_view yaml) {
  const std::string_view first = yaml.substr(0, yaml.find('\n'));
  const bool value_below = first.substr(0, first.find_last_not_of(kSpaces) + 1).ends_with(':');
  std::size_t least = kNone;
  bool key = false;
  for (std::size_t end = yaml.find('\n'); end != kNone; end = yaml.find('\n', end + 1)) {
    const std::string_view line = yaml.substr(end + 1, line_end(yaml, end + 1) - end - 1);
    const std::size_t column = line.find_first_not_of(kSpaces);
    if (column >= least) continue;
    const bool deeper_before = least != kNone;
    const std::size_t colon = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", column);
    least = column;
    key = colon != kNone && colon > column && line[colon] == ':' && (deeper_before || !value_below);
  }
  return key ? least : 0;
}

// The YAML of a hint is read as a file of its own, and its places are then moved to the Rocq file.
class Hint {
 public:
  Hint(const Token& comment, File file) : file_(std::move(file)) {
    std::string_view yaml = comment.text.substr(kOpening.size());
    yaml.remove_suffix(2);
    yaml.remove_prefix(std::min(yaml.find_first_not_of(" \t"), yaml.size()));
    begin_ = comment.end() - 2 - yaml.size();
    padding_ = column_of_keys(yaml);
    alone_ = std::make_shared<const SourceFile>(
        SourceFile{file_->path, std::string(padding_, ' ').append(yaml)});
  }

  // Null if it cannot be read.
  NodePtr read(Errors& errors) const {
    Errors own;
    NodePtr root;
    try {
      root = moved(*read_yaml(alone_, own));
    } catch (const Abandoned&) {
      root.reset();
    }
    Diagnostics found;
    own.flush(found);
    for (Diagnostic diagnostic : found.all()) {
      diagnostic.span = moved(diagnostic.span);
      for (Note& note : diagnostic.notes) note.span = moved(note.span);
      errors.report(std::move(diagnostic));
    }
    return root;
  }

 private:
  [[nodiscard]] std::size_t moved(std::size_t offset) const {
    return begin_ + std::max(offset, padding_) - padding_;
  }

  [[nodiscard]] Span moved(const Span& span) const {
    return {file_, moved(span.begin), moved(span.end)};
  }

  [[nodiscard]] NodePtr moved(Node node) const {
    node.text.span = moved(node.text.span);
    for (std::size_t& offset : node.text.offsets) offset = moved(offset);
    for (NodePtr& item : node.items) item = moved(*item);
    for (Node::Pair& pair : node.pairs) pair = {moved(*pair.key), moved(*pair.value)};
    return std::make_shared<const Node>(std::move(node));
  }

  File file_;
  File alone_;
  std::size_t begin_ = 0;
  std::size_t padding_ = 0;
};

// The keys that the sentence itself settles.
bool is_settled(std::string_view key) {
  static const std::set<std::string_view> keys{"params",  "args",         "type",     "body",
                                               "indices", "constructors", "existing", "inductive"};
  return keys.contains(key);
}

// Gathers the keys that the hints give to each name of a statement.
class Gathering {
 public:
  Gathering(const Statement& statement, File file, Errors& errors)
      : names_(source::defined_names(statement.sentence)),
        file_(std::move(file)),
        errors_(&errors) {
    const bool hintable = statement.role == Role::Corecursive || statement.role == Role::Function ||
                          statement.role == Role::Coinductive;
    if (!hintable) names_.clear();
  }

  void add(const Token& comment, bool inside) {
    const Span opening{file_, comment.begin, comment.begin + kOpening.size()};
    std::vector<Token> names = names_;
    std::erase_if(names, [&](const Token& name) { return name.begin < comment.begin; });
    if (names.empty()) {
      errors_->report({kMisplacedHint, opening, "no definition follows this hint",
                       "put it just before a `CoFixpoint`, a `Definition`, a `Fixpoint` or a "
                       "`CoInductive`, or before one's `with`"});
      return;
    }
    if (inside) names.resize(1);
    const NodePtr root = Hint(comment, file_).read(*errors_);
    if (!root) return;
    if (!root->blank() && !root->is(Node::Kind::Map)) {
      return report_shape(*root, "a hint", "a map", "write `(*cocogen measure: n *)`", *errors_);
    }
    std::vector<Node::Pair> pairs;
    for (const Node::Pair& pair : root->pairs) {
      if (pair.key->text.value == "name") {
        pick(*pair.value, names);
      } else if (is_settled(pair.key->text.value)) {
        errors_->report(
            {kKeyNotHint, pair.key->span(),
             fmt::format("a hint has no `{}`, since the sentence says that", pair.key->text.value),
             "remove this key"});
      } else {
        pairs.push_back(pair);
      }
    }
    for (const Token& name : names) {
      const Node empty{Node::Kind::Map, verbatim({file_, name.begin, name.end()})};
      Node& map = maps_.try_emplace(name.begin, empty).first->second;
      map.pairs.insert(map.pairs.end(), pairs.begin(), pairs.end());
    }
  }

  // By the place of the name, which is the map's text.
  [[nodiscard]] const std::map<std::size_t, Node>& maps() const { return maps_; }

 private:
  void pick(const Node& value, std::vector<Token>& names) {
    const std::optional<Located> wanted = read_text(value, "name", Content::Name, *errors_);
    if (!wanted) return;
    std::vector<std::string> known;
    known.reserve(names.size());
    for (const Token& name : names) known.emplace_back(name.text);
    std::erase_if(names, [&](const Token& name) { return name.text != wanted->value; });
    if (!names.empty()) return;
    errors_->report(
        {kMisplacedHint, wanted->span,
         fmt::format("the sentence after this hint does not define `{}`", wanted->value),
         did_you_mean(wanted->value, known, "move the hint, or remove its `name`")});
  }

  std::vector<Token> names_;
  File file_;
  Errors* errors_;
  std::map<std::size_t, Node> maps_;
};

}  // namespace

void read_hints(Statement& statement, const File& file, Errors& errors) {
  const source::Sentence& sentence = statement.sentence;
  if (std::ranges::none_of(sentence.comments, is_hint)) return;
  Gathering gathering(statement, file, errors);
  for (const Token& comment : sentence.comments) {
    if (!is_hint(comment)) continue;
    gathering.add(comment, !sentence.tokens.empty() && comment.begin > sentence.begin());
  }
  for (const auto& [place, map] : gathering.maps()) {
    if (statement.role == Role::Coinductive) {
      statement.types.push_back(read_type_hint(map, errors));
    } else {
      statement.definitions.push_back(read_definition_hint(map, errors));
    }
  }
}

}  // namespace cocogen::spec
