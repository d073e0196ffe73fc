#include "asking/views.hpp"

#include <algorithm>
#include <span>

#include "asking/user_text.hpp"
#include "source/sentences.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::asking {
namespace {

using source::Token;
using Tokens = std::span<const Token>;

struct Row {
  std::vector<std::vector<Tokens>> alternatives;  // Each has a pattern for each subject.
  std::size_t body = 0;                           // Where it starts in the text.
};

class Rewriter {
 public:
  Rewriter(const Located& text, const ViewedTypes& types)
      : text_(text), types_(types), tokens_(tokens_of(text)) {}

  Viewed run() {
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      if (tokens_[i].text == "match") rewrite(i);
    }
    return {edited(text_, edits_), subjects_, nested_};
  }

 private:
  [[nodiscard]] bool touches_symbol(std::size_t one, std::size_t other) const {
    return other < tokens_.size() && tokens_[other].kind == Token::Kind::Symbol &&
           source::nesting(tokens_[other]) == 0 && tokens_[other].text != "@" &&
           tokens_[std::min(one, other)].end() == tokens_[std::max(one, other)].begin;
  }

  [[nodiscard]] bool sees(std::size_t at, std::string_view wanted) const {
    if (wanted == "=>") return sees(at, "=") && at + 1 < tokens_.size() && sees(at + 1, ">");
    return tokens_[at].text == wanted &&
           (wanted != "|" || (!touches_symbol(at, at - 1) && !touches_symbol(at, at + 1)));
  }

  // The first of `wanted` in the range that is outside all brackets and matches, or `end`.
  [[nodiscard]] std::size_t find(std::size_t begin, std::size_t end,
                                 std::initializer_list<std::string_view> wanted) const {
    int depth = 0;
    for (std::size_t at = begin; at < end; ++at) {
      if (depth == 0 && std::ranges::any_of(wanted, [&](auto each) { return sees(at, each); }))
        return at;
      depth += source::nesting(tokens_[at]) + (sees(at, "match") ? 1 : sees(at, "end") ? -1 : 0);
    }
    return end;
  }

  [[nodiscard]] std::vector<Tokens> columns(std::size_t begin, std::size_t end) const {
    std::vector<Tokens> parts;
    for (std::size_t stop = begin; begin <= end; begin = stop + 1) {
      stop = find(begin, end, {","});
      parts.push_back(Tokens(tokens_).subspan(begin, stop - begin));
    }
    return parts;
  }

  [[nodiscard]] std::vector<Row> rows(std::size_t at, std::size_t end) const {
    std::vector<Row> all;
    for (; at < end; at = find(at, end, {"|"})) {
      if (sees(at, "|")) ++at;
      const std::size_t arrow = find(at, end, {"=>"});
      if (arrow == end) break;
      Row& row = all.emplace_back(Row{{}, tokens_[arrow + 1].end()});
      for (std::size_t stop = at; at < arrow; at = stop + 1) {
        stop = find(at, arrow, {"|"});
        row.alternatives.push_back(columns(at, stop));
      }
    }
    return all;
  }

  [[nodiscard]] const ViewedType* built_by(const Token& token) const {
    const auto found = types_.find(syntax::unqualified(token.text));
    return found == types_.end() ? nullptr : &found->second;
  }

  // The type of the constructor at the top of the pattern, which is renamed.
  const ViewedType* rewrite_pattern(Tokens pattern) {
    const ViewedType* top = nullptr;
    bool at_top = true;
    for (const Token& token : pattern) {
      const ViewedType* const type = built_by(token);
      if (type != nullptr && at_top) {
        top = type;
        edits_.push_back({token.end(), token.end(), "_view"});
      } else if (type != nullptr || (top != nullptr && (token.text == "as" || token.text == ","))) {
        nested_ = text_.slice(pattern.front().begin, pattern.back().end());
      }
      at_top = at_top && token.text == "(";
    }
    return top;
  }

  void rewrite_subject(Tokens subject, const ViewedType& type, const std::vector<Row>& all,
                       std::size_t column) {
    const auto first = static_cast<std::size_t>(subject.data() - tokens_.data());
    const std::size_t end = find(first, first + subject.size(), {"as", "in", "return"});
    const std::size_t begin = tokens_[first].begin;
    const std::string value = text_.value.substr(begin, tokens_[end - 1].end() - begin);
    const bool is_atom = end == first + 1;
    edits_.push_back({begin, begin, type.name + (is_atom ? "_view " : "_view (")});
    if (!is_atom) edits_.push_back({begin + value.size(), begin + value.size(), ")"});
    ++subjects_;
    for (const Token& token : subject.subspan(end - first)) {
      if (syntax::unqualified(token.text) != type.name || (&token - 1)->text != "in") continue;
      std::string family = "_view_type";
      for (std::size_t i = 0; i < type.group_size; ++i) family += " _";
      edits_.push_back({token.end(), token.end(), family});
    }
    // A variable stands for the value, not for its view.
    for (const Row& row : all) {
      const Tokens pattern = row.alternatives.front()[column];
      if (pattern.size() != 1 || pattern[0].text == "_" || built_by(pattern[0]) != nullptr)
        continue;
      edits_.push_back({pattern[0].begin, pattern[0].end(), "_"});
      edits_.push_back(
          {row.body, row.body, " let " + std::string(pattern[0].text) + " := " + value + " in"});
    }
  }

  void rewrite(std::size_t match) {
    const std::size_t with = find(match + 1, tokens_.size(), {"with"});
    const std::size_t end = find(with, tokens_.size(), {"end"});
    const std::vector<Tokens> subjects = columns(match + 1, with);
    const std::vector<Row> all = rows(with + 1, end);
    for (const Row& row : all) {
      const auto misfits = [&](const auto& patterns) { return patterns.size() != subjects.size(); };
      if (row.alternatives.empty() || std::ranges::any_of(row.alternatives, misfits)) return;
    }
    for (std::size_t column = 0; column < subjects.size(); ++column) {
      const ViewedType* viewed = nullptr;
      for (const Row& row : all) {
        for (const std::vector<Tokens>& patterns : row.alternatives) {
          if (const ViewedType* const type = rewrite_pattern(patterns[column])) viewed = type;
        }
      }
      if (viewed != nullptr && !subjects[column].empty()) {
        rewrite_subject(subjects[column], *viewed, all, column);
      }
    }
  }

  const Located& text_;
  const ViewedTypes& types_;
  std::vector<Token> tokens_;
  std::vector<TextEdit> edits_;
  std::size_t subjects_ = 0;
  std::optional<Span> nested_;
};

}  // namespace

Viewed through_views(const Located& text, const ViewedTypes& types) {
  return Rewriter(text, types).run();
}

}  // namespace cocogen::asking
