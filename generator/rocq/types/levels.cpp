#include "rocq/types/levels.hpp"

#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

// `T_upto level`, as the relation on each child.
AtChild upto(const Group& group, const Term& level) {
  return [&group, level](const Member& member, const Terms& indices) {
    return group.in_full(member, "_upto", indices)(level);
  };
}

Binder level_binder(const Group& group) {
  return binder(group.variables().n, datatypes("nat"));
}

Binder two_values(const Group& group, const Member& member) {
  return binder(terms(group.variables().x, group.variables().y), group.type(member));
}

void emit_constructor(const Group& group, const Case& constructor, const Tactic& proof,
                      Output& out) {
  const Term& n = group.variables().n;
  const Binders fields = paired_binders(constructor, [&](const Field& field) {
    return term_with(field.source->shown(), constructor.renaming);
  });
  const Term agree = upto(group, n)(*constructor.member, constructor.built_indices());
  out.promise({constructor.source->name + "_productive",
               binders(implicit(group.params()), level_binder(group), implicit(fields)),
               implies(premises(group, constructor, upto(group, nat_function("pred")(n))),
                       agree(group.make(constructor, constructor.values()),
                             group.make(constructor, constructor.others())))},
              proof);
}

void emit_destructor(const Group& group, const Member& member, const Field& field, Output& out) {
  const Variables& bound = group.variables();
  const Term level = field.recursive() ? bound.n : datatypes("O");
  const Term left = group.destruct(member, field, bound.x);
  const Term right = group.destruct(member, field, bound.y);
  const Term relation =
      field_relation(group, member.cases.front(), field.shape, upto(group, level));
  const Term observes = group.own(member, "'observes");
  const bool is_in_root = !group.existing() && !group.dependent() && !field.recursive();
  out.promise({field.source->name() + "_productive",
               binders(group.hidden(member), field.recursive() ? level_binder(group) : Binder(),
                       implicit(two_values(group, member))),
               implies({member.named("_upto")(datatypes("S")(level), bound.x, bound.y)},
                       field.recursive() ? relation(left, right) : equals(left, right))},
              is_in_root ? run(kBuilt["data_destructor"], observes)
                         : run(kView["destructor"], observes, position_of(member, field)));
}

void emit_view_lemmas(const Group& group, const Member& member, Output& out) {
  const Variables& bound = group.variables();
  const Term left = member.named("_view")(bound.x);
  const Term right = member.named("_view")(bound.y);
  const Term agree = member.named("_upto");
  const Terms given{group.own(member, "'observes"), bound.n, bound.x, bound.y};
  out.promise(
      {member.spelled("_view_upto"),
       binders(group.hidden(member), level_binder(group), implicit(two_values(group, member))),
       implies({equals(left, right)}, agree(bound.n, bound.x, bound.y)),
       kView["same_upto"](given)});
  // The goal must fix the two values before `eq_refl` can make them one.
  const Terms hidden = terms(group.args(), member.indices);
  out.add_to_both(out.arguments(
      terms(member.named("_view_upto"), hidden.empty() ? Term() : bracketed("{", "", "}", hidden),
            bound.n, bracketed("{", "", "}", {bound.x, bound.y}), token("&"), hole())));
  out.promise(
      {member.spelled("_view_split"),
       binders(group.hidden(member), implicit({level_binder(group), two_values(group, member)})),
       implies({agree(datatypes("S")(bound.n), bound.x, bound.y)},
               view_relation(group, member, upto(group, bound.n))(left, right)),
       kView["split"](given)});
}

}  // namespace

Clause observation(const Group& group, const Member& member) {
  return {member.spelled("'observes"), binders(group.params(), member.indexed),
          kView["observes"](group.shared("'leaf"), group.sort(member), group.own(member, "'view"),
                            group.in_full(member, "_view", member.indices))};
}

Term any_observation(const Group& group, const Member& member) {
  const Term observes = member.named("'observes")(group.args(), holes(member.indices.size()));
  return member.indices.empty() ? observes : untyped(observes);
}

void emit_levels(const Group& group, Output& out) {
  const Variables& bound = group.variables();
  const Term leaf = group.shared("'leaf");
  out.add_to_both(comment("Equality up to a level, and the productivity of each operation."));
  for (const Member& member : group.members()) {
    out.blame(member.source->span);
    out.promise({member.spelled("_upto"),
                 binders(group.hidden(member), level_binder(group), two_values(group, member)),
                 name("Prop"), kLeaf["upto"](leaf, bound.n, group.sort(member), bound.x, bound.y)});
    out.keep_folded(member.spelled("_upto"));
    out.promise({member.spelled("_layered"), group.hidden(member),
                 chp::kGraded["layered"](group.in_full(member, "_upto", member.indices)),
                 kLeaf["upto_layered"](leaf, group.sort(member))});
  }
}

void emit_productivity(const Group& group, const Member& member, const LevelProofs& proofs,
                       Output& out) {
  out.blame(member.source->span);
  out.add(define("Definition", {member.spelled("_space"), binders(group.params(), member.indexed),
                                chp::kSpace["space"], proofs.space}));
  if (!group.partial()) {
    out.add(define("Definition",
                   {member.spelled("_total"), implicit(group.params()),
                    chp::kSpace["total"](group.own(member, "_space")), kView["vacuous"]}));
  }
  emit_view_lemmas(group, member, out);
  for (const Case& constructor : member.cases) {
    out.blame(constructor.source->span);
    emit_constructor(group, constructor, proofs.constructor(constructor), out);
  }
  for (const Field* const field : destructors(member)) emit_destructor(group, member, *field, out);
}

Clause separation(const Group& group, const Member& member, const Term& equality) {
  return {member.spelled("_separates"), group.hidden(member),
          chp::kGraded["separates"](group.in_full(member, "_upto", member.indices), equality)};
}

std::vector<const Field*> destructors(const Member& member) {
  std::vector<const Field*> found;
  const Case& only = member.cases.front();
  if (!member.record() || (member.exact() && only.source->projections.empty())) return found;
  for (const Field& field : only.fields) {
    // The field of one value would not have the type of the same field of another.
    if (!field.dependent) found.push_back(&field);
  }
  return found;
}

Term position_of(const Member& member, const Field& field) {
  return number(&member.cases.front().fields.back() - &field);
}

}  // namespace cocogen::rocq::types
