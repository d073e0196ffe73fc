#include "rocq/types/group.hpp"

#include <algorithm>
#include <utility>

#include "rocq/written.hpp"
#include "source/tokens.hpp"

namespace cocogen::rocq::types {
namespace {

Case read_case(const core::Codata& type, const core::Constructor& source,
               const core::TypeGroup& group) {
  Case constructor;
  constructor.source = &source;
  for (const core::Binding& binding : source.fields) {
    Field& field = constructor.fields.emplace_back();
    field.source = &binding;
    field.subtree = core::subtree_of(binding, type);
    field.shape = field.subtree ? Shape{.term = binding.term} : core::shape_of(binding, group);
    field.leading = core::is_leading(binding, source);
    field.dependent = std::ranges::any_of(source.fields, [&](const core::Binding& earlier) {
      return binding.term->mentions(earlier.variable.id);
    });
  }
  if (source.builds) {
    const core::Terms& parts = source.builds->parts;
    const auto indices = static_cast<std::ptrdiff_t>(std::min(type.indices.size(), parts.size()));
    constructor.built.assign(parts.end() - indices, parts.end());
  }
  return constructor;
}

void collect_names(const core::Codata& type, std::set<std::string>& names) {
  const auto add_term = [&](const core::TermPtr& term) { types::collect_names(term, names); };
  const auto add = [&](const std::vector<core::Binding>& bindings) {
    for (const core::Binding& binding : bindings) {
      names.insert(binding.name());
      add_term(binding.term);
      add_term(binding.written);
    }
  };
  names.insert(type.name);
  names.insert(type.module->primed_names.begin(), type.module->primed_names.end());
  add_term(type.equality);
  add(type.params);
  add(type.indices);
  for (const core::Constructor& constructor : type.constructors) {
    names.insert(constructor.name);
    add(constructor.fields);
    add_term(constructor.builds);
  }
}

bool nests_through_functor(const Case& constructor) {
  bool found = false;
  for (const Field& field : constructor.fields) {
    core::for_each_shape(field.shape,
                         [&](const Shape& part) { found = found || part.form == Form::Functor; });
  }
  return found;
}

// `term` is an application of constructors, some of whose arguments are fields.
Term filled(const core::TermPtr& term, const Case& constructor, const Terms& values) {
  if (term->is(core::Kind::Parameter)) return filled(term->parts.front(), constructor, values);
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (term->variable.id == constructor.fields[i].source->variable.id) return values[i];
  }
  const bool holds_field = std::ranges::any_of(constructor.fields, [&](const Field& field) {
    return !field.leading && term->mentions(field.source->variable.id);
  });
  if (!holds_field) return term_with(term, constructor.renaming);
  const Terms parts = each_of(
      term->parts, [&](const core::TermPtr& part) { return filled(part, constructor, values); });
  return parts.front()(Terms(parts.begin() + 1, parts.end()));
}

}  // namespace

Terms Case::values() const {
  return each_of(fields, [](const Field& field) { return field.value; });
}

Terms Case::others() const {
  return each_of(fields,
                 [](const Field& field) { return field.recursive() ? field.other : field.value; });
}

Terms Case::built_indices() const {
  return terms_with(built, renaming);
}

Binders Case::field_binders() const {
  return each_of(fields, [&](const Field& field) {
    return binder(field.value, term_with(field.source->shown(), renaming));
  });
}

bool Case::has_implicit_field() const {
  return std::ranges::any_of(source->fields, &core::Binding::implicit);
}

Group::Group(const core::TypeGroup& types, std::set<std::string> reserved)
    : members_(types.members.size()), taken_(std::move(reserved)) {
  for (std::size_t i = 0; i < members_.size(); ++i) {
    const core::Codata& type = *types.members[i];
    collect_names(type, taken_);
    members_[i].source = &type;
    dependent_ = dependent_ || !type.indices.empty();
    for (const core::Constructor& source : type.constructors) {
      Case& constructor = members_[i].cases.emplace_back(read_case(type, source, types));
      constructor.member = &members_[i];
      dependent_ = dependent_ || std::ranges::any_of(constructor.fields, &Field::leading);
      nested_ = nested_ || nests_through_functor(constructor);
    }
  }
  variables_ = {name(fresh("n")), name(fresh("x")), name(fresh("y")), name(fresh("P"))};
  params_ = each_of(first().source->params, [](const core::Binding& param) {
    return binder(name(param.name()), written(param.shown()));
  });
  args_ = names_of(params_);
  for (std::size_t i = 0; i < members_.size(); ++i) {
    name_member(members_[i], members_.size() == 1 ? "" : std::to_string(i + 1));
  }
  for (Member& member : members_) {
    for (Case& constructor : member.cases) name_fields(constructor);
  }
}

std::string Group::fresh(const std::string& stem) {
  std::string candidate = stem;
  for (std::size_t i = 1; !taken_.insert(candidate).second; ++i) {
    candidate = stem + std::to_string(i);
  }
  return candidate;
}

void Group::name_member(Member& member, const std::string& number) {
  member.indexed = each_of(member.source->indices, [&](const core::Binding& index) {
    return binder(name(fresh(index.name() + "_index")), written(index.shown()));
  });
  member.indices = names_of(member.indexed);
  member.carrier = name(fresh("X" + number));
  member.relation = name(fresh("R" + number));
  member.step = name(fresh("step" + number));
}

void Group::name_fields(Case& constructor) {
  // Fields of different constructors never meet, so they may share their names.
  const std::set<std::string> outside = taken_;
  for (Field& field : constructor.fields) {
    const std::string& given = field.source->name();
    // SSReflect reserves the names that start and end with an underscore.
    const std::string stem = fresh((given.starts_with('_') ? "field" : "") + given + "_");
    field.variable = core::make_variable(core::new_variable(stem), field.source->type);
    field.second = core::make_variable(core::new_variable(fresh(stem + "'")), field.source->type);
    field.value = written(field.variable);
    field.other = written(field.second);
    constructor.renaming[field.source->variable.id] = field.variable;
  }
  taken_ = outside;
}

Binders Group::hidden(const Member& member) const {
  return implicit(binders(params_, member.indexed));
}

Term Group::own(const Member& member, const std::string& suffix) const {
  return member.named(suffix)(args_, member.indices);
}

Term Group::own(const Case& constructor, const std::string& suffix) const {
  return constructor.member->named(suffix)(args_, constructor.built_indices());
}

Term Group::in_full(const Member& member, const std::string& suffix, const Terms& indices) const {
  const Term head = member.named(suffix);
  return args_.empty() && indices.empty() ? head : explicitly(head)(args_, indices);
}

Term Group::type(const Member& member, const Terms& indices) const {
  const core::TermPtr& reference = member.source->reference;
  return (reference ? written(reference) : member.named(""))(args_, indices);
}

Term Group::sorts() const {
  return plain() ? datatypes("unit") : shared("'sort");
}

Term Group::sort(const Member& member, const Terms& indices) const {
  return plain() ? datatypes("tt") : member.named("'at")(args_, indices);
}

Term Group::by_sort(const EachMember& each) const {
  const std::vector<Row> rows = each_of(members_, [&](const Member& member) {
    const Term pattern = plain() || args_.empty()
                             ? sort(member)
                             : explicitly(member.named("'at"))(holes(args_.size()), member.indices);
    return Row{{pattern}, each(member)};
  });
  return fun({binder(internal("i"))}, match({{internal("i")}}, rows));
}

Term Group::uniform(const EachMember& each) const {
  return plain() ? fun({binder(hole())}, each(first())) : by_sort(each);
}

Tactic Group::for_each_sort(const Tactic& start,
                            const std::function<Tactic(const Member&)>& each) const {
  if (members_.size() == 1) return then({start, each(first())});
  return then_each(start, each_of(members_, each));
}

Terms Group::spread(const Term& family) const {
  return each_of(members_,
                 [&](const Member& member) { return fun(member.indexed, family(sort(member))); });
}

Terms Group::carriers() const {
  return each_of(members_, [](const Member& member) { return member.carrier; });
}

Binders Group::carrier_binders() const {
  return each_of(members_, [](const Member& member) {
    return binder(member.carrier, forall(member.indexed, name("Type")));
  });
}

Term Group::make(const Case& constructor, const Terms& values) const {
  const core::Constructor& source = *constructor.source;
  if (source.applied) return filled(source.applied, constructor, values);
  const Term head = constructor.named("");
  if (!existing()) {
    // A child's type tells the params.
    const bool is_told = args_.empty() || std::ranges::any_of(constructor.fields, [](auto& field) {
                           return field.shape.form == Form::Child;
                         });
    return is_told && !constructor.has_implicit_field() ? head(values)
                                                        : explicitly(head)(args_, values);
  }
  Terms given;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!source.fields[i].implicit) given.push_back(values[i]);
  }
  return (args_.empty() ? head : constructor.named("'of"))(given).at(source.span);
}

Term Group::view(const Case& constructor, const Terms& values) const {
  const Term head = constructor.named("_view");
  if (!constructor.has_implicit_field()) return head(values);
  return explicitly(head)(holes(args_.size() + members_.size()), values);
}

Term Group::destruct(const Member& member, const Field& field, const Term& value) const {
  const Case& only = member.cases.front();
  if (member.exact()) {
    const auto position = static_cast<std::size_t>(&field - only.fields.data());
    return written(only.source->projections[position])(args_, member.indices, value);
  }
  return name(field.source->name() + (existing() ? "'of" : ""))(value).at(field.source->span);
}

void collect_names(const core::TermPtr& term, std::set<std::string>& names) {
  if (!term) return;
  core::for_each_node(term, [&](const core::TermPtr& node) {
    names.insert(node->global ? node->global->name : node->variable.name);
    if (!node->verbatim) return;
    const std::string& text = node->verbatim->value;
    for (auto word = source::next_token(text, 0); word;
         word = source::next_token(text, word->end()))
      names.emplace(word->text);
  });
}

Term term_with(const core::TermPtr& term, const core::Substitution& values) {
  const core::TermPtr& inner = term->is(core::Kind::Parameter) ? term->parts.front() : term;
  return written(core::substitute(inner, values));
}

Terms terms_with(const core::Terms& all, const core::Substitution& values) {
  return each_of(all, [&](const core::TermPtr& term) { return term_with(term, values); });
}

Term nest(const Terms& parts, const Combine& combine) {
  Term whole = parts.back();
  for (std::size_t i = parts.size() - 1; i-- > 0;) whole = combine(parts[i], whole);
  return whole;
}

}  // namespace cocogen::rocq::types
