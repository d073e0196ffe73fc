#include <algorithm>
#include <span>
#include <utility>

#include "combinators/decomposer.hpp"
#include "text/reversed.hpp"

namespace cocogen::combinators {
namespace {

using syntax::Kind;
using syntax::Term;
using typing::Refers;

// A pattern's constructor, by its position in its type, and the patterns of its fields.
struct Constructed {
  std::size_t constructor = 0;
  std::vector<TermPtr> fields;  // Aligned with the last fields; the first may be implicit.
};

bool is_wrapper(const Term& pattern) {
  return pattern.kind == Kind::Alias || pattern.kind == Kind::Scoped ||
         pattern.kind == Kind::Ascribe;
}

std::optional<Constructed> constructed(const TermPtr& pattern, const Terms& terms) {
  const typing::Reference& own = terms.reference(*pattern);
  if (pattern->kind == Kind::Hole || own.to == Refers::Variable) return std::nullopt;
  if (pattern->kind == Kind::Tuple) return Constructed{0, pattern->children};
  if (pattern->kind == Kind::List) {
    if (pattern->children.empty()) return Constructed{};
    Term rest = *pattern;
    rest.children.erase(rest.children.begin());
    return Constructed{1, {pattern->children.front(), std::make_shared<const Term>(rest)}};
  }
  const Application parts = as_application(pattern);
  const typing::Reference& head = terms.reference(*parts.head);
  if (head.to == Refers::Constructor) return Constructed{head.position, parts.arguments};
  const std::string name = head.standard != nullptr ? head.standard->name : parts.head->text;
  const bool is_second = name == "cons" || name == "::" || name == "None" || name == "inr";
  return Constructed{is_second ? 1U : 0U, parts.arguments};
}

// Calls `visit` on each field's pattern and position.
template <class Field, class Visit>
void for_each_field(const Constructed& pattern, std::vector<Field>& fields, Visit visit) {
  const std::size_t count = std::min(pattern.fields.size(), fields.size());
  for (std::size_t back = 1; back <= count; ++back) {
    visit(pattern.fields[pattern.fields.size() - back], fields[fields.size() - back]);
  }
}

}  // namespace

// A match with `in` or `return` may be dependent, so its subjects are needed whole.
bool Decomposer::is_subject(const Term& match, std::size_t column) const {
  const bool is_dependent =
      match.annotations.returns ||
      std::ranges::any_of(match.annotations.in, [](const TermPtr& in) { return in != nullptr; });
  const Shape shape = natural_shape(*match.children[column]);
  const bool is_indexed = shape.codata != nullptr && !shape.codata->indices.empty();
  return match.kind == Kind::Match && !is_dependent && !is_indexed &&
         !shape.is(Shape::Kind::Functor) && varies_as_codata(*match.children[column]) &&
         !wholes_.contains({&match, column});
}

void Decomposer::open(Position& position) {
  position.inspected = true;
  const Shape& shape = position.local->shape;
  const auto field = [&](const Shape& inner) {
    return Position{new_local(inner, position.local->source)};
  };
  switch (shape.kind) {
    case Shape::Kind::Leaf:
      for (const typing::Constructor& constructor : shape.codata->constructors) {
        std::vector<Position>& fields = position.fields.emplace_back();
        for (const typing::Binding& binding : constructor.fields) {
          const Shape inner = field_shape(binding, *shape.codata);
          fields.push_back(inner.is_data() ? Position{} : field(inner));
        }
      }
      break;
    case Shape::Kind::Pair:
      position.fields = {{field(shape.parts[0]), field(shape.parts[1])}};
      break;
    case Shape::Kind::Sum:
      position.fields = {{field(shape.parts[0])}, {field(shape.parts[1])}};
      break;
    case Shape::Kind::List:
      position.fields = {{}, {field(shape.parts[0]), field(shape)}};
      break;
    case Shape::Kind::Option:
      position.fields = {{field(shape.parts[0])}, {}};
      break;
    default:
      break;
  }
}

void Decomposer::inspect(const TermPtr& pattern, Position& position) {
  if (!position.local) return;
  if (is_wrapper(*pattern)) return inspect(pattern->children.front(), position);
  const std::optional<Constructed> parts = constructed(pattern, terms_);
  if (!parts) return;
  if (!position.inspected) open(position);
  taken_apart_.insert(position.local.get());
  if (parts->constructor >= position.fields.size()) return;
  for_each_field(*parts, position.fields[parts->constructor],
                 [&](const TermPtr& inner, Position& field) { inspect(inner, field); });
}

void Decomposer::bind_pattern(const TermPtr& pattern, const Position& position) {
  // Data that is inspected has been shown equal in the two environments.
  if (!position.local || (position.inspected && position.local->shape.is_data())) return;
  bind(*pattern, position.local);
  if (is_wrapper(*pattern)) return bind_pattern(pattern->children.front(), position);
  const std::optional<Constructed> parts = constructed(pattern, terms_);
  if (!parts || parts->constructor >= position.fields.size()) return;
  std::vector<Position> fields = position.fields[parts->constructor];
  for_each_field(*parts, fields,
                 [&](const TermPtr& inner, const Position& field) { bind_pattern(inner, field); });
}

NodePtr Decomposer::cases(const TermPtr& term, const Shape& shape) {
  struct Binding {
    std::string name;
    Code value;
    std::optional<Share> share;  // Absent for a variable, which is only given a new name.
  };
  Cases result{term};
  Readings readings;
  Replacements replacements;
  std::vector<Binding> bindings;
  std::vector<std::size_t> columns;

  const std::size_t width = term->kind == Kind::If ? 1 : term->children.size();
  for (std::size_t column = 0; column < width; ++column) {
    const TermPtr& subject = term->children[column];
    const bool is_variable = terms_.reference(*subject).to == Refers::Variable;
    const auto in_place = [&](const Code& name) {
      return is_variable ? name : combinator("held", {name});
    };
    if (!is_subject(*term, column)) {
      const bool replaced = is_read(subject);
      const Code code = hoist(subject, readings);
      replacements[subject.get()] = replaced ? in_place(code) : code;
      continue;
    }

    Cases::Subject matched{local_named(*subject), {}};
    // A structural argument is split under its own name, so that its tail is known to be shorter.
    const bool is_structural = definition_.structural != nullptr && matched.variable &&
                               matched.variable->shape.is(Shape::Kind::List) &&
                               !taken_apart_.contains(matched.variable.get());
    matched.position.local = matched.variable;
    if (!is_structural) {
      const Shape natural = natural_shape(*subject);
      const NodePtr value = build(subject, natural);
      const LocalPtr local = matched.position.local = new_local(natural, {term.get(), column});
      bindings.push_back({local->left, value->code, std::nullopt});
      if (!matched.variable) {
        matched.variable = local;
        bindings.back().share = Share{local, value, nullptr};
      }
      replacements[subject.get()] = in_place(local->left);
    }
    for (const syntax::Row& row : term->rows) inspect(row.patterns[column], matched.position);
    result.subjects.push_back(std::move(matched));
    columns.push_back(column);
  }

  const auto add_row = [&](const TermPtr& body) {
    const Code row = std::to_string(result.rows.size()) + "%nat";
    result.rows.push_back(build(body, shape));
    replacements[body.get()] = combinator("cbranch", {row, result.rows.back()->code});
  };
  for (const syntax::Row& row : term->rows) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
      bind_pattern(row.patterns[columns[i]], result.subjects[i].position);
    }
    add_row(row.body);
  }
  if (term->kind == Kind::If) std::ranges::for_each(std::span(term->children).subspan(1), add_row);

  // New names for variables are bound innermost, as the case analysis itself introduces them.
  const auto bound = [](const Binding& binding, const Code& body) {
    return combinator("clet", {binding.value, {"(fun ", binding.name, " =>\n", body, ")"}});
  };
  Code code = print(term, replacements);
  for (const Binding& binding : Reversed(bindings)) {
    if (!binding.share) code = bound(binding, code);
  }
  NodePtr node = make_node({shape, term->span, code, std::move(result)});
  for (const Binding& binding : Reversed(bindings)) {
    if (!binding.share) continue;
    node = make_node({shape, term->span, bound(binding, node->code),
                      Share{binding.share->local, binding.share->value, node}});
  }
  return around(readings, node);
}

}  // namespace cocogen::combinators
