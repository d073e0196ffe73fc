#include "combinators/decompose.hpp"

#include <algorithm>
#include <limits>
#include <span>
#include <utility>

#include "combinators/builtin.hpp"
#include "combinators/lets.hpp"
#include "combinators/marks.hpp"
#include "combinators/patterns.hpp"
#include "combinators/reads.hpp"
#include "core/substitution.hpp"
#include "text/reversed.hpp"

namespace cocogen::combinators {
namespace {

using core::Combinator;
using core::Kind;
using core::TermPtr;
using core::Terms;

// The position, in a `Source`, of the parameters of a function that is given for an assumed demand.
constexpr std::size_t kWitness = std::numeric_limits<std::size_t>::max();

// Nested one by one, this many `if`s would begin to be slow to check.
constexpr std::size_t kLongChain = 8;

NodePtr make_node(Node node) {
  return std::make_shared<const Node>(std::move(node));
}

TermPtr with_parts(const TermPtr& term, Terms parts) {
  core::Term copy = *term;
  copy.parts = std::move(parts);
  return core::make(std::move(copy));
}

// A read, which is to be bound around the node that uses it.
struct Reading {
  TermPtr variable;
  NodePtr value;
};
using Readings = std::vector<Reading>;

NodePtr around(const Readings& readings, NodePtr body) {
  for (const Reading& reading : Reversed(readings)) {
    const TermPtr form =
        bound_with(Combinator::Read, {reading.variable}, reading.value->form, body->form);
    body = make_node(
        {body->shape, body->span, form, Read{reading.variable->variable, reading.value, body}});
  }
  return body;
}

// One rule for each kind of term. Each gives the term at the shape that its place requires.
class Decomposer {
 public:
  Decomposer(const core::Definition& definition, const Surroundings& surroundings)
      : environment_(definition, surroundings), reads_(environment_) {}

  Form run(const TermPtr& body) {
    const core::Definition& definition = environment_.definition();
    for (const core::Binding& arg : definition.args) {
      Shape shape = shape_of(arg.type);
      const bool varies = !shape.is_data() && environment_.whole_use(source_of(arg)) == nullptr;
      form_.args.push_back(
          varies ? environment_.new_local(std::move(shape), source_of(arg), form_.args.size())
                 : nullptr);
      environment_.bind(arg.variable, form_.args.back());
    }
    form_.body = build(body, shape_of(definition.result.type));
    form_.explodes = explodes(definition);
    form_.term = form_.explodes ? without_lets(form_.body->form) : form_.body->form;
    return std::move(form_);
  }

 private:
  NodePtr build(const TermPtr& term, const Shape& shape) {
    if (!environment_.varies(*term)) return make_node({shape, term->span, term, Fixed{}});
    const bool has_rule = shape.has_codata() || (shape.is_data() && reads_.is_read(term));
    return has_rule ? by_structure(term, shape) : as_data(term, shape);
  }

  NodePtr by_structure(const TermPtr& term, const Shape& shape) {
    if (const LocalPtr local = environment_.local_of(*term)) {
      if (!includes(local->shape, shape)) return as_data(term, shape);
      return make_node({shape, term->span, term, Use{local}});
    }
    switch (term->kind) {
      case Kind::Global:
      case Kind::Apply:
        return application(term, shape);
      case Kind::List:
        return elements(term, shape);
      case Kind::Fun:
        return lambda(term, shape);
      case Kind::Let:
        return let(term, shape);
      case Kind::Match:
        return refines_a_subject(*term) ? by_cases(term, cases(term, shape)) : cases(term, shape);
      case Kind::Annotated:
        return annotated(term, shape);
      default:
        return as_data(term, shape);
    }
  }

  // Rocq puts the pattern of a matched variable into the other subjects. One that varies is bound
  // outside the match in the form, which then equals the term without converting to it.
  [[nodiscard]] bool refines_a_subject(const core::Term& match) const {
    return std::ranges::any_of(match.parts, [&](const TermPtr& subject) {
      return !subject->is(Kind::Variable) && environment_.varies(*subject) &&
             std::ranges::any_of(match.parts, [&](const TermPtr& other) {
               return other->is(Kind::Variable) && subject->mentions(other->variable.id);
             });
    });
  }

  static NodePtr by_cases(const TermPtr& term, const NodePtr& node) {
    return make_node({node->shape, term->span, marked(Combinator::Commute, {term, node->form}),
                      Replaced{Combinator::Commute, node}});
  }

  // The term's reads are bound around it, and what remains is the same in both environments.
  NodePtr as_data(const TermPtr& term, const Shape& shape) {
    Readings readings;
    const TermPtr rest = hoist(term, readings, nullptr);
    return around(readings, make_node({shape, term->span, rest, Fixed{}}));
  }

  TermPtr new_variable(const char* stem, const TermPtr& value) {
    return core::make_variable(core::new_variable(stem + std::to_string(++variables_)), value->type,
                               value->span);
  }

  // The term with a variable for each read. Varying codata outside a read is needed whole, and
  // `reader` is the innermost host function that the term is given to.
  TermPtr hoist(const TermPtr& term, Readings& readings, TermPtr reader) {
    if (!environment_.varies(*term)) return term;
    if (reads_.is_read(term)) {
      const NodePtr value = by_structure(term, Shape{});
      return readings.emplace_back(Reading{new_variable("read'v", term), value}).variable;
    }
    if (const LocalPtr local = environment_.local_of(*term)) {
      environment_.need_whole(local->source, {term->span, reader});
    }
    if (term->is(Kind::Global)) form_.whole_calls.push_back({term->span, reader});

    const core::Application parts = core::as_application(term);
    // A read may be a function that takes the last arguments, as in `shead functions 0`.
    if (parts.arguments.size() > arity(parts).value_or(parts.arguments.size())) {
      const TermPtr function = hoist(without_last_argument(term), readings, reader);
      return core::make_apply(function, {hoist(term->parts.back(), readings, reader)}, term->type,
                              term->span);
    }
    const core::Global& head = parts.global();
    if (parts.head->is(Kind::Global) && head.kind == core::Global::Kind::Host &&
        head.standard == nullptr) {
      reader = parts.head;
    }
    const std::size_t outer = readings.size();
    TermPtr rest = core::map_parts(term, [&](const TermPtr& part) {
      const bool is_subject = term->is(Kind::Match) && std::ranges::count(term->parts, part) > 0;
      if (is_subject) return hoist_subject(part, readings);
      const auto given = std::ranges::find(parts.arguments, part);
      const TermPtr inner =
          reader_of(head.definition, static_cast<std::size_t>(given - parts.arguments.begin()));
      return hoist(part, readings, inner && given != parts.arguments.end() ? inner : reader);
    });
    if (term->notation == core::Notation::Scope) {
      for (Reading& reading : std::span(readings).subspan(outer)) {
        Node value = *reading.value;
        value.form = with_parts(term, {value.form});
        reading.value = make_node(std::move(value));
      }
    }
    return rest;
  }

  // Rocq compiles a match on a variable in another way than one on any other term.
  static TermPtr in_place_of(const TermPtr& subject, const TermPtr& replacement) {
    const bool becomes_variable = replacement->is(Kind::Variable) && !subject->is(Kind::Variable);
    return becomes_variable ? marked(Combinator::Held, {replacement}) : replacement;
  }

  TermPtr hoist_subject(const TermPtr& subject, Readings& readings) {
    return in_place_of(subject, hoist(subject, readings, nullptr));
  }

  NodePtr annotated(const TermPtr& term, const Shape& shape) {
    Node node = *build(term->parts.front(), shape);
    Terms parts = term->parts;
    parts.front() = node.form;
    node.form = with_parts(term, std::move(parts));
    return make_node(std::move(node));
  }

  NodePtr elements(const TermPtr& term, const Shape& shape) {
    if (!shape.is(Shape::Kind::List)) return as_data(term, shape);
    Elements list;
    Terms forms;
    for (const TermPtr& item : term->parts) {
      forms.push_back(list.items.emplace_back(build(item, shape.parts.front()))->form);
    }
    return make_node({shape, term->span, with_parts(term, std::move(forms)), std::move(list)});
  }

  NodePtr lambda(const TermPtr& term, const Shape& shape) {
    if (!shape.is_data() && !shape.is(Shape::Kind::Function)) return as_data(term, shape);
    const core::Variable& variable = term->binder.pattern->variable;
    environment_.bind(variable, nullptr);
    const NodePtr body = build(term->parts.front(), shape.is_data() ? shape : shape.parts.front());
    return make_node({shape, term->span, with_parts(term, {body->form}), Lambda{variable, body}});
  }

  NodePtr let(const TermPtr& term, const Shape& shape) {
    const core::Term& given = *term->parts[0];
    const core::Variable& variable = term->binder.pattern->variable;
    const Source source{term->id};
    // Data is shared too, so that it is read only at the levels that use it.
    const bool shared = environment_.varies(given) && environment_.whole_use(source) == nullptr;
    const NodePtr value =
        build(term->parts[0], shared ? environment_.natural_shape(given) : Shape{});
    const LocalPtr local = shared ? environment_.new_local(value->shape, source) : nullptr;
    environment_.bind(variable, local);
    const NodePtr body = build(term->parts[1], shape);
    const TermPtr form = bound_with(shared ? Combinator::Share : Combinator::Read, term->binder,
                                    value->form, body->form);
    if (shared) return make_node({shape, term->span, form, Share{local, value, body}});
    return make_node({shape, term->span, form, Read{variable, value, body}});
  }

  // Absent if nothing is known of the head.
  [[nodiscard]] std::optional<std::size_t> arity(const core::Application& parts) const {
    if (const std::optional<Callee> known = environment_.callee(parts.head)) {
      return known->arguments.size();
    }
    const core::Standard* const standard = Environment::standard(parts);
    return standard != nullptr ? std::optional(standard->args.size()) : std::nullopt;
  }

  NodePtr application(const TermPtr& term, const Shape& shape) {
    const core::Application parts = core::as_application(term);
    if (parts.global().kind == core::Global::Kind::Combinator) return refined(term, shape);
    const std::optional<std::size_t> expected = arity(parts);
    if (!expected) {
      const bool is_codata = term->is(Kind::Apply) && environment_.varies_as_codata(*parts.head);
      return is_codata ? applied_to_data(term, shape) : as_data(term, shape);
    }
    if (parts.arguments.size() < *expected) return lambda(eta_expanded(term), shape);
    if (parts.arguments.size() > *expected) return applied_to_data(term, shape);
    if (std::optional<Callee> known = environment_.callee(parts.head)) {
      return call(term, std::move(*known), shape);
    }
    switch (parts.global().known) {
      case core::Known::Pair:
        return tuple(term, parts.arguments, shape);
      case core::Known::First:
        return projection(term, parts.arguments.front(), Side::First, shape);
      case core::Known::Second:
        return projection(term, parts.arguments.front(), Side::Second, shape);
      default:
        return builtin(term, *parts.global().standard, shape);
    }
  }

  // The marks that refinement has put in the body.
  NodePtr refined(const TermPtr& term, const Shape& shape) {
    const core::Global& mark = *term->parts[0]->global;
    if (mark.combinator == Combinator::RuledOut) {
      return make_node({shape, term->span, term, RuledOut{mark.codata}});
    }
    const NodePtr by = build(term->parts[2], shape);
    return make_node({shape, term->span, with_arguments(term, {term->parts[1], by->form}),
                      Replaced{mark.combinator, by}});
  }

  NodePtr call(const TermPtr& term, Callee callee, const Shape& shape) {
    Terms arguments = core::as_application(term).arguments;
    Call& made = callee.call;
    const bool gives_data = made.result.is_data() && !shape.is_data();
    if (gives_data || !includes(made.result, shape) ||
        !environment_.has_varying_premise(callee, arguments)) {
      return as_data(term, shape);
    }

    Readings readings;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Shape& expected = callee.arguments[i];
      const NodePtr node = expected.is_data() ? nullptr : build(arguments[i], expected);
      made.arguments.push_back({arguments[i], node});
      arguments[i] =
          node ? node->form : hoist(arguments[i], readings, reader_of(made.definition, i));
    }
    if (made.definition != nullptr) {
      for (const core::StatedDemand& assumed : made.definition->assumed) {
        made.witnesses.push_back(witness(made.arguments[assumed.arg].term,
                                         assumed_signature(*made.definition, assumed),
                                         arguments[assumed.arg]));
      }
    }
    return around(readings,
                  make_node({shape, term->span, with_arguments(term, arguments), std::move(made)}));
  }

  // The host function for which the callee needs this arg whole, if there is one.
  [[nodiscard]] TermPtr reader_of(const core::Definition* callee, std::size_t arg) const {
    if (callee == nullptr || arg >= callee->args.size()) return nullptr;
    const WholeUse* const use = environment_.whole_use(source_of(callee->args[arg]));
    return use != nullptr ? use->reader : nullptr;
  }

  // Replaces `form` by the function's own, if the engine can follow what the function reads.
  Witness witness(const TermPtr& function, const Signature& signature, TermPtr& form) {
    const Source source{function->id, kWitness};
    if (environment_.varies(*function) || environment_.whole_use(source) != nullptr) return {};
    Witness found;
    for (const Shape& shape : signature.arguments) {
      found.parameters.push_back(shape.is_data() ? nullptr : environment_.new_local(shape, source));
    }
    form = over_parameters(function, found.parameters, signature.result, found.body);
    return found;
  }

  // Decomposes the function's body into `body`, and gives the function's form.
  TermPtr over_parameters(const TermPtr& function, std::span<const LocalPtr> parameters,
                          const Shape& result, NodePtr& body) {
    if (parameters.empty()) return (body = build(function, result))->form;
    const TermPtr expanded = eta_expanded(function);
    environment_.bind(expanded->binder.pattern->variable, parameters.front());
    return with_parts(
        expanded, {over_parameters(expanded->parts.front(), parameters.subspan(1), result, body)});
  }

  NodePtr applied_to_data(const TermPtr& term, const Shape& shape) {
    Readings readings;
    const TermPtr data = hoist(term->parts.back(), readings, nullptr);
    const TermPtr head = without_last_argument(term);
    const NodePtr function = build(
        head, {Shape::Kind::Function, nullptr, {shape}, "", former_of(*head->type).instance_args});
    const TermPtr form =
        marked(Combinator::Apply, {core::make_apply(function->form, {data}, term->type)});
    return around(readings, make_node({shape, term->span, form, Apply{function}}));
  }

  NodePtr tuple(const TermPtr& term, const Terms& parts, const Shape& shape) {
    if (!shape.is(Shape::Kind::Pair)) return as_data(term, shape);
    const Tuple pair{build(parts[0], shape.parts[0]), build(parts[1], shape.parts[1])};
    const TermPtr form = with_arguments(term, {pair.first->form, pair.second->form});
    return make_node({shape, term->span, form, pair});
  }

  NodePtr projection(const TermPtr& term, const TermPtr& argument, Side side, const Shape& shape) {
    Shape whole = environment_.natural_shape(*argument);
    if (!whole.is(Shape::Kind::Pair)) whole = {Shape::Kind::Pair, nullptr, {{}, {}}};
    if (part(whole, side).is_data() && !shape.is_data()) return as_data(term, shape);
    whole.parts[side == Side::First ? 0 : 1] = shape;
    const NodePtr pair = build(argument, whole);
    return make_node({shape, term->span, with_arguments(term, {pair->form}), Project{side, pair}});
  }

  NodePtr builtin(const TermPtr& term, const core::Standard& function, const Shape& shape) {
    const Instance instance(term, function, shape, environment_);
    Builtin result{&function, instance.variables(), {}, instance.shape(*function.result)};
    if (shape.has_codata() && (!result.result.has_codata() || !includes(result.result, shape))) {
      return as_data(term, shape);
    }

    Readings readings;
    Terms arguments = core::as_application(term).arguments;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      core::TypePtr type = function.args[i];
      if (!Instance::is_generic(*type)) {
        arguments[i] = hoist(arguments[i], readings, nullptr);
        continue;
      }
      Builtin::Premise premise;
      std::vector<LocalPtr> locals;
      for (; type->former == core::Former::Arrow; type = type->args[1]) {
        const core::Type& domain = *type->args[0];
        const Shape parameter = instance.shape(domain);
        locals.push_back(parameter.is_data()
                             ? nullptr
                             : environment_.new_local(parameter, instance.source(domain)));
        premise.parameters.push_back({locals.back(), instance.in_result(domain)});
      }
      premise.in_result = instance.in_result(*type);
      arguments[i] = over_parameters(arguments[i], locals, instance.shape(*type), premise.node);
      result.premises.push_back(std::move(premise));
    }
    return around(readings, make_node({shape, term->span, with_arguments(term, arguments),
                                       std::move(result)}));
  }

  // A subject that gets a variable of its own, around the match.
  struct Named {
    TermPtr variable;
    NodePtr value;
    LocalPtr local;  // Null if the subject is a variable, which the case analysis itself renames.
  };

  Cases::Subject subject(core::Term& match, std::size_t column, std::vector<Named>& named) {
    const TermPtr value = match.parts[column];
    Cases::Subject matched{environment_.local_of(*value), {}};
    // A list or a layer that may be descended on is split under its own name, so that its parts are
    // known to be smaller.
    const core::Definition& own = environment_.definition();
    const bool is_measured =
        own.measure && std::ranges::any_of(own.args, [&](const auto& arg) {
          return environment_.local_of(*arg.use()) && own.measure->mentions(arg.variable.id);
        });
    const bool keeps_name = (own.structural || is_measured) && matched.variable &&
                            (matched.variable->shape.is(Shape::Kind::List) ||
                             matched.variable->shape.is(Shape::Kind::Functor)) &&
                            !taken_apart_.contains(matched.variable->number);
    matched.position.local = matched.variable;
    if (!keeps_name) {
      const Shape natural = environment_.natural_shape(*value);
      const NodePtr node = build(value, natural);
      const LocalPtr local = environment_.new_local(natural, {match.id, column});
      named.push_back({new_variable("subject'v", value), node, matched.variable ? nullptr : local});
      matched.position.local = local;
      if (!matched.variable) matched.variable = local;
      match.parts[column] = in_place_of(value, named.back().variable);
    }
    for (const core::Row& row : match.rows) {
      inspect(row.patterns[column], matched.position, environment_);
    }
    note_taken_apart(matched.position);
    return matched;
  }

  void note_taken_apart(const Position& position) {
    if (position.inspected) taken_apart_.insert(position.local->number);
    for (const std::vector<Position>& fields : position.fields) {
      for (const Position& field : fields) note_taken_apart(field);
    }
  }

  // The `if`s that follow one another in `else` branches, as far as each tests data and calls no
  // definition. Such a test has no obligation, so it can be read before those above it are decided.
  [[nodiscard]] Terms plain_tests(TermPtr term) const {
    Terms links;
    while (term->notation == core::Notation::If && !term->returns && term->columns.empty() &&
           term->parts.front()->calls.empty() && !environment_.is_subject(*term, 0)) {
      links.push_back(std::exchange(term, term->rows.back().body));
    }
    return links;
  }

  // One node for the whole chain, with each distinct read bound once around it.
  NodePtr chain(const Terms& links, const Shape& shape) {
    Readings readings;
    Terms tests;
    core::Term whole = *links.front();
    whole.parts.clear();
    whole.rows.clear();
    for (const TermPtr& link : links) {
      Readings own;
      TermPtr test = hoist_subject(link->parts.front(), own);
      for (const Reading& reading : own) {
        const auto same = std::ranges::find_if(readings, [&](const Reading& earlier) {
          return core::same_term(earlier.value->form, reading.value->form);
        });
        if (same == readings.end()) {
          readings.push_back(reading);
        } else {
          test = core::substitute(test, {{reading.variable->variable.id, same->variable}});
        }
      }
      tests.push_back(test);
      whole.parts.push_back(link->parts.front());
      whole.rows.push_back(link->rows.front());
    }
    whole.rows.push_back(links.back()->rows.back());

    Cases result{core::make(whole)};
    for (const core::Row& row : whole.rows) result.rows.push_back(build(row.body, shape));
    const auto branch = [&](std::size_t row) {
      return marked(Combinator::Branch,
                    {core::make_number(static_cast<std::int64_t>(row)), result.rows[row]->form});
    };
    TermPtr form = branch(links.size());
    for (std::size_t i = links.size(); i-- > 0;) {
      core::Term link = *links[i];
      link.parts = {tests[i]};
      link.rows = {{{}, branch(i)}, {{}, form}};
      form = core::make(std::move(link));
    }
    return around(readings, make_node({shape, whole.span, form, std::move(result)}));
  }

  NodePtr cases(const TermPtr& term, const Shape& shape) {
    if (const Terms links = plain_tests(term); links.size() >= kLongChain)
      return chain(links, shape);
    Cases result{term};
    core::Term match = *term;
    Readings readings;
    std::vector<Named> named;
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < match.parts.size(); ++column) {
      if (environment_.is_subject(*term, column)) {
        result.subjects.push_back(subject(match, column, named));
        columns.push_back(column);
      } else {
        match.parts[column] = hoist_subject(match.parts[column], readings);
      }
    }
    for (core::Row& row : match.rows) {
      for (std::size_t i = 0; i < columns.size(); ++i) {
        bind_pattern(row.patterns[columns[i]], result.subjects[i].position, environment_);
      }
      const TermPtr number = core::make_number(static_cast<std::int64_t>(result.rows.size()));
      result.rows.push_back(build(row.body, shape));
      row.body = marked(Combinator::Branch, {number, result.rows.back()->form});
    }

    const auto bound = [](const Named& each, const TermPtr& body) {
      return bound_with(Combinator::Share, {each.variable}, each.value->form, body);
    };
    // New names for variables are bound innermost, as the case analysis itself introduces them.
    TermPtr form = core::make(std::move(match));
    for (const Named& each : Reversed(named)) {
      if (!each.local) form = bound(each, form);
    }
    NodePtr node = make_node({shape, term->span, form, std::move(result)});
    for (const Named& each : Reversed(named)) {
      if (!each.local) continue;
      node = make_node(
          {shape, term->span, bound(each, node->form), Share{each.local, each.value, node}});
    }
    return around(readings, node);
  }

  Environment environment_;
  Reads reads_;
  Form form_;
  std::set<std::size_t> taken_apart_;  // The numbers of the locals that a match has inspected.
  std::size_t variables_ = 0;
};

}  // namespace

Form decompose(const core::Definition& definition, const TermPtr& body,
               const Surroundings& surroundings) {
  return Decomposer(definition, surroundings).run(body);
}

}  // namespace cocogen::combinators
