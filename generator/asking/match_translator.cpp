#include "asking/match_translator.hpp"

#include <algorithm>

#include "asking/standard_globals.hpp"
#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "text/reversed.hpp"

namespace cocogen::asking {
namespace {

using core::Kind;

constexpr std::size_t kMostUnfoldings = 100;

// `match x with C field => field end`
bool takes_only_field(const Match& match) {
  return match.rows.size() == 1 && match.rows[0].fields.size() == 1 &&
         as_variable(match.rows[0].body) == match.rows[0].fields[0].get();
}

core::Terms holes(std::size_t count) {
  core::Terms all;
  while (all.size() < count) all.push_back(core::make_hole());
  return all;
}

}  // namespace

const KnownType* MatchTranslator::known_type(const TermPtr& value) {
  Typer& typer = translation_.typer;
  const TermPtr type = typer.whnf(typer.type_of(value));
  terms_.skeleton_of(value);
  const Role* const role = translation_.catalogue.find(as_global(head_of(type)), Role::Kind::Type);
  return role != nullptr ? role->type.get() : nullptr;
}

// One step that keeps the term convertible, or null. It stops at a recursive function.
TermPtr MatchTranslator::unfolded(const TermPtr& term) {
  const Global* const head = as_global(head_of(term));
  if (head != nullptr && translation_.catalogue.find(head) != nullptr) return nullptr;
  const TermPtr next = translation_.typer.reduce_head(term);
  return as<Recursion>(head_of(next)) != nullptr ? nullptr : next;
}

TermPtr MatchTranslator::exposed_layer(TermPtr layer) {
  for (std::size_t i = 0; i < kMostUnfoldings && as<Binding>(layer) == nullptr; ++i) {
    if (observation(layer) && as<Match>(layer) == nullptr) break;
    const TermPtr next = as<Match>(layer) != nullptr ? nullptr : unfolded(layer);
    if (!next) break;
    layer = next;
  }
  const std::optional<Observation> seen =
      as<Binding>(layer) != nullptr ? std::nullopt : observation(layer);
  if (!seen || !seen->view) return layer;
  // A value's own layer is each of its constructors again.
  Typer& typer = translation_.typer;
  Environment& environment = translation_.environment;
  const TermPtr type = typer.whnf(typer.type_of(layer));
  const Inductive& variant = environment.inductive(*as_global(head_of(type)));
  Match again{layer, std::make_shared<Variable>(Variable{"_", type}), nullptr, {}, type, {}};
  std::vector<TermPtr> params = arguments_of(type);
  params.resize(variant.param_count);
  for (const Global* const constructor : variant.constructors) {
    const TermPtr built = apply_to(make(constructor), params);
    const Variables fields = typer.open(typer.type_of(built)).variables;
    for (const VariablePtr& field : fields) field->name = field->name == "_" ? "x" : field->name;
    again.rows.push_back({constructor, fields, apply_to(built, uses_of(fields))});
  }
  return make(std::move(again));
}

// A certificate puts the record's constructor in place of the value, and reduces only matches.
MatchTranslator::Observation MatchTranslator::opening(const TermPtr& value, const KnownType& type) {
  const auto named = [](const char* name, const TermPtr& of = nullptr) {
    return std::make_shared<Variable>(Variable{name, of});
  };
  const VariablePtr record = named("x", translation_.typer.type_of(value));
  const VariablePtr layer = named("layer");
  const Match::Row row{translation_.environment.find(type.wrapper), {layer}, make(layer)};
  const Match match{make(record), named("_"), nullptr, {}, nullptr, {row}};
  return {make(Binding{Binding::Kind::Fun, record, make(match)}), value};
}

std::optional<MatchTranslator::Observation> MatchTranslator::observation(TermPtr subject) {
  for (std::size_t i = 0; subject && i < kMostUnfoldings; ++i) {
    const Global* const head = as_global(head_of(subject));
    const std::vector<TermPtr>& arguments = arguments_of(subject);
    TermPtr value;
    if (head != nullptr && !arguments.empty()) {
      if (translation_.catalogue.find(head, Role::Kind::View) != nullptr)
        return {{nullptr, arguments.back()}};
      const std::optional<Projection> field = translation_.typer.projection(*head);
      if (field && field->arity == arguments.size()) value = arguments.back();
    }
    const auto* const match = as<Match>(subject);
    if (match != nullptr && takes_only_field(*match)) value = match->subject;
    const KnownType* const type = value ? known_type(value) : nullptr;
    if (type != nullptr && !type->wrapper.empty()) return opening(value, *type);
    subject = match != nullptr ? nullptr : unfolded(subject);
  }
  return std::nullopt;
}

core::TermPtr MatchTranslator::translate(const TermPtr& term, const Match& match) {
  Typer& typer = translation_.typer;
  typer.type_rows(match);
  const KnownType* const type = known_type(match.subject);
  if (terms_.mode_ != Translator::Mode::Following) {
    const bool is_stand_in = type != nullptr && !type->codata->existing;
    return cases(term, match, {nullptr, match.subject}, is_stand_in ? type : nullptr);
  }
  if (type != nullptr && !type->wrapper.empty()) return on_wrapper(term, match, *type);
  const core::TypePtr matched = terms_.skeleton_of(match.subject);
  if (type == nullptr && matched->former == core::Former::Host && mentions_codata(matched)) {
    if (const std::optional<Observation> seen = observation(match.subject)) {
      return cases(term, match, *seen, known_type(seen->value));
    }
    if (const TermPtr selected = typer.select(term)) return terms_.term(selected);
  }
  if (type != nullptr && !type->codata->existing && !type->codata->inductive) ++terms_.views_;
  return cases(term, match, {nullptr, match.subject}, type);
}

// Rocq takes `wrap (wait t)` apart in two matches.
core::TermPtr MatchTranslator::on_wrapper(const TermPtr& term, const Match& match,
                                          const KnownType& type) {
  const Match::Row& row = match.rows.front();
  const VariablePtr& layer = row.fields.back();
  const auto* const inner = as<Match>(row.body);
  const auto uses_layer = [&](const Match::Row& each) { return mentions(each.body, layer.get()); };
  if (inner != nullptr && as_variable(inner->subject) == layer.get() &&
      std::ranges::none_of(inner->rows, uses_layer)) {
    translation_.typer.type_rows(*inner);
    Match merged = match;
    merged.rows = inner->rows;
    return cases(term, merged, {nullptr, match.subject}, &type, true);
  }
  if (takes_only_field(match)) return cases(term, match, {nullptr, match.subject}, nullptr);
  Match projected = match;
  projected.returns = layer->type;
  projected.rows.front().body = make(layer);
  Substitution substitution;
  substitution.add(layer, Substitution()(make(std::move(projected))));
  terms_.converts_ = false;
  return terms_.term(substitution(row.body));
}

core::TermPtr MatchTranslator::cases(const TermPtr& term, const Match& match,
                                     const Observation& subject, const KnownType* type,
                                     bool is_nested) {
  core::Term made{.kind = Kind::Match, .type = terms_.skeleton_of(term), .span = terms_.here_};
  made.parts = {terms_.term(subject.value)};
  made.columns = {{.view = terms_.plain(subject.view)}};
  annotate(match, type, made);
  // The analysis leaves a match with a `return` alone, and it must where it cannot read the rows.
  if (type == nullptr && made.parts[0]->type->former == core::Former::Codata) {
    made.returns = terms_.in_mode(Translator::Mode::Static, match.returns);
  }
  for (const Match::Row& row : match.rows) {
    const core::TermPtr taken_apart = pattern(row, type, is_nested, made.parts[0]->type);
    made.rows.push_back({{taken_apart}, terms_.term(row.body)});
  }
  return core::make(std::move(made));
}

// Rocq infers a `return` that does not depend on the subject, unless it could infer one that does.
void MatchTranslator::annotate(const Match& match, const KnownType* type, core::Term& made) {
  const Variable* const variable = as_variable(match.subject);
  const bool names_subject = mentions(match.returns, match.as.get());
  const bool could_depend = variable != nullptr && mentions(match.returns, variable);
  // Left to itself, Rocq would take `Type` for this, and the two matches would not convert.
  const bool gives_set = is_sort(match.returns) && as<Atom>(match.returns)->text == "Set";
  if (!names_subject && !could_depend && !gives_set && match.family == nullptr &&
      !match.rows.empty())
    return;
  core::Column& column = made.columns.front();
  const auto bound = [&](const VariablePtr& each) {
    terms_.variables_.erase(each);
    return each->name == "_" ? core::make_hole() : terms_.plain(make(each));
  };
  if (names_subject || could_depend) column.as = bound(match.as);
  if (match.family != nullptr) {
    const bool is_declared = type != nullptr && !type->codata->existing;
    core::Terms arguments =
        holes(is_declared ? type->codata->params.size()
                          : translation_.environment.inductive(*match.family).param_count);
    for (const VariablePtr& index : match.indices) arguments.push_back(bound(index));
    core::Global family = translation_.naming.reference(*match.family);
    family.is_explicit = true;
    if (is_declared)
      family = {
          .kind = core::Global::Kind::Type, .name = type->codata->name, .codata = type->codata};
    column.in = core::make_apply(core::make_global(family), arguments, core::unknown_type());
  }
  made.returns = terms_.in_mode(Translator::Mode::Static, match.returns);
}

core::TermPtr MatchTranslator::pattern(const Match::Row& row, const KnownType* type, bool is_nested,
                                       const core::TypePtr& matched) {
  const Inductive& family = translation_.environment.inductive(*row.constructor);
  core::Global head = translation_.naming.reference(*row.constructor);
  head.is_explicit = head.is_explicit || family.param_count > 0;
  head.position = static_cast<std::size_t>(std::ranges::find(family.constructors, row.constructor) -
                                           family.constructors.begin());
  std::size_t params = family.param_count;
  std::vector<bool> is_implicit(row.fields.size());
  if (type == nullptr) {
    mark_standard(*row.constructor, head);
  } else {
    const core::Codata& codata = *type->codata;
    head.kind = core::Global::Kind::Constructor;
    head.codata = &codata;
    head.builds_data = false;
    head.position = static_cast<std::size_t>(
        std::ranges::find(type->patterns, row.constructor->path) - type->patterns.begin());
    const core::Constructor& constructor = codata.constructors.at(head.position);
    for (std::size_t i = 0; i < is_implicit.size(); ++i) {
      is_implicit[i] =
          constructor.fields[constructor.fields.size() - is_implicit.size() + i].implicit;
    }
    if (!codata.existing && !codata.inductive) {
      // The printer writes the view's constructor, whose type has a param for each of the group.
      head.name = constructor.name;
      head.is_explicit = true;
      params = codata.params.size() + codata.group.size();
    }
    if (is_nested)
      head.stands_for = wrapping(*type, *row.constructor, params + row.fields.size(), true);
  }

  core::Terms arguments;
  for (const core::TermPtr& hole : holes(params)) arguments.push_back(core::make_parameter(hole));
  for (std::size_t i = 0; i < row.fields.size(); ++i) {
    const core::TermPtr field = terms_.binder(row.fields[i]).pattern;
    arguments.push_back(is_implicit[i] ? core::make_parameter(field) : field);
  }
  return core::make_apply(core::make_global(std::move(head), matched, terms_.here_), arguments,
                          matched, terms_.here_);
}

// A function of a constructor's parts that puts the variant's constructor inside the record's. The
// fields are the last parts, and in a term the record's params are the first.
core::TermPtr MatchTranslator::wrapping(const KnownType& type, const Global& constructor,
                                        std::size_t parts, bool is_pattern) {
  Environment& environment = translation_.environment;
  const auto applied = [&](const Global& head, const core::Terms& arguments) {
    core::Global named = translation_.naming.reference(head);
    named.is_explicit = named.is_explicit || (is_pattern && arguments.size() > 1);
    return core::make_apply(core::make_global(named), arguments, core::unknown_type());
  };
  core::Terms variables;
  while (variables.size() < parts) {
    variables.push_back(core::make_variable(core::new_variable("x"), core::unknown_type()));
  }
  core::Terms inner = holes(environment.inductive(constructor).param_count);
  const auto fields = static_cast<std::ptrdiff_t>(environment.field_count(constructor));
  inner.insert(inner.end(), variables.end() - fields, variables.end());
  core::Terms outer = holes(type.codata->params.size() + type.codata->indices.size());
  if (!is_pattern) std::copy_n(variables.begin(), type.codata->params.size(), outer.begin());
  outer.push_back(applied(constructor, inner));
  core::TermPtr function = applied(*environment.find(type.wrapper), outer);
  for (const core::TermPtr& variable : Reversed(variables))
    function = core::make_fun({variable}, function);
  return function;
}

core::TermPtr MatchTranslator::wrapped_value(const TermPtr& term, const std::vector<TermPtr>& outer,
                                             const TermPtr& layer, const KnownType& type,
                                             std::size_t position) {
  const Global& constructor = *as_global(head_of(layer));
  const core::Constructor& own = type.codata->constructors[position];
  const std::vector<TermPtr>& given = arguments_of(layer);
  const auto fields =
      static_cast<std::ptrdiff_t>(translation_.environment.field_count(constructor));
  const std::size_t params = type.codata->params.size();

  // An index of the record that is a param of the variant is a field before the variant's own.
  std::vector<TermPtr> parts(outer.begin(), outer.begin() + static_cast<std::ptrdiff_t>(params));
  for (std::size_t i = params; i < outer.size(); ++i) {
    const core::TermPtr& index = own.builds->parts[i + 1];
    const std::size_t next = parts.size() - params;
    if (next + static_cast<std::size_t>(fields) < own.fields.size() &&
        index->variable.id == own.fields[next].variable.id) {
      parts.push_back(outer[i]);
    }
  }
  parts.insert(parts.end(), given.end() - fields, given.end());
  std::vector<bool> is_parameter(params, true);
  for (const core::Binding& field : own.fields) is_parameter.push_back(field.implicit);

  core::Terms arguments;
  for (const TermPtr& part : parts) {
    const core::TermPtr made = terms_.term(part);
    arguments.push_back(is_parameter.at(arguments.size()) ? core::make_parameter(made) : made);
  }
  const core::TypePtr result = terms_.skeleton_of(term);
  const core::Global head{.kind = core::Global::Kind::Constructor,
                          .name = own.name,
                          .codata = type.codata,
                          .position = position,
                          .is_explicit = true,
                          .stands_for = wrapping(type, constructor, parts.size(), false)};
  return core::make_apply(core::make_global(head, result, terms_.here_), arguments, result,
                          terms_.here_);
}

}  // namespace cocogen::asking
