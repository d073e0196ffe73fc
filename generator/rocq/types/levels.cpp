#include "rocq/types/levels.hpp"

#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

void emit_constructor(const Group& group, const Case& constructor, std::string_view proof,
                      Output& out) {
  const Scope& base = constructor.scope;
  const Codes others = with_children(constructor, [](const Field& field) { return field.other; });
  const Code below = base("(Init.Nat.pred $n)");
  const Scope parts = base.with("paired", paired_binders(group, constructor, false, true))
                          .with("premises", premises(group, constructor, upto(below)))
                          .with("second", group.make(constructor, others))
                          .with("other", group.view(constructor, others))
                          .with("children", base.with("below", below)("($Leaf.upto $L $below)"));
  const Scope scope = parts.with("left", parts("($T'encode $args $family $built $viewed)"))
                          .with("right", parts("($T'encode $args $family $built $other)"))
                          .with("layers", parts.with("over", group.spread(parts("$children")))(
                                              "($T'encode_rel $args $family $built $children _ _\n"
                                              "  ($relate $over $both $proofs))"));
  out.promise(scope.with("proof", lambda(scope("$proofs"), scope(proof))), "$C_productive",
              "$implicit ($n : Datatypes.nat) $paired",
              "$premises@$T_upto $args $built $n $made $second", "$proof");
}

void emit_destructor(const Group& group, const Member& member, const Field& field, Output& out) {
  const Code level = member.scope(field.recursive() ? "$n" : "Datatypes.O");
  const Scope scope =
      member.scope.with("d", field.source->name)
          .with("left", group.destruct(member, field, member.scope("$x")))
          .with("right", group.destruct(member, field, member.scope("$y")))
          .with("goal", field_relation(group, member.cases.front(), field, upto(level)))
          .with("proof",
                project_proof(group, member, field, member.scope("$T_view_split $H"), upto(level)));
  if (field.recursive()) {
    out.promise(scope, "$d_productive", "$implicit $hidden ($n : Datatypes.nat) {$x $y : $type}",
                "$T_upto (Datatypes.S $n) $x $y -> $goal $left $right", "fun $H => $proof");
  } else {
    out.promise(scope, "$d_productive", "$implicit $hidden {$x $y : $type}",
                "$T_upto (Datatypes.S Datatypes.O) $x $y -> $left = $right", "fun $H => $proof");
  }
}

}  // namespace

void emit_levels(const Group& group, Output& out) {
  for (const Member& member : group.members()) {
    out.promise(member.scope, "$T_upto", "$implicit $hidden ($n : Datatypes.nat) ($x $y : $type)",
                "Prop", "$Leaf.upto $L $n $sort $x $y");
    out.impl(member.scope("Arguments $T_upto : simpl never."));
    out.promise(member.scope, "$T_layered", "$implicit $hidden",
                "$Graded.layered (@$T_upto $args $indices)", "$Leaf.upto_layered $L $sort");
  }
}

void emit_productivity(const Group& group, const Member& member, const LevelProofs& proofs,
                       Output& out) {
  const Scope scope =
      member.scope.with("over", view_relation(group, member, upto(member.scope("$n"))));
  out.define("Definition", scope, "$T_space", "$params $indexed", "$Space.space", proofs.space);
  if (!group.partial()) {
    out.define("Definition", scope, "$T_total", "$implicit", "$Space.total ($T_space $args)",
               "fun _ ($H : Logic.False) => match $H with end");
  }
  out.promise(scope.with("proof", scope(proofs.view_upto)), "$T_view_upto",
              "$implicit $hidden ($n : Datatypes.nat) {$x $y : $type}",
              "$T_view $x = $T_view $y -> $T_upto $n $x $y", "fun $H => $proof");
  // The goal must fix the two values before `eq_refl` can make them one.
  const Code hidden = scope("$args $indices");
  out.both(scope.with("hidden", hidden.empty() ? hidden : Code{"{", hidden, "}"})(
      "Arguments $T_view_upto $hidden $n {$x $y} & _."));
  out.promise(scope.with("proof", scope(proofs.split)), "$T_view_split",
              "$implicit $hidden {$n : Datatypes.nat} {$x $y : $type}",
              "$T_upto (Datatypes.S $n) $x $y -> $over $indices ($T_view $x) ($T_view $y)",
              "fun $H => $proof");
  for (const Case& constructor : member.cases) {
    out.blame(constructor.source->span);
    emit_constructor(group, constructor, proofs.construct, out);
  }
  if (!member.record()) return;
  for (const Field& field : member.cases.front().fields) {
    // The field of one value would not have the type of the same field of the other.
    if (!field.dependent) emit_destructor(group, member, field, out);
  }
}

AtChild upto(const Code& level) {
  return [level](const Member& member, const Codes& indices) {
    return applied(member.scope("@$T_upto $args"), {words(indices), level});
  };
}

Code corec_binders(const Group& group) {
  const Code carriers = group.for_members("$carrier");
  const Code steps = group.for_members([&](const Member& member) {
    const Scope scope = member.scope.with("carriers", carriers);
    return binder(member.step, quantified(scope("$indexed"),
                                          scope("$carrier $indices -> $layer $carriers $indices")));
  });
  return words({group.scope()("$implicit"), carrier_binders(group, true), steps});
}

AtChild corec_call(const Group& group) {
  const Code steps = words({group.for_members("$carrier"),
                            group.for_members([](const Member& each) { return each.step; })});
  return [steps](const Member& member, const Codes& indices) {
    return applied(member.scope("@$T_corec $args"), {steps, words(indices)});
  };
}

}  // namespace cocogen::rocq::types
