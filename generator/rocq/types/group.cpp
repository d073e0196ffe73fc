#include "rocq/types/group.hpp"

#include <algorithm>
#include <optional>

#include "typing/print.hpp"

namespace cocogen::rocq::types {
namespace {

using syntax::TermPtr;

bool mentions(const TermPtr& term, const typing::Binding& field, const typing::Facts& facts) {
  bool found = false;
  syntax::for_each_node(*term, [&](const syntax::Term& node) {
    const auto fact = facts.find(&node);
    found = found || (fact != facts.end() && fact->second.reference.variable == field.id &&
                      fact->second.reference.to == typing::Refers::Variable);
  });
  return found;
}

Case read_case(const typing::Codata& type, const typing::Constructor& source, const Members& group,
               Diagnostics& diagnostics) {
  const typing::Facts& facts = type.module->facts;
  Case constructor;
  constructor.source = &source;
  for (const typing::Binding& binding : source.fields) {
    Field field;
    field.source = &binding;
    if (type.source->inductive) field.subtree = read_subtree(binding, type);
    field.shape =
        field.subtree ? Shape{.written = binding.written} : read_shape(binding, group, diagnostics);
    field.leading = source.builds && mentions(source.builds, binding, facts);
    for (Field& earlier : constructor.fields) {
      if (mentions(binding.written, *earlier.source, facts))
        earlier.leading = field.dependent = true;
    }
    constructor.fields.push_back(std::move(field));
  }
  if (source.builds) {
    const std::vector<TermPtr> arguments = syntax::arguments_of(*source.builds);
    for (std::size_t i = type.params.size(); i < arguments.size(); ++i) {
      constructor.built.push_back(arguments[i]);
    }
  }
  return constructor;
}

void collect_names(const typing::Codata& type, syntax::Names& names) {
  const auto add = [&](const std::vector<typing::Binding>& bindings) {
    for (const typing::Binding& binding : bindings) {
      names.insert(binding.name);
      syntax::collect_names(*binding.written, names);
    }
  };
  names.insert(type.name);
  if (type.source->equality) names.insert(type.source->equality->value);
  add(type.params);
  add(type.indices);
  for (const typing::Constructor& constructor : type.constructors) {
    names.insert(constructor.name);
    add(constructor.fields);
    if (constructor.builds) syntax::collect_names(*constructor.builds, names);
  }
}

}  // namespace

Group::Group(const Members& types, Diagnostics& diagnostics)
    : facts_(types.front()->module->facts),
      plain_(types.size() == 1 && types.front()->indices.empty()) {
  for (const typing::Codata* const type : types) {
    collect_names(*type, taken_);
    Member& member = members_.emplace_back();
    member.source = type;
    dependent_ = dependent_ || !type->indices.empty();
    for (const typing::Constructor& constructor : type->constructors) {
      member.cases.push_back(read_case(*type, constructor, types, diagnostics));
      for (const Field& field : member.cases.back().fields)
        dependent_ = dependent_ || field.leading;
    }
  }
  partial_ = dependent_;
  for (const Member& member : members_) {
    for (const Case& constructor : member.cases) {
      for (const Field& field : constructor.fields) {
        for_each_shape(field.shape, [&](const Shape& part) {
          partial_ = partial_ || part.form == Form::Functor;
        });
      }
    }
  }
  name_group(types);
  for (std::size_t i = 0; i < members_.size(); ++i) name_member(i);
  for (Member& member : members_) {
    for (Case& constructor : member.cases) name_case(member, constructor);
  }
}

std::string Group::fresh(const std::string& stem) {
  return syntax::fresh_name(stem, taken_);
}

void Group::name_group(const Members& types) {
  const typing::Codata& first = *types.front();
  for (const char* const module : {"Functor", "Container", "Dependent"}) {
    scope_ = scope_.with(module, {"CHP.Functor.", module});
  }
  for (const char* const module :
       {"Leaf", "Final", "Declared", "Existing", "Equality", "Split", "Nested"}) {
    scope_ = scope_.with(module, {"CHP.Type.", module});
  }
  for (const char* const module : {"Graded", "Relator", "Space"}) {
    scope_ = scope_.with(module, {"CHP.Level.", module});
  }
  for (const char* const name : {"n", "x", "y", "P"}) scope_ = scope_.with(name, fresh(name));
  // These stand in patterns, where a plain letter could be taken for one of the user's
  // constructors.
  for (const char* const name : {"a", "b", "H", "i", "v", "w", "X", "R", "go", "step"}) {
    scope_ = scope_.with(name, fresh(std::string(name) + "_"));
  }
  const auto binders = [&](bool implicit) {
    return words(each_of(first.params, [&](const typing::Binding& param) {
      return binder(param.name, term(param.written), implicit);
    }));
  };
  const Codes args = each_of(first.params, [](const auto& param) { return Code(param.name); });
  const auto of_group = [&](const char* suffix) { return call(first.name + suffix, args); };
  scope_ = scope_.with("params", binders(false))
               .with("implicit", binders(true))
               .with("args", words(args))
               .with("G", first.name)
               .with("D", partial_ ? "Logic.True" : "Logic.False")
               .with("I", plain_ ? Code("Datatypes.unit") : of_group("'sort"))
               .with("F", of_group("'functor"))
               .with("family", of_group("'family"))
               .with("L", of_group("'leaf"));
}

void Group::name_member(std::size_t position) {
  Member& member = members_[position];
  const typing::Codata& type = *member.source;
  Codes indexed;
  Codes hidden;
  for (const typing::Binding& index : type.indices) {
    member.indices.emplace_back(fresh(index.name + "_index"));
    indexed.push_back(binder(member.indices.back(), term(index.written)));
    hidden.push_back(binder(member.indices.back(), term(index.written), true));
  }
  const std::string number = members_.size() == 1 ? "" : std::to_string(position + 1);
  member.carrier = fresh("X" + number);
  member.relation = fresh("R" + number);
  member.step = fresh("step" + number);
  const Scope scope = scope_.with("T", type.name)
                          .with("indices", words(member.indices))
                          .with("indexed", words(indexed))
                          .with("hidden", words(hidden))
                          .with("sort", sort_of(position, member.indices))
                          .with("carrier", member.carrier)
                          .with("relation", member.relation);
  member.scope =
      scope.with("type", call(type.name, {scope("$args"), scope("$indices")}))
          .with("functor", scope(existing() ? "($F $sort)" : "($Container.spf_functor ($F $sort))"))
          .with("layer", scope("$T_view_type $args"))
          .with("relator", scope("$T_view_rel"));
}

void Group::name_case(const Member& member, Case& constructor) {
  Codes names;
  Codes others;
  Codes proofs;
  Codes both;
  Codes binders;
  // Fields of different constructors never meet, so they may share their names.
  const syntax::Names outside = taken_;
  for (Field& field : constructor.fields) {
    const std::string name = fresh(field.source->name + "_");
    field.name = name;
    field.other = fresh(name + "'");
    field.proof = fresh(name + "related");
    binders.push_back(binder(field.name, type_of(field, constructor.renaming, false)));
    constructor.renaming[field.source->id] = field.name;
    names.push_back(field.name);
    others.push_back(field.recursive() ? field.other : field.name);
    both.push_back(field.recursive() ? words({field.name, field.other}) : field.name);
    if (field.recursive()) proofs.push_back(field.proof);
  }
  taken_ = outside;
  const std::size_t params = member.source->params.size();
  constructor.built_indices = terms(constructor.built, constructor.renaming);
  const Code built = words(constructor.built_indices);
  constructor.scope =
      member.scope.with("C", constructor.source->name)
          .with("fields", words(names))
          .with("others", words(others))
          .with("proofs", words(proofs))
          .with("binders", words(binders))
          .with("built", built)
          .with("at", sort_of(static_cast<std::size_t>(&member - members_.data()), {built}))
          .with("result", call(member.source->name, {scope_("$args"), built}));
  const Scope scope = constructor.scope;
  constructor.scope =
      scope.with("made", make(constructor, names))
          .with("viewed", view(constructor, names))
          .with("pattern",
                words({scope("@$C_view"), holes(params + members_.size()), words(names)}))
          .with("related", words({scope("@$C_view_rel"), holes(params + 2 * members_.size()),
                                  words(both), words(proofs)}))
          .with("applied", words({scope("@$C"), holes(params), words(names)}))
          .with("relate", words({scope("@$C_view_rel $args"), holes(members_.size())}))
          .with("both", words(both));
}

Code Group::term(const TermPtr& written, const Renaming& renaming) const {
  Field data;
  data.shape.written = written;
  return type_of(data, renaming, false);
}

Codes Group::terms(const std::vector<TermPtr>& written, const Renaming& renaming) const {
  return each_of(written, [&](const TermPtr& one) { return term(one, renaming); });
}

Code Group::type_of(const Field& field, const Renaming& renaming, bool abstract) const {
  std::unordered_map<const syntax::Term*, const Shape*> children;
  for_each_shape(field.shape, [&](const Shape& shape) {
    if (abstract && shape.form == Form::Child) children.emplace(shape.written.get(), &shape);
  });
  const auto replace = [&](const syntax::Term& node) -> std::optional<Code> {
    if (const auto child = children.find(&node); child != children.end()) {
      const Shape& shape = *child->second;
      return call(members_[shape.member].carrier, terms(shape.arguments, renaming));
    }
    const auto fact = facts_.find(&node);
    if (fact == facts_.end() || fact->second.reference.to != typing::Refers::Variable) return {};
    const auto renamed = renaming.find(fact->second.reference.variable);
    if (renamed == renaming.end()) return {};
    return renamed->second;
  };
  return typing::print_atom(field.shape.written, facts_, replace);
}

Code Group::sort_of(std::size_t member, const Codes& indices) const {
  if (plain_) return "Datatypes.tt";
  return call(members_[member].source->name + "'at", {scope_("$args"), words(indices)});
}

Code Group::for_members(const EachMember& each) const {
  return words(each_of(members_, each));
}

Code Group::for_members(std::string_view pattern) const {
  return for_members([&](const Member& member) { return member.scope(pattern); });
}

Code Group::by_sort(const EachMember& each) const {
  const Codes rows = each_of(members_, [&](const Member& member) {
    const Code pattern = plain_
                             ? Code("Datatypes.tt")
                             : words({member.scope("@$T'at"), holes(member.source->params.size()),
                                      words(member.indices)});
    return Code{"| ", pattern, " => ", each(member).indented()};
  });
  return {scope_("(fun $i : $I => match $i with\n"), lines(rows), "\nend)"};
}

Code Group::uniform(const EachMember& each) const {
  return plain_ ? Code{"(fun _ : Datatypes.unit => ", each(members_.front()), ")"} : by_sort(each);
}

Code Group::spread(const Code& family) const {
  return for_members([&](const Member& member) {
    return lambda(member.scope("$indexed"), call(family, {member.scope("$sort")}));
  });
}

Code Group::make(const Case& constructor, const Codes& values) const {
  const Scope& scope = constructor.scope;
  if (!existing()) return applied(scope("@$C"), {scope("$args"), words(values)});
  Codes given;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!constructor.fields[i].source->implicit) given.push_back(values[i]);
  }
  const bool has_params = !members_.front().source->params.empty();
  return call(scope(has_params ? "$C'of" : "$C"), given).at(constructor.source->span);
}

Code Group::view(const Case& constructor, const Codes& values) const {
  const Scope& scope = constructor.scope;
  return applied(scope("@$C_view"), {scope("$args"), holes(members_.size()), words(values)});
}

Code Group::destruct(const Member& member, const Field& field, const Code& value) const {
  const std::string& name = field.source->name;
  const std::size_t hidden = member.source->params.size() + member.indices.size();
  return call(existing() && hidden > 0 ? name + "'of" : name, {value}).at(field.source->span);
}

Code applied(const Code& head, const Codes& arguments) {
  return parens(words({head, words(arguments)}));
}

Code holes(std::size_t count) {
  return words(Codes(count, "_"));
}

Code binder(const Code& name, const Code& type, bool implicit) {
  return {implicit ? "{" : "(", name, " : ", type, implicit ? "}" : ")"};
}

Code lambda(const Code& binders, const Code& body) {
  return binders.empty() ? body : Code{"(fun ", binders, " => ", body, ")"};
}

Code quantified(const Code& binders, const Code& body) {
  return binders.empty() ? body : Code{"forall ", binders, ", ", body};
}

Code match_cases(const Code& head, const Member& member, std::string_view pattern,
                 const std::function<Code(const Case&)>& body) {
  const Codes rows = each_of(member.cases, [&](const Case& constructor) {
    return Code{"| ", constructor.scope(pattern), " => ", body(constructor).indented()};
  });
  return lines({{"match ", head, " with"}, lines(rows), "end"});
}

}  // namespace cocogen::rocq::types
