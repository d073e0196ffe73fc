#include "typing/flatten.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace cocogen::typing {
namespace {

using syntax::Kind;

// What is left to match of one pattern.
struct Cell {
  const Pattern* pattern = nullptr;  // Null if it matches anything.
  std::vector<std::string> names = {};
};

struct Line {
  const Clause* clause = nullptr;
  std::vector<Cell> cells = {};
  std::vector<std::pair<std::string, TermPtr>> lets = {};
};

struct Matrix {
  std::vector<TermPtr> columns;
  std::vector<Line> lines;
};

Cell cell_of(const Pattern& pattern) {
  return {pattern.source ? &pattern : nullptr, pattern.names};
}

bool has(const Cell& cell, const std::string& name) {
  return std::find(cell.names.begin(), cell.names.end(), name) != cell.names.end();
}

template <typename Test>
bool any_cell(const Matrix& matrix, std::size_t column, const Test& test) {
  return std::any_of(matrix.lines.begin(), matrix.lines.end(),
                     [&](const Line& line) { return test(line.cells[column]); });
}

bool is_refutable(const Cell& cell) {
  return cell.pattern != nullptr;
}

bool is_nested(const Cell& cell) {
  return cell.pattern != nullptr && cell.pattern->viewed_below;
}

bool has_view(const Cell& cell) {
  return is_nested(cell) || (cell.pattern != nullptr && cell.pattern->viewed);
}

PatternRow patterns_of(const Line& line) {
  PatternRow row;
  for (const Cell& cell : line.cells) row.push_back(cell.pattern);
  return row;
}

class Flattener {
 public:
  Flattener(Span span, RewriteState& state) : span_(std::move(span)), state_(state) {}

  TermPtr compile(Matrix matrix) {
    state_.spend(matrix.lines.size() * (matrix.columns.size() + 1));
    const bool doubtful_default = drop_redundant(matrix);
    std::vector<std::pair<TermPtr, TermPtr>> named;
    for (std::size_t i = 0; i < matrix.columns.size(); ++i) {
      if (!any_cell(matrix, i, has_view) && any_cell(matrix, i, is_refutable)) continue;
      if (!can_name(matrix, i)) {
        const TermPtr variable = fresh("whole");
        named.emplace_back(variable, std::exchange(matrix.columns[i], variable));
      }
      move_names_to_lets(matrix, i);
    }
    const std::optional<std::size_t> column = nested_column(matrix);
    TermPtr result = column ? split(matrix, *column) : flat_match(matrix, doubtful_default);
    for (const auto& [variable, value] : named) result = syntax::make_let(variable, value, result);
    return result;
  }

 private:
  TermPtr fresh(const std::string& stem) { return name(state_.fresh(stem)); }
  [[nodiscard]] TermPtr name(const std::string& text) const {
    return syntax::make_name(text, span_);
  }

  // Rocq refuses a redundant clause. Gives true if it may call the last one so.
  bool drop_redundant(Matrix& matrix) {
    std::vector<PatternRow> earlier;
    std::vector<Line> kept;
    Useful last = Useful::Yes;
    for (Line& line : matrix.lines) {
      state_.spend(earlier.size() / 8);
      const Useful useful = is_useful(earlier, patterns_of(line));
      if (useful == Useful::No) continue;
      last = useful;
      earlier.push_back(patterns_of(line));
      kept.push_back(std::move(line));
    }
    matrix.lines = std::move(kept);
    return last == Useful::Perhaps && std::none_of(matrix.lines.back().cells.begin(),
                                                   matrix.lines.back().cells.end(), is_refutable);
  }

  // Whether the column's variables can be bound to its term in the branches, with no capture.
  static bool can_name(const Matrix& matrix, std::size_t column) {
    if (!any_cell(matrix, column, [](const Cell& cell) { return !cell.names.empty(); }))
      return true;
    const syntax::Term& term = *matrix.columns[column];
    return term.kind == Kind::Name &&
           std::all_of(matrix.lines.begin(), matrix.lines.end(), [&](const Line& line) {
             return !line.clause->bound.contains(term.text) || has(line.cells[column], term.text);
           });
  }

  static void move_names_to_lets(Matrix& matrix, std::size_t column) {
    const TermPtr& value = matrix.columns[column];
    for (Line& line : matrix.lines) {
      for (const std::string& variable : std::exchange(line.cells[column].names, {})) {
        if (variable != value->text) line.lets.emplace_back(variable, value);
      }
    }
  }

  // Prefers one that the first line tests, so that no value is read before it is needed.
  static std::optional<std::size_t> nested_column(const Matrix& matrix) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < matrix.columns.size(); ++i) {
      if (!found && any_cell(matrix, i, is_nested)) found = i;
    }
    for (std::size_t i = 0; found && i < matrix.columns.size(); ++i) {
      const Cell& first = matrix.lines.front().cells[i];
      if (is_refutable(first) && any_cell(matrix, i, has_view)) return i;
    }
    return found;
  }

  // Rocq calls no default redundant that only a further scrutinee, `true`, can reach.
  [[nodiscard]] TermPtr assemble(std::vector<TermPtr> scrutinees, std::vector<syntax::Row> rows,
                                 bool doubtful_default) const {
    if (doubtful_default) {
      scrutinees.push_back(name("Datatypes.true"));
      for (syntax::Row& row : rows) row.patterns.push_back(scrutinees.back());
      rows.back().patterns.back() = syntax::make_hole(span_);
    }
    return syntax::make_match(std::move(scrutinees), std::move(rows), span_);
  }

  [[nodiscard]] TermPtr written(const Cell& cell) const {
    TermPtr pattern = cell.pattern != nullptr ? cell.pattern->source : nullptr;
    for (const std::string& variable : cell.names) {
      pattern = pattern ? syntax::make({.kind = Kind::Alias,
                                        .span = pattern->span,
                                        .text = variable,
                                        .children = {pattern}})
                        : name(variable);
    }
    return pattern ? pattern : syntax::make_hole(span_);
  }

  [[nodiscard]] TermPtr flat_match(const Matrix& matrix, bool doubtful_default) const {
    std::vector<TermPtr> scrutinees;
    std::vector<syntax::Row> rows(matrix.lines.size());
    for (std::size_t i = 0; i < matrix.columns.size(); ++i) {
      if (!any_cell(matrix, i, is_refutable)) continue;
      scrutinees.push_back(matrix.columns[i]);
      for (std::size_t j = 0; j < rows.size(); ++j) {
        rows[j].patterns.push_back(written(matrix.lines[j].cells[i]));
      }
    }
    for (std::size_t j = 0; j < rows.size(); ++j) {
      rows[j].body = matrix.lines[j].clause->body;
      for (const auto& [variable, value] : matrix.lines[j].lets) {
        rows[j].body = syntax::make_let(name(variable), value, rows[j].body);
      }
    }
    if (scrutinees.empty()) return rows.front().body;
    return assemble(std::move(scrutinees), std::move(rows), doubtful_default);
  }

  // The lines that `chosen` allows, with its fields for the column. Null is any other constructor.
  static Matrix specialise(const Matrix& matrix, std::size_t column, const Pattern* chosen) {
    const auto at = static_cast<std::ptrdiff_t>(column);
    const std::size_t arity = chosen != nullptr ? chosen->fields.size() : 0;
    Matrix result{matrix.columns, {}};
    result.columns.insert(result.columns.erase(result.columns.begin() + at), arity, nullptr);
    for (Line line : matrix.lines) {
      std::vector<Cell> fields(arity);
      if (const Pattern* const own = line.cells[column].pattern) {
        if (chosen == nullptr || own->constructor != chosen->constructor) continue;
        // With `@`, a pattern also has the params, which come first.
        for (std::size_t i = 1; i <= std::min(arity, own->fields.size()); ++i) {
          fields[arity - i] = cell_of(own->fields[own->fields.size() - i]);
        }
      }
      line.cells.insert(line.cells.erase(line.cells.begin() + at), fields.begin(), fields.end());
      result.lines.push_back(std::move(line));
    }
    return result;
  }

  // The user's own name for a field, if it hides nothing from the other lines and columns.
  TermPtr field_variable(const Matrix& matrix, std::size_t column) {
    const auto is_used = [](const Cell& cell) { return is_refutable(cell) || !cell.names.empty(); };
    if (!any_cell(matrix, column, is_used)) return syntax::make_hole(span_);
    syntax::Names live;
    for (const TermPtr& other : matrix.columns) {
      if (other) syntax::collect_names(*other, live);
    }
    for (const Line& line : matrix.lines) {
      for (const auto& [variable, value] : line.lets) live.insert(value->text);
    }
    for (const Line& owner : matrix.lines) {
      for (const std::string& candidate : owner.cells[column].names) {
        const auto allows = [&](const Line& line) {
          return has(line.cells[column], candidate) || !line.clause->mentioned.contains(candidate);
        };
        if (!live.contains(candidate) &&
            std::all_of(matrix.lines.begin(), matrix.lines.end(), allows)) {
          return name(candidate);
        }
      }
    }
    return fresh("part");
  }

  TermPtr split(const Matrix& matrix, std::size_t column) {
    const TermPtr& scrutinee = matrix.columns[column];
    std::vector<syntax::Row> rows;
    std::vector<PatternRow> covered;
    std::vector<Pattern> tops;
    tops.reserve(matrix.lines.size());
    syntax::Names seen;
    for (const Line& line : matrix.lines) {
      const Pattern* const chosen = line.cells[column].pattern;
      if (chosen == nullptr || !seen.insert(chosen->constructor).second) continue;
      Matrix inner = specialise(matrix, column, chosen);
      if (scrutinee->kind == Kind::Tuple && chosen->fields.size() == 2) {
        inner.columns[column] = scrutinee->children[0];
        inner.columns[column + 1] = scrutinee->children[1];
        return compile(std::move(inner));
      }
      rows.push_back(branch(std::move(inner), column, *chosen));
      tops.push_back(
          {.source = chosen->source, .constructor = chosen->constructor, .family = chosen->family});
      covered.push_back({&tops.back()});
    }
    Matrix others = specialise(matrix, column, nullptr);
    const Useful rest = others.lines.empty() ? Useful::No : is_useful(covered, {nullptr});
    if (rest != Useful::No)
      rows.push_back({{syntax::make_hole(span_)}, compile(std::move(others))});
    return assemble({scrutinee}, std::move(rows), rest == Useful::Perhaps);
  }

  syntax::Row branch(Matrix inner, std::size_t column, const Pattern& chosen) {
    drop_redundant(inner);
    std::vector<TermPtr> variables;
    for (std::size_t i = column; i < column + chosen.fields.size(); ++i) {
      variables.push_back(field_variable(inner, i));
      inner.columns[i] = variables.back();
      for (Line& line : inner.lines) std::erase(line.cells[i].names, variables.back()->text);
    }
    TermPtr pattern = chosen.source;
    if (chosen.constructor == "pair" && variables.size() == 2) {
      pattern = syntax::make({.kind = Kind::Tuple, .span = pattern->span, .children = variables});
    } else if (chosen.head) {
      pattern = with_fields(chosen, variables);
    }
    return {{pattern}, compile(std::move(inner))};
  }

  static TermPtr with_fields(const Pattern& chosen, const std::vector<TermPtr>& fields) {
    if (chosen.head->kind == Kind::Name) {
      return syntax::make_apply(chosen.head, fields, chosen.source->span);
    }
    syntax::Term notation = *chosen.head;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      syntax::Term field = *notation.children[i];
      field.children = {fields[i]};
      notation.children[i] = field.kind == Kind::Named ? syntax::make(field) : fields[i];
    }
    return syntax::make(std::move(notation));
  }

  Span span_;
  RewriteState& state_;
};

Matrix matrix_of(const std::vector<TermPtr>& scrutinees, const std::vector<Clause>& clauses) {
  Matrix matrix{scrutinees, {}};
  for (const Clause& clause : clauses) {
    Line& line = matrix.lines.emplace_back(Line{&clause});
    for (const Pattern& pattern : clause.patterns) line.cells.push_back(cell_of(pattern));
  }
  return matrix;
}

}  // namespace

bool needs_flattening(const std::vector<Clause>& clauses) {
  const Matrix matrix = matrix_of({}, clauses);
  const auto is_named = [](const Cell& cell) { return !cell.names.empty(); };
  for (std::size_t i = 0; !clauses.empty() && i < clauses.front().patterns.size(); ++i) {
    if (any_cell(matrix, i, is_nested)) return true;
    if (any_cell(matrix, i, has_view) && any_cell(matrix, i, is_named)) return true;
  }
  return false;
}

TermPtr flatten(const std::vector<TermPtr>& scrutinees, const std::vector<Clause>& clauses,
                const Span& span, RewriteState& state) {
  return Flattener(span, state).compile(matrix_of(scrutinees, clauses));
}

}  // namespace cocogen::typing
