#include "rocq/types/declared.hpp"

#include "gallina/printer.hpp"
#include "rocq/types/corecursors.hpp"
#include "rocq/types/levels.hpp"
#include "rocq/types/views.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq::types {
namespace {

constexpr LibraryFile kFinal{"CHP.Type.Final"};
constexpr LibraryFile kNamed{"CHP.Level.Named"};

void emit_constructor(const Group& group, const Case& constructor, Output& out) {
  // The signature keeps the user's names for the fields, by which implicit ones can be given.
  Binders fields;
  Terms values;
  for (const Field& field : constructor.fields) {
    const Term value = name(field.source->name());
    const Binder bound = binder(value, written(field.source->shown()));
    fields.push_back(field.source->implicit ? implicit(bound) : bound);
    values.push_back(field.recursive() ? kBuilt["child"](value) : value);
  }
  const Member& member = *constructor.member;
  const Terms built = terms_with(constructor.built, {});
  const Term view = member.named("'view")(group.args(), built);
  out.promise(
      {constructor.source->name, binders(implicit(group.params()), fields),
       group.type(member, built),
       by_tactic(run(kBuilt["construct"], view, untyped(group.view(constructor, values))))});
  out.keep_folded(constructor.source->name);
  // Rocq extracts a cofix as a plain recursion, which is lazy only if it shows its constructor.
  out.add(command("Extraction Inline", {constructor.named("")}));
}

void emit_observers(const Group& group, const Member& member, Output& out) {
  const Term& x = group.variables().x;
  const Binders bound = binders(group.hidden(member), binder(x, group.type(member)));
  out.blame(member.source->span);
  out.promise({member.spelled("_view"), bound, view_type(group, member, member.indices),
               by_tactic(run(kBuilt["look"], group.own(member, "'view"), x))});
  out.keep_folded(member.spelled("_view"));
  if (!member.record()) return;
  const Term view = member.named("_view")(x);
  core::Substitution projected;
  for (const Field& field : member.cases.front().fields) {
    const std::string& destructor = field.source->name();
    out.blame(field.source->span);
    out.promise({destructor, bound, term_with(field.source->shown(), projected),
                 group.dependent()
                     ? project(group, member, field, view)
                     : by_tactic(run(kView["field"], view, position_of(member, field)))});
    out.keep_folded(destructor);
    projected[field.source->variable.id] =
        core::make_apply(core::make_global({.name = destructor}),
                         {core::make_global({.name = to_string(x)})}, core::unknown_type());
  }
}

void emit_leaf(const Group& group, Output& out) {
  const Member& first = group.first();
  const Term functors = group.shared("'functor");
  out.blame(first.source->span);
  out.local({first.spelled("'corec"), group.params(), kBuilt["corecursor"](functors),
             by_tactic(run(kBuilt["corecursor"]))});
  out.local({first.spelled("'unfolds"), group.params(),
             kFinal["is_corec"](functors, group.shared("'corec"))},
            run(kDeclared["corec_unfolds"]));
  out.local(
      {first.spelled("'leaf"), group.params(), {}, kDeclared["leaf"](group.shared("'unfolds"))});
  for (const Member& member : group.members()) {
    out.local(observation(group, member), run(kBuilt["prove_observes"]));
  }
}

void emit_view_equations(const Group& group, const Member& member, Output& out) {
  for (const Case& constructor : member.cases) {
    const Terms values = constructor.values();
    const Term view = group.view(constructor, values);
    out.blame(constructor.source->span);
    out.promise({member.spelled("_view_" + constructor.source->name),
                 binders(implicit(group.params()), constructor.field_binders()),
                 equals(member.named("_view")(group.make(constructor, values)), view),
                 kBuilt["look_fold"](group.own(constructor, "'observes"), view)});
  }
}

void emit_corecursors(const Group& group, Output& out) {
  const Term& x = group.variables().x;
  const Term all_seeds =
      group.uniform([](const Member& each) { return each.carrier(each.indices); });
  const Term seeds = group.plain() ? all_seeds : internal("X");
  const Term steps = group.uniform([&](const Member& each) {
    return kView["stepping"](group.own(each, "'view"), seeds, each.step(each.indices));
  });
  emit_steps(group, out);
  Term corec = group.shared("'corec")(seeds, steps);
  if (!group.plain()) {
    const Binders bound = corec_binders(group);
    out.local({group.first().spelled("'corec_by"),
               bound,
               {},
               let(binder(seeds, implies({group.sorts()}, name("Type"))), all_seeds, corec)});
    corec = explicitly(group.first().named("'corec_by"))(names_of(bound));
  }
  for (const Member& member : group.members()) {
    const Binders seed =
        binders(implicit(member.indexed), binder(x, member.carrier(member.indices)));
    out.blame(member.source->span);
    out.promise(with_steps(
        group, {member.spelled("_corec"), seed, group.type(member), corec(group.sort(member), x)}));
    out.keep_folded(member.spelled("_corec"));
  }
  for (const Member& member : group.members()) {
    emit_corec_equation(
        group, member, equals,
        run(kBuilt["corec_eq"], group.shared("'unfolds"), group.own(member, "'view")), out);
  }
}

}  // namespace

void emit_declared(const Group& group, Output& out) {
  out.add_to_both(comment("The type, and how to build and read its values."));
  for (const Member& member : group.members()) {
    out.blame(member.source->span);
    out.promise({member.source->name, binders(group.params(), member.indexed), name("Type"),
                 kFinal["final"](group.shared("'functor"), group.sort(member))});
  }
  for (const Member& member : group.members()) {
    for (const Case& constructor : member.cases) {
      out.blame(constructor.source->span);
      emit_constructor(group, constructor, out);
    }
    emit_observers(group, member, out);
  }
  emit_leaf(group, out);
  for (const Member& member : group.members()) emit_view_equations(group, member, out);
  emit_corecursors(group, out);
  emit_levels(group, out);
  const auto by_views = [&](const Case& constructor) {
    return run(kBuilt["productive"], group.own(constructor, "'observes"), view_lemma(constructor));
  };
  for (const Member& member : group.members()) {
    const Terms given{group.shared("'unfolds"), group.sort(member)};
    Clause separates = separation(group, member, logic("eq"));
    separates.value = kDeclared["separates"](given);
    out.blame(member.source->span);
    out.promise(separates);
    const Tactic space =
        run(kNamed["space"], group.type(member), group.in_full(member, "_upto", member.indices),
            kDeclared["space"](given));
    emit_productivity(group, member, {by_tactic(space), by_views}, out);
  }
}

Term view_lemma(const Case& constructor) {
  return explicitly(constructor.member->named("_view_" + constructor.source->name));
}

}  // namespace cocogen::rocq::types
