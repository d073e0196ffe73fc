#include "rocq/types/existing.hpp"

#include "rocq/types/encoding.hpp"
#include "rocq/types/levels.hpp"
#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

constexpr LevelProofs kProofs{
    .space =
        "$Leaf.space $L $sort ($T'delay $args $indices) (fun $v =>\n"
        "  Logic.f_equal ($T'encode $args $family $indices) ($T'view_delay $args $indices $v))",
    .view_upto =
        "$Leaf.unfold_upto $L $n $sort $x $y (Logic.f_equal ($T'encode $args $family $indices) $H)",
    .split = "$T'view_rel $args $indices ($Leaf.upto $L $n) $x $y $H",
    .construct = "$Leaf.upto_intro $L $n $at $made $second\n$layers"};

// A spec does not say which of the params the user's name takes explicitly, so `name'of` tries
// each number of them. It is a notation, for the guard checker and extraction to see through.
void emit_spelling(const std::string& name, std::size_t params, const Codes& arguments,
                   Output& out) {
  if (params == 0) return;
  // Each argument is used once, or Rocq would warn of the different scopes that it is used in.
  const Codes held = each_of(arguments, [](const Code& argument) { return Code{argument, "'"}; });
  const Code holding(each_of(arguments, [](const Code& argument) {
    return Code{"let ", argument, "' := uconstr:(", argument, ") in "};
  }));
  Codes tries;
  for (std::size_t count = params + 1; count-- > 0;) {
    tries.push_back({"exact ", parens(words({name, holes(count), words(held)}))});
  }
  out.impl({words({"Local Notation", name + "'of", words(arguments)}), " :=\n  ltac:(", holding,
            join(tries, " || "), ") (only parsing)."});
}

void emit_spellings(const Member& member, Output& out) {
  const std::size_t params = member.source->params.size();
  for (const Case& constructor : member.cases) {
    Codes given;
    for (const Field& field : constructor.fields) {
      if (!field.source->implicit) given.push_back(field.name);
    }
    out.blame(constructor.source->span);
    emit_spelling(constructor.source->name, params, given, out);
  }
  if (!member.record()) return;
  for (const Field& field : member.cases.front().fields) {
    out.blame(field.source->span);
    emit_spelling(field.source->name, params + member.indices.size(), {member.scope("$x")}, out);
  }
}

Codes projections(const Group& group, const Member& member, const Code& value) {
  return each_of(member.cases.front().fields,
                 [&](const Field& field) { return group.destruct(member, field, value); });
}

bool by_projections(const Member& member) {
  return member.record() && member.indices.empty();
}

// Lists the fields of a primitive record that has those of the spec's one constructor.
Code record_heads(const Member& member) {
  const Case& first = member.cases.front();
  Codes names = each_of(first.fields, [](const Field& field) { return field.name; });
  const Scope scope = member.scope.with("names", join(names, ", "));
  names.emplace_back("Datatypes.tt");
  const Code heads = nest(names, [&](const Code& a, const Code& b) {
    return call(scope("$Split.Heads"), {a, b});
  });
  return scope.with(
      "heads", heads)("uconstr:(fun $y : $type => let ($names) := $y in $Existing.listing $heads)");
}

void emit_view(const Group& group, const Member& member, Output& out) {
  const Scope scope = member.scope.with("viewed", view_type(group, member, member.indices));
  out.local(scope.with("body", rebuild(group, member, scope("$v"), {})), "$T'rebuilt",
            "$params $indexed ($v : $viewed)", "$type", "$body");
  const Code body = by_projections(member)
                        ? group.view(member.cases.front(), projections(group, member, scope("$x")))
                        : scope("ltac:($Existing.view_of ($T'rebuilt $args $indices) $x)");
  out.promise(scope.with("body", body), "$T_view", "$implicit $hidden ($x : $type)", "$viewed",
              "$body");
  out.local(scope.with("fields", record_heads(member)), "$T'heads",
            "$implicit $hidden ($x : $type)",
            "ltac:($Existing.state_heads ($T'rebuilt $args $indices ($T_view $x)) $x\n  $fields)",
            "ltac:($Existing.prove_heads $x)");
}

void emit_corecursors(const Group& group, Output& out) {
  const AtChild again = [](const Member& member, const Codes& indices) {
    return call(member.scope("$T'go"), indices);
  };
  const Codes bodies = each_of(group.members(), [&](const Member& member) {
    const Scope scope = member.scope.with("next", member.step);
    return Code{scope("$T'go $indexed ($x : $carrier $indices) : $type :=\n"),
                rebuild(group, member, scope("$next $indices $x"), again)};
  });
  for (const Member& member : group.members()) {
    const Scope scope = member.scope.with("binders", corec_binders(group))
                            .with("bodies", join(bodies, "\nwith "))
                            .with("which", bodies.size() > 1 ? member.scope("for $T'go") : Code());
    out.promise(scope, "$T_corec", "$binders $hidden", "$carrier $indices -> $type",
                "(cofix $bodies $which) $indices");
  }
}

Code by_reflexivity(const Member& member) {
  return match_cases(member.scope("$v"), member, "$pattern",
                     [](const Case&) { return Code("Logic.eq_refl"); });
}

void emit_leaf(const Group& group, Output& out) {
  const Scope& shared = group.scope();
  out.local(
      shared.with("types", group.uniform([](const Member& each) { return each.scope("$type"); })),
      "$G'family", "$params", "$I -> Type", "$types");
  const Code steps = group.for_members([](const Member& each) {
    return each.scope("(fun $indexed $x => $T'decode $args $X $indices ($step $sort $x))");
  });
  const Code corec = group.by_sort([&](const Member& each) {
    return words(
        {each.scope("@$T_corec $args"), group.spread(shared("$X")), steps, words(each.indices)});
  });
  out.local(shared.with("corec", corec), "$G'corec",
            "$params ($X : $I -> Type) ($step : forall $i, $X $i -> $Functor.apply ($F $i) $X)",
            "forall $i, $X $i -> $family $i", "$corec");
  const AtChild again = [&](const Member& member, const Codes& indices) {
    const auto position = static_cast<std::size_t>(&member - group.members().data());
    return call(shared("$G'corec $args $X $step"), {group.sort_of(position, indices)});
  };
  const Code laws = group.by_sort([&](const Member& each) {
    return each.scope.with("body", rebuild(group, each, shared("$v"), again))
        .with("seeds", group.spread(shared("$X")))
        .with("cases", by_reflexivity(each))(
            "fun $x => $Existing.corec_law $functor ($T'encode_decode $args $X $indices)\n"
            "  ($G'corec $args $X $step)\n"
            "  (fun $v : $layer $seeds $indices => $T'encode $args $family $indices ($T_view "
            "$body))\n"
            "  (fun $v => $cases) ($step $sort $x)");
  });
  const Code unfold = group.uniform([](const Member& each) {
    return each.scope("fun $x : $type => $T'encode $args $family $indices ($T_view $x)");
  });
  out.local(
      shared.with("unfold", unfold).with("laws", laws), "$G'leaf", "$params", "$Leaf.leaf $D $I",
      "$Leaf.Build_leaf $D $I $family $F\n$unfold\n($G'corec $args)\n(fun $X $step => $laws)");
}

void emit_delay(const Group& group, const Member& member, Output& out) {
  const Code forced = member.scope("($Space.force $v)");
  const Scope base = member.scope.with("forced", forced);
  const Scope scope = base.with("copy", rebuild(group, member, base("$T_view $forced"), {}));
  const Code body = by_projections(member)
                        ? group.make(member.cases.front(), projections(group, member, forced))
                        : scope("ltac:($Existing.wrap_again $forced || exact ($copy))");
  out.local(scope.with("body", body), "$T'delay", "$params $indexed ($v : $Space.lazy $type)",
            "$type", "cofix $go : $type := $body");
  out.local(scope.with("viewed", view_type(group, member, member.indices))
                .with("cases", by_reflexivity(member)),
            "$T'view_rebuilt", "$params $indexed ($v : $viewed)",
            "$T_view ($T'rebuilt $args $indices $v) = $v", "$cases");
  out.local(
      scope, "$T'view_delay", "$params $indexed ($v : $Space.lazy $type)",
      "$T_view ($T'delay $args $indices $v) = $T_view $forced",
      "ltac:(exact Logic.eq_refl || exact ($T'view_rebuilt $args $indices ($T_view $forced)))");
}

void emit_split(const Group& group, const Member& member, Output& out) {
  const Scope scope = member.scope.with("viewed", view_type(group, member, member.indices))
                          .with("body", rebuild(group, member, member.scope("$v"), {}));
  out.local(scope, "$T'marked", "$implicit $hidden ($a : Datatypes.bool) ($v : $viewed)", "$type",
            "(cofix $go (_ : Datatypes.bool) : $type := $body) $a");
  out.impl(scope(
      "Ltac $T'split $H $x $y :=\n"
      "  $Split.on_values ($T_view_split $H) $T'rebuilt ($T'marked Datatypes.true ($T_view $x))\n"
      "    ($T'marked Datatypes.false ($T_view $y)) ($T'heads $x) ($T'heads $y)."));
}

void emit_view_relation(const Group& group, const Member& member, Output& out) {
  const Scope scope = member.scope.with("over", group.spread(member.scope("$R")))
                          .with("types", group.spread(member.scope("$family")))
                          .with("cases", by_reflexivity(member));
  out.local(scope, "$T'decode_encode", "$params $indexed ($v : $layer $types $indices)",
            "$T'decode $args $family $indices ($T'encode $args $family $indices $v) = $v",
            "$cases");
  out.local(
      scope, "$T'view_rel",
      "$params $indexed ($R : forall $i, $family $i -> $family $i -> Prop) ($x $y : $type)\n"
      "  ($H : $Functor.rel $functor $R ($Leaf.unfold $L $sort $x) ($Leaf.unfold $L $sort $y))",
      "@$relator $args $types $over $indices ($T_view $x) ($T_view $y)",
      "$Split.cancelling ($T'decode_encode $args $indices) (@$relator $args $types $over $indices) "
      "_ _\n"
      "  ($T'decode_rel $args $family $indices $R _ _ $H)");
}

}  // namespace

void emit_existing(const Group& group, Output& out) {
  for (const Member& member : group.members()) emit_spellings(member, out);
  for (const Member& member : group.members()) {
    out.blame(member.source->source->name.span);
    emit_view(group, member, out);
  }
  emit_corecursors(group, out);
  emit_leaf(group, out);
  emit_levels(group, out);
  for (const Member& member : group.members()) {
    out.blame(member.source->source->name.span);
    emit_delay(group, member, out);
    emit_view_relation(group, member, out);
    emit_productivity(group, member, kProofs, out);
    emit_split(group, member, out);
  }
}

}  // namespace cocogen::rocq::types
