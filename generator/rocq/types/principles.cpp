#include <algorithm>

#include "rocq/types/declared.hpp"
#include "rocq/types/levels.hpp"
#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

Term all_of(const Terms& claims) {
  return claims.empty() ? logic("True") : nest(claims, conjunction);
}

// Whether taking the field out of its constructor gives it back by conversion alone.
bool returns_at_once(const Shape& shape) {
  return shape.form == Form::Data || shape.form == Form::Child ||
         (shape.form == Form::Function && returns_at_once(shape.parts[0]));
}

// Whether a value is described by its destructors alone.
bool by_destructors(const Group& group, const Member& member) {
  return member.record() && !group.dependent();
}

Terms destructed(const Group& group, const Member& member, const Term& value) {
  return each_of(member.cases.front().fields,
                 [&](const Field& field) { return group.destruct(member, field, value); });
}

void emit_injectivity(const Group& group, const Case& constructor, Output& out) {
  const Member& member = *constructor.member;
  core::Substitution renaming;
  Binders bound;
  Terms others;
  Terms equations;
  for (const Field& field : constructor.fields) {
    // The two values must have the same indices.
    const bool is_shared = field.leading && !member.indices.empty();
    const Term type = term_with(field.source->shown(), constructor.renaming);
    renaming[field.source->variable.id] = is_shared ? field.variable : field.second;
    others.push_back(is_shared ? field.value : field.other);
    if (!is_shared) equations.push_back(equals(field.value, field.other));
    const bool is_paired = !is_shared && !field.dependent;
    bound.push_back(binder(terms(field.value, is_paired ? field.other : Term()), type));
    if (is_shared || is_paired) continue;
    bound.push_back(binder(field.other, term_with(field.source->shown(), renaming)));
  }
  // With dependent fields, the equations of the later ones would not be well typed.
  const bool dependent =
      !member.indices.empty() || std::ranges::any_of(constructor.fields, &Field::leading);
  const Term same_views = explicitly(logic("eq"))(
      view_type(group, member, constructor.built_indices()),
      group.view(constructor, constructor.values()), group.view(constructor, others));
  const Term same =
      equals(group.make(constructor, constructor.values()), group.make(constructor, others));
  out.promise({constructor.source->name + "_inj", implicit(binders(group.params(), bound)),
               implies({same}, dependent ? same_views : all_of(equations))},
              run(kBuilt["injective"], view_lemma(constructor)));
}

void emit_computation(const Group& group, const Member& member, Output& out) {
  const Case& only = member.cases.front();
  for (const Field* const field : destructors(member)) {
    const Term part = fun({binder(internal("v"))}, project(group, member, *field, internal("v")));
    out.promise(
        {field->source->name() + "_" + only.source->name,
         binders(implicit(group.params()), only.field_binders()),
         equals(group.destruct(member, *field, group.make(only, only.values())), field->value),
         returns_at_once(field->shape)
             ? logic("eq_refl")
             : logic("f_equal")(part, view_lemma(only)(group.args(), only.values()))});
  }
  if (!by_destructors(group, member)) return;
  const Term& x = group.variables().x;
  out.promise({member.spelled("_eta"),
               binders(implicit(group.params()), binder(x, group.type(member))),
               equals(x, group.make(only, destructed(group, member, x))),
               kBuilt["eta"](group.own(member, "'observes"), x)});
}

void emit_cases(const Group& group, const Member& member, Output& out) {
  const Term& predicate = group.variables().predicate;
  const Term& x = group.variables().x;
  const Terms cases = each_of(member.cases, [&](const Case& constructor) {
    return forall(
        constructor.field_binders(),
        predicate(constructor.built_indices(), group.make(constructor, constructor.values())));
  });
  const Term motive = forall(member.indexed, implies({group.type(member)}, name("Prop")));
  out.promise(
      {member.spelled("_case"), binders(implicit(group.params()), binder(predicate, motive)),
       implies(cases, forall(binders(member.indexed, binder(x, group.type(member))),
                             predicate(member.indices, x)))},
      run(kBuilt["by_cases"], any_observation(group, member)));
  if (member.record()) return;
  const Term views = nest(terms(each_of(member.cases, view_lemma), logic("I")),
                          [](const Term& a, const Term& b) { return logic("conj")(a, b); });
  const Term same = internal("H");
  out.add_to_both(define_tactic(
      member.spelled("_discriminate"), {same},
      run(kDeclared["tell_apart"], views, logic("f_equal")(member.named("_view"), same))));
}

// What a bisimulation must show of `x` and `y`.
Term obligation(const Group& group, const Member& member) {
  const Variables& bound = group.variables();
  const Term view = member.named("_view");
  if (!by_destructors(group, member)) {
    return view_relation(group, member, relation_variable)(view(bound.x), view(bound.y));
  }
  const Case& only = member.cases.front();
  return all_of(each_of(only.fields, [&](const Field& field) {
    const Term left = group.destruct(member, field, bound.x);
    const Term right = group.destruct(member, field, bound.y);
    if (!field.recursive()) return equals(left, right);
    return field_relation(group, only, field.shape, relation_variable)(left, right);
  }));
}

void emit_coinduction(const Group& group, Output& out) {
  const Variables& bound = group.variables();
  const auto when_related = [&](const Member& member, const Term& claim) {
    return forall(binders(member.indexed, binder(terms(bound.x, bound.y), group.type(member))),
                  implies({member.relation(member.indices, bound.x, bound.y)}, claim));
  };
  const Terms premises = each_of(group.members(), [&](const Member& each) {
    return when_related(each, obligation(group, each));
  });
  const Binders relations =
      relation_binders(group, [&](const Member& each) { return group.type(each); });
  const Term family = group.by_sort([](const Member& each) { return each.relation(each.indices); });
  const Terms steps = each_of(group.members(), [](const Member& each) { return each.step; });
  const auto by_member = [&](const Member& each) {
    Tactic reduce = run(kBuilt["bisimulation"], any_observation(group, each), each.step);
    if (!by_destructors(group, each)) return reduce;
    const Term value = internal("x");
    const Term layer = group.view(each.cases.front(), destructed(group, each, value));
    return run(kBuilt["bisimulation_by"], group.own(each, "'observes"), each.step,
               untyped(fun({binder(value)}, layer)));
  };
  const Binders bound_relations = binders(implicit(group.params()), relations);
  const auto statement = [&](const Member& member) {
    return Clause{member.spelled("_coind"), bound_relations,
                  implies(premises, when_related(member, equals(bound.x, bound.y)))};
  };
  const Term unfolds = group.shared("'unfolds");
  const Member& first = group.first();
  if (group.plain()) {
    const Tactic start = then({intros(steps), run(kBuilt["coinduction"], unfolds, first.relation)});
    return out.promise(statement(first), then({start, by_member(first)}));
  }
  const Term bisimulation = kLeaf["bisimulation"](group.shared("'leaf"), family);
  out.local({first.spelled("'bisimulation"), bound_relations, implies(premises, bisimulation)},
            group.for_each_sort(then({intros(steps), run(kView["sorts"])}), by_member));
  const Term proved = explicitly(first.named("'bisimulation"))(names_of(bound_relations), steps);
  for (const Member& member : group.members()) {
    out.blame(member.source->span);
    out.promise(
        statement(member),
        then({intros(terms(steps, member.indices)),
              exact(kDeclared["coinduction"](unfolds, hole(), proved, group.sort(member)))}));
  }
}

}  // namespace

void emit_principles(const Group& group, Output& out) {
  out.add_to_both(comment("Injectivity, case analysis and coinduction."));
  for (const Member& member : group.members()) {
    for (const Case& constructor : member.cases) {
      out.blame(constructor.source->span);
      emit_injectivity(group, constructor, out);
    }
    out.blame(member.source->span);
    emit_computation(group, member, out);
    emit_cases(group, member, out);
  }
  emit_coinduction(group, out);
}

}  // namespace cocogen::rocq::types
