#include "rocq/types/declared.hpp"

#include "rocq/types/encoding.hpp"
#include "rocq/types/levels.hpp"
#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

constexpr LevelProofs kProofs{
    .space = "$Declared.space ($G'unfolds $args) $sort",
    .view_upto =
        "$Declared.view_upto ($G'unfolds $args) ($T'encode_decode $args $family $indices) $n $x $y "
        "$H",
    .split =
        "$T'decode_rel $args $family $indices ($Leaf.upto $L $n)\n"
        "  ($Final.unfold $F $sort $x) ($Final.unfold $F $sort $y) $H",
    .construct = "$Declared.fold_upto ($G'unfolds $args) $n $at $left $right\n$layers"};

void emit_constructor(const Group& group, const Member& member, const Case& constructor,
                      Output& out) {
  // The signature keeps the user's names for the fields, by which implicit ones can be given.
  Codes binders;
  Codes kept;
  Codes renamed;
  for (const Field& field : constructor.fields) {
    const Code name = field.source->name;
    binders.push_back(binder(name, group.type_of(field, {}, false), field.source->implicit));
    if (field.recursive()) {
      kept.push_back(member.scope.with("name", name)("let $name := $Declared.keep $name in"));
    }
    renamed.push_back(name);
  }
  const auto position = static_cast<std::size_t>(&member - group.members().data());
  const Codes built = group.terms(constructor.built, {});
  const Scope scope = constructor.scope.with("binders", words(binders))
                          .with("built", words(built))
                          .with("sort", group.sort_of(position, built))
                          .with("kept", words(kept))
                          .with("coded", encoded(member, constructor, renamed));
  out.promise(scope, "$C", "$implicit $binders", "$T $args $built",
              "$Final.In $I (fun $i => $Container.spf_container ($F $i)) $sort\n"
              "  ltac:($Declared.shape_part ($F $sort) $family uconstr:($coded))\n"
              "  ($kept ltac:($Declared.children_part ($F $sort) $family uconstr:($coded)))");
  out.impl(scope("Arguments $C : simpl never."));
  // Rocq extracts a cofix as a plain recursion, which is lazy only if it shows its constructor.
  out.impl(scope("Extraction Inline $C."));
}

void emit_destructors(const Group& group, const Member& member, Output& out) {
  const Case& only = member.cases.front();
  Renaming projected;
  for (const Field& field : only.fields) {
    const Scope scope =
        member.scope.with("d", field.source->name)
            .with("result", group.type_of(field, projected, false))
            .with("part", decoded(only, field, member.scope("$a")))
            .with("projected", project(group, member, field, member.scope("$T_view $x")));
    out.blame(field.source->span);
    out.promise(scope, "$d", "$implicit $hidden ($x : $type)", "$result",
                group.dependent() ? "$projected"
                                  : "ltac:($Declared.read ($F $sort) $family $x\n"
                                    "  (fun $a : $Functor.apply $functor $family => $part))");
    out.impl(scope("Arguments $d : simpl never."));
    projected[field.source->id] = group.destruct(member, field, scope("$x"));
  }
}

void emit_view(const Group& group, const Member& member, Output& out) {
  const Scope scope = member.scope.with("viewed", view_type(group, member, member.indices));
  out.promise(scope, "$T_view", "$implicit $hidden ($x : $type)", "$viewed",
              "$T'decode $args $family $indices ltac:($Declared.read ($F $sort) $family $x\n"
              "  (fun $a : $Functor.apply $functor $family => $a))");
  out.impl(scope("Arguments $T_view : simpl never."));
}

void emit_leaf(const Group& group, Output& out) {
  const Scope& scope = group.scope();
  // Extraction runs a cofix as far as its constructor. A step that ran that early would read one
  // layer too many, which nested limits multiply.
  const auto layer = [](const Scope& at) {
    return at(
        "let $a := $Space.suspend (fun _ => $step $sort $x) in\n"
        "$Final.In $I (fun $i => $Container.spf_container ($F $i)) $sort\n"
        "  ($Container.shape_of ($F $sort) ($Space.force $a))\n"
        "  ($Container.children ($F $sort) $go ($Space.force $a))");
  };
  const Code by_sort = group.by_sort([&](const Member& member) {
    return Code{scope("fun $x =>\n"), layer(member.scope)};
  });
  const Code body =
      group.plain()
          ? layer(scope.with("sort", scope("$i")))
          : scope.with("cases", by_sort)("($cases : forall $i, $X $i -> $family $i) $i $x");
  out.local(scope.with("body", body), "$G'corec",
            "$params ($X : $I -> Type)\n"
            "  ($step : forall $i, $X $i -> $Functor.apply ($Container.spf_functor ($F $i)) $X)",
            "forall $i, $X $i -> $family $i",
            "cofix $go ($i : $I) ($x : $X $i) : $family $i :=\n$body");
  out.local(scope, "$G'unfolds", "$params", "$Final.is_corec $F ($G'corec $args)",
            "ltac:($Declared.corec_unfolds)");
  out.local(scope, "$G'leaf", "$params", "$Leaf.leaf $D $I", "$Declared.leaf ($G'unfolds $args)");
}

void emit_corecursors(const Group& group, Output& out) {
  const Scope& shared = group.scope();
  const Code seeds =
      group.uniform([](const Member& each) { return each.scope("$carrier $indices"); });
  const Code steps = group.uniform([&](const Member& each) {
    return each.scope.with("next", each.step)
        .with("seeds", seeds)("fun $x => $T'encode $args $seeds $indices ($next $indices $x)");
  });
  const auto scope_of = [&](const Member& member) {
    return member.scope.with("binders", corec_binders(group))
        .with("seeds", seeds)
        .with("steps", steps)
        .with("next", member.step)
        .with("call", corec_call(group)(member, member.indices));
  };
  for (const Member& member : group.members()) {
    out.promise(scope_of(member), "$T_corec", "$binders $hidden ($x : $carrier $indices)", "$type",
                "$G'corec $args $seeds $steps $sort $x");
    out.impl(member.scope("Arguments $T_corec : simpl never."));
  }
  for (const Member& member : group.members()) {
    const Scope scope = scope_of(member);
    const Code cases = match_cases(shared("$v"), member, "$pattern", [&](const Case&) {
      return shared("ltac:($Declared.by_conversion)");
    });
    out.promise(
        scope.with("layer", rebuild(group, member, scope("$next $indices $x"), corec_call(group)))
            .with("any", rebuild(group, member, scope("$v"), corec_call(group)))
            .with("cases", cases),
        "$T_corec_eq", "$binders $hidden ($x : $carrier $indices)", "$call $x =\n$layer",
        "Logic.eq_trans ($Declared.corec_fold ($G'unfolds $args) $seeds $steps $sort $x)\n"
        "((fun $indexed $v => $cases :\n"
        "  $Final.fold $F $sort ($Functor.map $functor ($G'corec $args $seeds $steps)\n"
        "    ($T'encode $args $seeds $indices $v)) = $any) $indices ($next $indices $x))");
  }
}

}  // namespace

void emit_declared(const Group& group, Output& out) {
  out.local(group.scope(), "$G'family", "$params", "$I -> Type", "$Final.final $F");
  for (const Member& member : group.members()) {
    out.blame(member.source->source->name.span);
    out.promise(member.scope, "$T", "$params $indexed", "Type", "$family $sort");
  }
  for (const Member& member : group.members()) {
    for (const Case& constructor : member.cases) {
      out.blame(constructor.source->span);
      emit_constructor(group, member, constructor, out);
    }
    out.blame(member.source->source->name.span);
    emit_view(group, member, out);
    if (member.record()) emit_destructors(group, member, out);
  }
  out.blame(group.members().front().source->source->name.span);
  emit_leaf(group, out);
  emit_levels(group, out);
  emit_corecursors(group, out);
  for (const Member& member : group.members()) {
    out.blame(member.source->source->name.span);
    out.promise(member.scope, "$T_separates", "$implicit $hidden",
                "$Graded.separates (@$T_upto $args $indices) Logic.eq",
                "$Declared.separates ($G'unfolds $args) $sort");
    emit_productivity(group, member, kProofs, out);
  }
}

}  // namespace cocogen::rocq::types
