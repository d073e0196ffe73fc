#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

void emit_view_type(const Group& group, const Member& member, Output& out) {
  // Left to choose, Rocq would put a lone constructor with no field in `Prop`.
  const bool is_unit = member.record() && member.cases.front().fields.empty();
  const std::vector<Clause> constructors = each_of(member.cases, [&](const Case& constructor) {
    const Binders fields = each_of(constructor.fields, [&](const Field& field) {
      return binder(name(field.source->name()), abstract_type(group, field.shape, {}));
    });
    const Term result = member.named("_view_type")(group.args(), group.carriers(),
                                                   terms_with(constructor.built, {}));
    return Clause{constructor.source->name + "_view", fields,
                  member.indices.empty() ? Term() : result};
  });
  const Clause header{member.spelled("_view_type"),
                      binders(group.params(), group.carrier_binders()),
                      forall(member.indexed, name(is_unit ? "Set" : "Type"))};
  out.add_to_both(inductive("Variant", {{header, constructors}}));
  for (const Case& constructor : member.cases) {
    out.add_to_both(out.arguments(with_implicit(
        constructor.named("_view"), terms(group.args(), group.carriers()), constructor)));
  }
}

void emit_relator(const Group& group, const Member& member, Output& out) {
  const Binders relations =
      relation_binders(group, [](const Member& each) { return each.carrier(each.indices); });
  const Term relator = explicitly(member.named("_view_rel"));
  const std::vector<Clause> constructors = each_of(member.cases, [&](const Case& constructor) {
    const Term related =
        relator(group.args(), group.carriers(), names_of(relations), constructor.built_indices(),
                group.view(constructor, constructor.values()),
                group.view(constructor, constructor.others()));
    const auto type = [&](const Field& field) {
      return abstract_type(group, field.shape, constructor.renaming);
    };
    return Clause{constructor.source->name + "_view_rel", paired_binders(constructor, type),
                  implies(premises(group, constructor, relation_variable), related)};
  });
  const Term layer = member.named("_view_type")(group.args(), group.carriers(), member.indices);
  const Clause header{
      member.spelled("_view_rel"),
      binders(implicit(binders(group.params(), group.carrier_binders())), relations),
      forall(member.indexed, implies({layer, layer}, name("Prop")))};
  out.add_to_both(inductive("Variant", {{header, constructors}}));
}

}  // namespace

void emit_views(const Group& group, Output& out) {
  for (const Member& member : group.members()) {
    out.blame(member.source->span);
    out.add_to_both(comment("One layer of " + member.source->name + ", and when two are alike."));
    emit_view_type(group, member, out);
    emit_relator(group, member, out);
  }
}

Term view_type(const Group& group, const Member& member, const Terms& indices) {
  const Terms types =
      each_of(group.members(), [&](const Member& each) { return group.type(each, {}); });
  return member.named("_view_type")(group.args(), types, indices);
}

Term view_relation(const Group& group, const Member& member, const AtChild& child) {
  const Terms relations = each_of(group.members(), [&](const Member& each) {
    return fun(each.indexed, child(each, each.indices));
  });
  return member.named("_view_rel")(relations, member.indices);
}

Term match_view(const Group& group, const Member& member, const Subject& subject,
                const std::function<Term(const Case&)>& body, const Term& returns) {
  const std::vector<Row> rows = each_of(member.cases, [&](const Case& constructor) {
    return Row{{group.view(constructor, constructor.values())}, body(constructor)};
  });
  return match({subject}, rows, returns);
}

Subject indexed_view(const Group& group, const Member& member, const Term& view) {
  if (member.indices.empty()) return {view};
  const Terms skipped = holes(group.args().size() + group.members().size());
  return {.value = view, .in = member.named("_view_type")(skipped, member.indices)};
}

Term project(const Group& group, const Member& member, const Field& field, const Term& view) {
  const Case& only = member.cases.front();
  const Terms parts = each_of(
      only.fields, [&](const Field& each) { return &each == &field ? field.value : hole(); });
  const std::vector<Row> rows{{{group.view(only, parts)}, field.value}};
  if (!field.dependent) return match({{view}}, rows);
  Term returns = term_with(field.source->shown(), only.renaming);
  for (const Field* earlier = &field; earlier-- != only.fields.data();) {
    if (!earlier->leading) continue;
    returns = let(binder(earlier->value), project(group, member, *earlier, internal("v")), returns);
  }
  return match({{.value = view, .as = internal("v")}}, rows, returns);
}

Term rebuild(const Group& group, const Member& member, const Term& view, const Change& change) {
  const auto body = [&](const Case& constructor) {
    return group.make(constructor, each_of(constructor.fields, [&](const Field& field) {
                        return change ? map_field(group, constructor, field, change) : field.value;
                      }));
  };
  return match_view(group, member, indexed_view(group, member, view), body, group.type(member));
}

Binders paired_binders(const Case& constructor, const std::function<Term(const Field&)>& type) {
  return each_of(constructor.fields, [&](const Field& field) {
    return binder(terms(field.value, field.recursive() ? field.other : Term()), type(field));
  });
}

Terms premises(const Group& group, const Case& constructor, const AtChild& child) {
  return terms(each_of(constructor.fields, [&](const Field& field) {
    if (!field.recursive()) return Term();
    return field_relation(group, constructor, field.shape, child)(field.value, field.other);
  }));
}

Term relation_variable(const Member& member, const Terms& indices) {
  return member.relation(indices);
}

Binders relation_binders(const Group& group, const Group::EachMember& carrier) {
  return each_of(group.members(), [&](const Member& member) {
    const Term on = carrier(member);
    return binder(member.relation, forall(member.indexed, implies({on, on}, name("Prop"))));
  });
}

Terms with_implicit(const Term& constant, const Terms& hidden, const Case& constructor) {
  const Terms fields = each_of(constructor.source->fields, [](const core::Binding& field) {
    return field.implicit ? bracketed("{", "", "}", {name(field.name())}) : hole();
  });
  return terms(constant, bracketed("{", "", "}", hidden), fields);
}

}  // namespace cocogen::rocq::types
