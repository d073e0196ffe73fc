#include "rocq/types/declared.hpp"
#include "rocq/types/encoding.hpp"
#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

Code all_of(const Codes& claims) {
  return claims.empty() ? Code("Logic.True") : join(claims, " /\\ ");
}

bool has_leading_field(const Case& constructor) {
  for (const Field& field : constructor.fields) {
    if (field.leading) return true;
  }
  return false;
}

// Whether taking the field out of its constructor gives it back by conversion alone.
bool returns_at_once(const Shape& shape) {
  return shape.form == Form::Data || shape.form == Form::Child ||
         (shape.form == Form::Function && returns_at_once(shape.parts[0]));
}

void emit_injectivity(const Group& group, const Member& member, const Case& constructor,
                      Output& out) {
  // With dependent fields, the equations of the later ones would not be well typed.
  const bool dependent = has_leading_field(constructor) || !member.indices.empty();
  const auto second = [&](const Field& field) {
    return field.leading && !member.indices.empty() ? field.name : field.other;
  };
  Renaming renaming;
  Codes binders;
  Codes equations;
  for (const Field& field : constructor.fields) {
    binders.push_back(binder(field.name, group.type_of(field, constructor.renaming, false), true));
    renaming[field.source->id] = second(field);
    if (field.leading && !member.indices.empty()) continue;
    binders.push_back(binder(field.other, group.type_of(field, renaming, false), true));
    equations.push_back({field.name, " = ", field.other});
  }
  const Codes others = each_of(constructor.fields, second);
  const std::size_t skipped = member.source->params.size() + group.members().size();
  const Scope parts = constructor.scope.with("binders", words(binders))
                          .with("second", group.make(constructor, others))
                          .with("viewtype", view_type(group, member, constructor.built_indices))
                          .with("other", group.view(constructor, others))
                          .with("equations", all_of(equations))
                          .with("pattern", words({holes(skipped), words(others)}))
                          .with("otherwise", member.cases.size() > 1 ? "| _ => Logic.True" : "")
                          .with("trivial", conjunction(Codes(equations.size(), "Logic.eq_refl")));
  const Scope scope = parts.with(
      "views",
      parts(
          "$Declared.fold_injective $F $at ($T'decode $args $family $built)\n"
          "  ($T'encode $args $family $built $viewed) ($T'encode $args $family $built $other) $H"));
  if (dependent) {
    out.promise(scope, "$C_inj", "$implicit $binders",
                "$made = $second -> $viewed = $other :> $viewtype", "fun $H => $views");
    return;
  }
  out.promise(scope, "$C_inj", "$implicit $binders", "$made = $second -> $equations",
              "fun $H => match $views in _ = $v\n"
              "return match $v with @$C_view $pattern => $equations $otherwise end\n"
              "with Logic.eq_refl => $trivial end");
}

void emit_computation(const Group& group, const Member& member, const Case& constructor,
                      Output& out) {
  out.promise(constructor.scope, "$T_view_$C", "$implicit $binders", "$T_view $made = $viewed",
              "$Declared.view_fold $F $at ($T'decode $args $family $built)\n"
              "  ($T'encode $args $family $built $viewed)");
  if (!member.record()) return;
  for (const Field& field : constructor.fields) {
    // In the module type, the two sides would not have the same type.
    if (field.dependent) continue;
    const Scope scope = constructor.scope.with("d", field.source->name)
                            .with("field", field.name)
                            .with("part", project(group, member, field, member.scope("$v")));
    out.promise(scope, "$d_$C", "$implicit $binders", "$d $made = $field",
                returns_at_once(field.shape)
                    ? "Logic.eq_refl"
                    : "Logic.f_equal (fun $v => $part) (@$T_view_$C $args $fields)");
  }
}

void emit_cases(const Group& group, const Member& member, Output& out) {
  const Scope& base = member.scope;
  const auto proof_of = [](const Case& constructor) { return constructor.scope("$C'case"); };
  const Codes premises = each_of(member.cases, [](const Case& constructor) {
    const Scope& scope = constructor.scope;
    return Code{"(", quantified(scope("$binders"), scope("$P $built $made")), ") ->\n"};
  });
  const Code cases = match_cases(base("$v"), member, "$pattern", [&](const Case& constructor) {
    return words({proof_of(constructor), constructor.scope("$fields")});
  });
  const Scope scope = base.with("motive", quantified(base("$indexed"), base("$type -> Prop")))
                          .with("premises", Code(premises))
                          .with("proofs", words(each_of(member.cases, proof_of)))
                          .with("cases", cases);
  out.promise(scope, "$T_case", "$implicit ($P : $motive)",
              "$premises forall $indexed ($x : $type), $P $indices $x",
              "fun $proofs $indices => $Declared.view_case ($G'unfolds $args)\n"
              "  ($T'encode_decode $args $family $indices) ($P $indices) (fun $v => $cases)");
  if (member.cases.size() > 1) {
    const Codes views =
        each_of(member.cases, [](const Case& each) { return each.scope("(@$T_view_$C)"); });
    Codes listed = views;
    listed.emplace_back("Logic.I");
    out.both(base.with("views", conjunction(listed))(
        "Ltac $T_discriminate $H :=\n  $Declared.tell_apart $views (Logic.f_equal $T_view $H)."));
  }
  if (!member.record() || group.dependent()) return;
  const Case& only = member.cases.front();
  const Codes parts = each_of(
      only.fields, [&](const Field& field) { return group.destruct(member, field, base("$x")); });
  out.promise(base.with("rebuilt", group.make(only, parts)), "$T_eta", "$implicit ($x : $type)",
              "$x = $rebuilt",
              "$Declared.view_eta ($G'unfolds $args) ($T'encode_decode $args $family) $x");
}

// What a bisimulation must show of `$x` and `$y`, and the relator of their views from a proof `$H`.
struct Obligation {
  Code claim;
  Code views;
};

Obligation obligation(const Group& group, const Member& member) {
  const Scope scope = member.scope.with("over", view_relation(group, member, relation_variable));
  if (!member.record() || group.dependent()) {
    return {scope("$over $indices ($T_view $x) ($T_view $y)"), scope("$H")};
  }
  const Case& only = member.cases.front();
  const std::size_t count = only.fields.size();
  Codes claims;
  Codes arguments;
  Codes proofs;
  Codes second;
  for (const Field& field : only.fields) {
    const Code left = group.destruct(member, field, scope("$x"));
    const Code right = group.destruct(member, field, scope("$y"));
    if (field.recursive()) proofs.push_back(conjunct(scope("$H"), claims.size(), count));
    arguments.push_back(field.recursive() ? words({left, right}) : left);
    second.push_back(field.recursive() ? right : left);
    claims.push_back(
        field.recursive()
            ? words({field_relation(group, only, field, relation_variable), left, right})
            : Code{left, " = ", right});
  }
  Code views = words(
      {only.scope("$relate"), group.for_members("$relation"), words(arguments), words(proofs)});
  for (std::size_t i = 0; i < count; ++i) {
    if (only.fields[i].recursive()) continue;
    second[i] = scope("$w");
    views = scope.with("same", conjunct(scope("$H"), i, count))
                .with("second", group.view(only, second))
                .with("inner", views)(
                    "match $same in _ = $w return $over ($T_view $x) $second with\n"
                    "| Logic.eq_refl => $inner\nend");
    second[i] = group.destruct(member, only.fields[i], scope("$y"));
  }
  return {all_of(claims), views};
}

void emit_coinduction(const Group& group, Output& out) {
  const Code relations = group.for_members([](const Member& each) {
    return binder(each.relation,
                  quantified(each.scope("$indexed"), each.scope("$type -> $type -> Prop")));
  });
  const Code premises = Code(each_of(group.members(), [&](const Member& each) {
    return each.scope.with("claim", obligation(group, each).claim)(
        "(forall $indexed ($x $y : $type), $relation $indices $x $y -> $claim) ->\n");
  }));
  const Code family =
      group.by_sort([](const Member& each) { return each.scope("$relation $indices"); });
  const Code steps = group.by_sort([&](const Member& each) {
    return each.scope.with("next", each.step)
        .with("views", obligation(group, each).views)(
            "fun $x $y $H => let $H := $next $indices $x $y $H in\n"
            "$Split.cancelling ($T'encode_decode $args $family $indices) ($Functor.rel $functor "
            "$R)\n"
            "  ($Final.unfold $F $sort $x) ($Final.unfold $F $sort $y)\n"
            "  ($T'encode_rel $args $family $indices $R ($T_view $x) ($T_view $y) ($views))");
  });
  for (const Member& member : group.members()) {
    const Scope scope =
        member.scope.with("relations", relations)
            .with("premises", premises)
            .with("given", group.for_members([](const Member& each) { return each.step; }))
            .with("related", family)
            .with("steps", steps);
    out.promise(scope, "$T_coind", "$implicit $relations",
                "$premises forall $indexed ($x $y : $type), $relation $indices $x $y -> $x = $y",
                "fun $given $indices =>\n"
                "let $R : forall $i, $family $i -> $family $i -> Prop := $related in\n"
                "$Declared.coinduction ($G'unfolds $args) $R $steps $sort");
  }
}

}  // namespace

void emit_principles(const Group& group, Output& out) {
  for (const Member& member : group.members()) {
    for (const Case& constructor : member.cases) {
      out.blame(constructor.source->span);
      emit_computation(group, member, constructor, out);
      emit_injectivity(group, member, constructor, out);
    }
    out.blame(member.source->source->name.span);
    emit_cases(group, member, out);
  }
  emit_coinduction(group, out);
}

}  // namespace cocogen::rocq::types
