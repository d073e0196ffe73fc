#include "rocq/types/existing.hpp"

#include "rocq/types/corecursors.hpp"
#include "rocq/types/levels.hpp"
#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

constexpr LibraryFile kExisting{"CHP.Type.Existing"};

// A spec does not say which of the params the user's name takes explicitly, so this tries `use` on
// each number of them.
Tactic try_spellings(const Term& head, std::size_t params, const Terms& arguments,
                     const std::function<Tactic(const Term&)>& use = exact) {
  Tactics tries;
  for (std::size_t count = params + 1; count-- > 0;) {
    tries.push_back(use(head(holes(count), arguments)));
  }
  return tries.size() == 1 ? tries.front() : or_else(tries);
}

// `name'of` is a notation, for the guard checker and extraction to see through.
void emit_spelling(const std::string& spelled, std::size_t params, const Terms& arguments,
                   Output& out) {
  // Each argument is used once, or Rocq would warn of the different scopes that it is used in.
  std::vector<std::string> held;
  for (std::size_t i = 0; i < arguments.size(); ++i) held.push_back("the'a" + std::to_string(i));
  Tactic tries = try_spellings(name(spelled), params, each_of(held, name));
  for (std::size_t i = held.size(); i-- > 0;) tries = let(held[i], untyped(arguments[i]), tries);
  out.add(abbreviation("Local Notation", spelled + "'of", arguments, by_tactic(tries)));
}

void emit_constructor_spellings(const Group& group, const Member& member, Output& out) {
  if (member.exact() || group.args().empty()) return;
  for (const Case& constructor : member.cases) {
    const Terms given = terms(each_of(constructor.fields, [](const Field& field) {
      return field.source->implicit ? Term() : field.value;
    }));
    out.blame(constructor.source->span);
    emit_spelling(constructor.source->name, group.args().size(), given, out);
  }
}

// A projection of a type with no index is taken from the view, which has found out if it exists.
void emit_projection_spellings(const Group& group, const Member& member, Output& out) {
  if (member.exact()) return;
  const Term& x = group.variables().x;
  for (const Field* const field : destructors(member)) {
    const std::string& spelled = field->source->name();
    out.blame(field->source->span);
    if (!member.indices.empty()) {
      emit_spelling(spelled, group.args().size() + member.indices.size(), {x}, out);
      continue;
    }
    const Tactic read = run(kView["field"], member.named("_view")(x), position_of(member, *field));
    out.add(abbreviation("Local Notation", spelled + "'of", {x}, by_tactic(read)));
  }
}

// The view of `x`: by its projections if it has some, or else by inverting `T'rebuilt`.
Term view_of(const Group& group, const Member& member) {
  const Term& x = group.variables().x;
  const Case& only = member.cases.front();
  const Tactic search = run(kExisting["view_of"], group.own(member, "'rebuilt"), x);
  if (!member.indices.empty() || destructors(member).empty()) return by_tactic(search);
  const auto spelled = [&](const Field& field, const std::function<Tactic(const Term&)>& use) {
    const Term head = name(field.source->name());
    return try_spellings(head, group.args().size(), {x}, use).at(field.source->span);
  };
  Term projected = group.view(only, each_of(only.fields, [&](const Field& field) {
                                if (member.exact()) return group.destruct(member, field, x);
                                if (!group.args().empty()) return by_tactic(spelled(field, exact));
                                return name(field.source->name())(x).at(field.source->span);
                              }));
  if (member.exact()) return projected;
  const Tactic probe =
      spelled(only.fields.front(), [](const Term& use) { return run(name("pose"), use); });
  return by_tactic(or_else({then({tactical("assert_fails", probe), search}), exact(projected)}));
}

// Lists the fields of a primitive record that has several.
Term record_heads(const Group& group, const Member& member) {
  const Terms fields = member.cases.front().values();
  if (!member.record() || fields.size() < 2) return datatypes("tt");
  const Term heads = nest(terms(fields, datatypes("tt")),
                          [](const Term& a, const Term& b) { return chp::kSplit["Heads"](a, b); });
  const Term& y = group.variables().y;
  return untyped(fun({binder(y, group.type(member))},
                     let(binder(tuple(fields)), y, kExisting["listing"](heads))));
}

// `T'rebuilt` and `T'heads` are not local, since importers split values with them.
void emit_view(const Group& group, const Member& member, Output& out) {
  const Term& x = group.variables().x;
  const Term viewed = view_type(group, member, member.indices);
  const Binders bound = binders(group.hidden(member), binder(x, group.type(member)));
  const Term layer = internal("v");
  out.blame(member.source->span);
  out.add(define("Definition", {member.spelled("'rebuilt"),
                                binders(group.params(), member.indexed, binder(layer, viewed)),
                                {},
                                rebuild(group, member, layer)}));
  out.promise({member.spelled("_view"), bound, viewed, view_of(group, member)});
  const Term again = group.own(member, "'rebuilt")(member.named("_view")(x));
  out.add(define("Definition",
                 {member.spelled("'heads"), bound,
                  by_tactic(run(kExisting["state_heads"], again, x, record_heads(group, member))),
                  by_tactic(run(kExisting["prove_heads"], x))}));
}

void emit_corecursors(const Group& group, Output& out) {
  const Term& x = group.variables().x;
  const Change again = [](const Member& child, const Term& seed) {
    return child.named("'go")(holes(child.indices.size()), seed);
  };
  const std::vector<Clause> functions = each_of(group.members(), [&](const Member& member) {
    return Clause{
        member.spelled("'go"), binders(member.indexed, binder(x, member.carrier(member.indices))),
        group.type(member), rebuild(group, member, member.step(member.indices, x), again)};
  });
  emit_steps(group, out);
  for (const Member& member : group.members()) {
    out.blame(member.source->span);
    out.promise(with_steps(group, {member.spelled("_corec"), implicit(member.indexed),
                                   implies({member.carrier(member.indices)}, group.type(member)),
                                   cofix(functions, functions.size() > 1 ? member.spelled("'go")
                                                                         : "")(member.indices)}));
  }
}

// That the corecursor unfolds, at one sort.
Tactic corec_law(const Group& group, const Member& member) {
  const Term go = internal("go");
  const Term layer = internal("v");
  const Change again = [&](const Member& child, const Term& seed) {
    const Terms indices = holes(child.indices.size());
    return ascribed(go(group.sort(child, indices), seed), group.type(child, indices));
  };
  return then({intros(member.indices), run(kHost["corec_law"], group.own(member, "'lawful"),
                                           untyped(fun({binder(go), binder(layer)},
                                                       rebuild(group, member, layer, again))))});
}

void emit_leaf(const Group& group, Output& out) {
  const Member& first = group.first();
  const Terms given{group.shared("'functor"), group.shared("'family")};
  const Term family = internal("X");
  const Term step = internal("step");
  out.blame(first.source->span);
  out.add(comment("The type as a leaf: it can be unfolded, and it has a corecursor."));
  out.local({first.spelled("'family"), group.params(), implies({group.sorts()}, name("Type")),
             group.uniform([&](const Member& each) { return group.type(each); })});
  out.local({first.spelled("'unfold"), group.params(), kHost["unfolder"](given),
             group.uniform([&](const Member& each) {
               return by_tactic(run(kHost["unfold_by"], group.own(each, "'view"), given.back(),
                                    group.in_full(each, "_view", each.indices)));
             })});
  const Terms steps = each_of(group.members(), [&](const Member& each) {
    return fun(each.indexed,
               kView["decoding"](group.own(each, "'view"), family, step(group.sort(each))));
  });
  const Term corec = group.by_sort([&](const Member& each) {
    return explicitly(each.named("_corec"))(group.args(), group.spread(family), steps,
                                            each.indices);
  });
  out.local({first.spelled("'corec"), group.params(), kView["corecursor"](given),
             fun({binder(family), binder(step)}, corec)});
  for (const Member& member : group.members()) {
    out.local({member.spelled("'lawful"), binders(group.params(), member.indexed),
               kView["lawful"](group.own(member, "'view"))},
              run(kView["prove_laws"]));
  }
  out.local({first.spelled("'unfolds"), group.params(),
             kHost["is_corec"](group.shared("'unfold"), group.shared("'corec"))},
            group.for_each_sort(run(kHost["corec_sorts"]),
                                [&](const Member& each) { return corec_law(group, each); }));
  out.local({first.spelled("'leaf"), group.params(), {}, kHost["leaf"](group.shared("'unfolds"))});
  for (const Member& member : group.members()) {
    out.local(observation(group, member),
              run(kHost["prove_observes"], group.own(member, "'lawful")));
  }
}

}  // namespace

void emit_existing(const Group& group, Output& out) {
  out.add(comment("The first layer of a value, and the value that steps unfold to."));
  for (const Member& member : group.members()) emit_constructor_spellings(group, member, out);
  for (const Member& member : group.members()) {
    emit_view(group, member, out);
    emit_projection_spellings(group, member, out);
  }
  emit_corecursors(group, out);
  emit_leaf(group, out);
  emit_levels(group, out);
  const auto by_views = [&](const Case& constructor) {
    return run(kHost["productive"], group.own(constructor, "'observes"));
  };
  for (const Member& member : group.members()) {
    const Tactic space =
        run(kHost["space_by"], group.own(member, "'observes"), group.own(member, "'rebuilt"));
    emit_productivity(group, member, {by_tactic(space), by_views}, out);
  }
}

}  // namespace cocogen::rocq::types
