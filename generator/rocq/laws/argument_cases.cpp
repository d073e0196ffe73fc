#include "rocq/laws/argument_cases.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace cocogen::rocq::laws {
namespace {

using core::Kind;
using core::TermPtr;

// Beyond this, only the first argument that is matched on gives cases.
constexpr std::size_t kMostCases = 16;

struct StandardConstructor {
  std::string_view name;
  std::size_t fields;
  std::string_view sibling;  // The other constructor of its type.
};
constexpr std::array<StandardConstructor, 10> kStandard{{{"O", 0, "S"},
                                                         {"S", 1, "O"},
                                                         {"nil", 0, "cons"},
                                                         {"cons", 2, "nil"},
                                                         {"None", 0, "Some"},
                                                         {"Some", 1, "None"},
                                                         {"inl", 1, "inr"},
                                                         {"inr", 1, "inl"},
                                                         {"true", 0, "false"},
                                                         {"false", 0, "true"}}};

const StandardConstructor* find_standard(std::string_view name) {
  const auto* const found = std::ranges::find(kStandard, name, &StandardConstructor::name);
  return found == kStandard.end() ? nullptr : found;
}

Choice standard_choice(std::string_view name) {
  return {.name = std::string(name),
          .fields = std::vector<std::string>(find_standard(name)->fields)};
}

Choice codata_choice(const core::Codata& type, const core::Constructor& constructor) {
  const auto count = std::ranges::count(constructor.fields, false, &core::Binding::implicit);
  return {.name = constructor.name,
          .built = &constructor,
          .type = &type,
          .fields = std::vector<std::string>(static_cast<std::size_t>(count))};
}

const TermPtr& plain(const TermPtr& pattern) {
  return pattern->is(Kind::Alias) || pattern->is(Kind::Annotated) ? plain(pattern->parts.front())
                                                                  : pattern;
}

bool matches_anything(const TermPtr& pattern) {
  const core::Term& inner = *plain(pattern);
  return inner.is(Kind::Variable) || (inner.is(Kind::Data) && inner.text == "_");
}

// The top of a pattern that does not match everything.
struct Top {
  Choice choice;
  bool suffices = false;  // Every value with that constructor matches.
};

std::optional<Top> top_of(const TermPtr& whole) {
  const TermPtr& pattern = plain(whole);
  if (pattern->is(Kind::List)) {
    return Top{standard_choice(pattern->parts.empty() ? "nil" : "cons"), pattern->parts.empty()};
  }
  if (pattern->number) {
    if (!pattern->type->is_nat()) return std::nullopt;
    return Top{standard_choice(*pattern->number == 0 ? "O" : "S"), *pattern->number == 0};
  }
  const core::Application applied = core::as_application(pattern);
  if (!applied.head->is(Kind::Global)) return std::nullopt;
  const core::Global& head = applied.global();
  const std::string name =
      head.known == core::Known::Cons ? "cons" : head.name.substr(head.name.rfind('.') + 1);
  Choice choice;
  if (head.kind == core::Global::Kind::Constructor && !head.codata->inductive) {
    choice = codata_choice(*head.codata, head.codata->constructors[head.position]);
  } else if ((head.builds_data || head.known == core::Known::Cons) &&
             find_standard(name) != nullptr) {
    choice = standard_choice(name);
  } else if (pattern->notation == core::Notation::Operator) {
    return std::nullopt;
  } else {
    choice = {.name = name, .pattern = pattern};
    choice.fields.resize(applied.arguments.size());
  }
  for (std::size_t i = 0; i < std::min(choice.fields.size(), applied.arguments.size()); ++i) {
    choice.fields[i] = applied.arguments[i]->variable.name;
  }
  return Top{std::move(choice), std::ranges::all_of(applied.arguments, matches_anything)};
}

// The other constructors of its type, as far as they are known and can stand in its place.
std::vector<Choice> siblings(const Choice& choice) {
  std::vector<Choice> all;
  if (choice.type != nullptr && choice.type->indices.empty()) {
    for (const core::Constructor& each : choice.type->constructors) {
      all.push_back(codata_choice(*choice.type, each));
    }
  } else if (choice.type == nullptr && !choice.pattern) {
    all.push_back(standard_choice(find_standard(choice.name)->sibling));
  }
  return all;
}

// Follows the matches as Rocq compiles them: from the left, at the first column with a constructor.
class Splitter {
 public:
  Splitter(const core::Definition& definition, std::size_t most_choices)
      : definition_(definition), most_choices_(most_choices) {}

  std::vector<ArgumentCase> run() {
    follow(definition_.body);
    return std::move(cases_);
  }

 private:
  using Rows = std::vector<const core::Row*>;

  [[nodiscard]] std::optional<std::size_t> arg_of(const TermPtr& subject) const {
    // `f_eq` does not always quantify over the last args, which stand for a `fun`.
    for (std::size_t i = 0; i + definition_.lifted < definition_.args.size(); ++i) {
      const core::Term& used = *core::bare(subject);
      if (used.is(Kind::Variable) && used.variable.id == definition_.args[i].variable.id) return i;
    }
    return std::nullopt;
  }

  [[nodiscard]] const Choice* chosen(const TermPtr& subject) const {
    const auto found = std::ranges::find(choices_, arg_of(subject), &Choice::arg);
    return found == choices_.end() ? nullptr : &*found;
  }

  [[nodiscard]] bool may_match(const core::Term& match, const core::Row& row) const {
    for (std::size_t i = 0; i < row.patterns.size(); ++i) {
      const Choice* const known = chosen(match.parts[i]);
      if (known == nullptr || matches_anything(row.patterns[i])) continue;
      const std::optional<Top> top = top_of(row.patterns[i]);
      if (top && top->choice.name != known->name) return false;
    }
    return true;
  }

  [[nodiscard]] bool is_decided(const TermPtr& subject, const TermPtr& pattern) const {
    if (matches_anything(pattern)) return true;
    const std::optional<Top> top = top_of(pattern);
    return top && top->suffices && chosen(subject) != nullptr;
  }

  void finish(core::Terms rest) {
    if (!choices_.empty()) cases_.push_back({choices_, std::move(rest)});
  }

  bool split(const TermPtr& match, const Rows& rows, std::size_t column) {
    const std::optional<std::size_t> arg = arg_of(match->parts[column]);
    if (!arg || chosen(match->parts[column]) != nullptr || choices_.size() == most_choices_) {
      return false;
    }
    std::vector<Choice> options;
    const auto add = [&](const Choice& choice) {
      if (std::ranges::count(options, choice.name, &Choice::name) == 0) options.push_back(choice);
    };
    for (const core::Row* const row : rows) {
      if (matches_anything(row->patterns[column])) continue;
      const std::optional<Top> top = top_of(row->patterns[column]);
      if (!top) return false;
      add(top->choice);
    }
    for (const Choice& other : siblings(options.front())) add(other);
    for (Choice& option : options) {
      if (most_choices_ > 1 && cases_.size() > kMostCases) break;
      option.arg = *arg;
      option.has_indices = !match->columns.empty() && match->columns[column].in;
      choices_.push_back(option);
      follow(match);
      choices_.pop_back();
    }
    return true;
  }

  void follow(const TermPtr& written) {
    const TermPtr& term = core::bare(written);
    if (!term->is(Kind::Match) || term->notation == core::Notation::If) return finish({term});
    Rows rows;
    for (const core::Row& row : term->rows) {
      if (may_match(*term, row)) rows.push_back(&row);
    }
    const auto is_open = [&](const core::Row* row, std::size_t column) {
      return !is_decided(term->parts[column], row->patterns[column]);
    };
    // The rows after one that is sure to match are never reached.
    const auto sure = std::ranges::find_if(rows, [&](const core::Row* row) {
      std::size_t column = 0;
      while (column < term->parts.size() && !is_open(row, column)) ++column;
      return column == term->parts.size();
    });
    if (!rows.empty() && sure == rows.begin()) return follow(rows.front()->body);
    if (sure != rows.end()) rows.erase(sure + 1, rows.end());
    for (std::size_t column = 0; column < term->parts.size(); ++column) {
      if (std::ranges::none_of(rows, [&](auto* row) { return is_open(row, column); })) continue;
      if (split(term, rows, column)) return;
      break;
    }
    core::Terms rest = term->parts;
    for (const core::Row* const row : rows) rest.push_back(row->body);
    finish(std::move(rest));
  }

  const core::Definition& definition_;
  std::size_t most_choices_;
  std::vector<Choice> choices_;
  std::vector<ArgumentCase> cases_;
};

}  // namespace

std::vector<ArgumentCase> argument_cases(const core::Definition& definition) {
  std::vector<ArgumentCase> cases = Splitter(definition, definition.args.size()).run();
  return cases.size() <= kMostCases ? cases : Splitter(definition, 1).run();
}

}  // namespace cocogen::rocq::laws
