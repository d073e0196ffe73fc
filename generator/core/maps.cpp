#include "core/maps.hpp"

#include <set>

#include "core/layer.hpp"

namespace cocogen::core {
namespace {

using Form = FieldShape::Form;
using Test = std::function<bool(const TermPtr&)>;

Test is_variable(Id id) {
  return [id](const TermPtr& term) {
    return bare(term)->is(Kind::Variable) && bare(term)->variable.id == id;
  };
}

class MapTest {
 public:
  MapTest(const Definition& definition, const Codata& former, ElementShapes shapes)
      : definition_(definition),
        former_(former),
        shapes_(std::move(shapes)),
        is_function_(is_variable(definition.args[0].variable.id)),
        is_value_(is_variable(definition.args[1].variable.id)) {}

  [[nodiscard]] bool passes() const {
    const TermPtr& body = bare(definition_.body);
    if (!body->is(Kind::Match)) return rebuilds(body, 0, projections());
    if (body->parts.size() != 1 || !is_value_(body->parts[0])) return false;
    std::set<std::size_t> covered;
    for (const Row& row : body->rows) {
      if (row.patterns.empty()) return false;
      const Application pattern = as_application(row.patterns[0]);
      if (!is_own(pattern.global(), Global::Kind::Constructor)) return false;
      std::vector<Test> fields;
      for (const TermPtr& field : pattern.arguments) {
        if (!field->is(Kind::Variable)) return false;
        fields.push_back(is_variable(field->variable.id));
      }
      covered.insert(pattern.global().position);
      if (!rebuilds(row.body, pattern.global().position, fields)) return false;
    }
    return covered.size() == former_.constructors.size();
  }

 private:
  [[nodiscard]] bool is_own(const Global& global, Global::Kind kind) const {
    return global.kind == kind && global.codata == &former_;
  }

  [[nodiscard]] std::vector<Test> projections() const {
    std::vector<Test> fields;
    for (std::size_t i = 0; i < shapes_[0].size(); ++i) {
      fields.emplace_back([this, i](const TermPtr& term) {
        const Application read = as_application(bare(term));
        return is_own(read.global(), Global::Kind::Destructor) && read.global().position == i &&
               read.arguments.size() == 1 && is_value_(read.arguments[0]);
      });
    }
    return fields;
  }

  [[nodiscard]] bool rebuilds(const TermPtr& term, std::size_t constructor,
                              const std::vector<Test>& fields) const {
    const Application built = as_application(bare(term));
    const std::vector<FieldShape>& shapes = shapes_[constructor];
    bool same = is_own(built.global(), Global::Kind::Constructor) &&
                built.global().position == constructor && built.arguments.size() == shapes.size() &&
                fields.size() == shapes.size();
    for (std::size_t i = 0; same && i < shapes.size(); ++i) {
      same = maps(built.arguments[i], shapes[i], fields[i]);
    }
    return same;
  }

  // Whether `term` is the map over a field that passes `is_field`.
  [[nodiscard]] bool maps(const TermPtr& term, const FieldShape& shape,
                          const Test& is_field) const {
    if (shape.form == Form::Data) return is_field(term);
    if (shape.form == Form::Function && term->is(Kind::Fun)) {
      const Test is_bound = is_variable(term->binder.pattern->variable.id);
      return maps(term->parts[0], shape.parts[0], [&](const TermPtr& use) {
        if (!use->is(Kind::Apply) || !is_bound(use->parts.back())) return false;
        return is_field(
            make_apply(use->parts[0], {use->parts.begin() + 1, use->parts.end() - 1}, use->type));
      });
    }
    const Application call = as_application(bare(term));
    if (shape.form != Form::Child || call.arguments.empty() || !is_field(call.arguments.back())) {
      return false;
    }
    if (shape.member == kElement) return call.arguments.size() == 1 && is_function_(call.head);
    return call.global().definition == &definition_ && call.arguments.size() == 2 &&
           is_function_(call.arguments[0]);
  }

  const Definition& definition_;
  const Codata& former_;
  ElementShapes shapes_;
  Test is_function_;
  Test is_value_;
};

}  // namespace

bool is_map(const Definition& definition, const Codata& former) {
  std::optional<ElementShapes> shapes = element_shapes(former);
  if (!shapes || !definition.body || definition.args.size() != 2 ||
      !definition.hypotheses.empty() || definition.domain) {
    return false;
  }
  const Type& from = *domain_of(definition.args[0].type);
  const Type& to = *codomain_of(definition.args[0].type);
  return from.former == Former::Parameter && to.former == Former::Parameter &&
         from.name != to.name && MapTest(definition, former, std::move(*shapes)).passes();
}

}  // namespace cocogen::core
