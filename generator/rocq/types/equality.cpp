#include <algorithm>

#include "rocq/types/existing.hpp"
#include "rocq/types/levels.hpp"
#include "rocq/types/views.hpp"

// Each type has a plain relation, which is bisimilarity by construction: the generated one, the
// named one, or the one that a named lemma speaks of. That is shown to be equality up to every
// level, and the named lemmas take it from there to the relation of the type's equations.
namespace cocogen::rocq::types {
namespace {

const spec::Type& spec_of(const Member& member) {
  return *member.source->source;
}

Code quoted(const Located& name) {
  return Code(name.value).at(name.span);
}

Code named_equality(const Member& member) {
  return member.scope.with("E", quoted(*spec_of(member).equality))(
      "ltac:($Equality.contract (fun $x $y : $type => $E $x $y))");
}

Code plain(const Member& member, const Codes& indices) {
  const bool own = has_own_bisimilarity(spec_of(member));
  return applied(member.scope(own ? "@$T_bisim $args" : "$T'plain $args"), indices);
}

// The relation of the type's equations.
Code stated(const Member& member, const Codes& indices) {
  const spec::Type& type = spec_of(member);
  if (type.extensionality) return "Logic.eq";
  if (!type.equality) return plain(member, indices);
  return member.scope.with("indices", words(indices))
      .with("E", quoted(*type.equality))(
          "ltac:($Equality.contract (fun $x $y : $T $args $indices => $E $x $y))");
}

Code always(const Member& member, const Codes& indices) {
  return call(member.scope("$Equality.always"), {applied(member.scope("@$T_upto $args"), indices)});
}

void emit_plain(const Group& group, Output& out) {
  Codes own;
  for (const Member& member : group.members()) {
    const spec::Type& type = spec_of(member);
    if (has_own_bisimilarity(type)) continue;
    const auto define = [&](const Code& relation) {
      out.local(member.scope.with("body", relation), "$T'plain", "$params $indexed",
                "$type -> $type -> Prop", "$body");
    };
    if (type.equality && !type.equality_lemma) {
      out.blame(type.equality->span);
      define(named_equality(member));
      continue;
    }
    const Located& lemma = type.equality_lemma ? *type.equality_lemma : *type.extensionality;
    const Scope scope = member.scope.with("lemma", quoted(lemma));
    out.blame(lemma.span);
    const Code claim = type.equality_lemma
                           ? scope.with("E", quoted(*type.equality))("$E $x $y <-> $R $x $y")
                           : scope("$R $x $y -> $x = $y");
    define(scope.with("claim", claim)(
        "ltac:($Equality.relation_in\n"
        "  (Specif.sig (fun $R : $type -> $type -> Prop => forall $x $y, $claim))\n"
        "  ltac:(fun _ => apply $lemma))"));
  }
  for (const Member& member : group.members()) {
    if (!has_own_bisimilarity(spec_of(member))) continue;
    own.push_back(member.scope.with("over", view_relation(group, member, plain))(
        "$T_bisim $implicit : forall $hidden ($x $y : $type), Prop :=\n"
        "| $T_bisim_intro $indexed ($x $y : $type) :\n"
        "    $over $indices ($T_view $x) ($T_view $y) -> @$T_bisim $args $indices $x $y"));
  }
  if (!own.empty()) out.impl({"CoInductive ", join(own, "\nwith "), "."});
}

// Equality up to every level implies the plain relation.
void emit_completeness(const Group& group, Output& out) {
  const AtChild again = [](const Member& member, const Codes& indices) {
    return call(member.scope("$T'complete $args"), {words(indices), "_ _"});
  };
  Codes bodies;
  for (const Member& member : group.members()) {
    const Scope scope = member.scope.with("over", view_relation(group, member, always))
                            .with("goal", view_relation(group, member, plain))
                            .with("always", always(member, member.indices))
                            .with("plain", plain(member, member.indices))
                            .with("skipped", holes(group.members().size()));
    out.local(scope, "$T'always", "$params $indexed ($x $y : $type) ($H : $always $x $y)",
              "$over $indices ($T_view $x) ($T_view $y)",
              "$T'view_rel $args $indices ($Leaf.bisimilar $L) $x $y\n"
              "  ($Leaf.bisimilar_bisimulation $L $sort $x $y $H)");
    const Code head = scope(
        "$T'always $args $indices $x $y $H in $relator $skipped $indices $a $b\n"
        "return $goal $indices $a $b");
    const Code cases = match_cases(head, member, "$related", [&](const Case& constructor) {
      const Codes proofs = each_of(constructor.fields, [&](const Field& field) {
        return field.recursive() ? lift_proof(group, constructor, field, field.proof, plain, again)
                                 : Code();
      });
      return words({constructor.scope.with("skipped", scope("$skipped"))("$relate $skipped $both"),
                    words(proofs)});
    });
    const spec::Type& type = spec_of(member);
    const Code body =
        has_own_bisimilarity(type)
            ? scope.with("cases", cases)("@$T_bisim_intro $args $indices $x $y\n($cases)")
            : scope(
                  "ltac:($Equality.complete ($T'always $args $indices $x $y $H) ($T'heads $x) "
                  "($T'heads $y))")
                  .at((type.equality ? *type.equality : *type.extensionality).span);
    bodies.push_back(Code{scope("$T'complete $params $indexed ($x $y : $type) ($H : $always $x $y) "
                                ": $plain $x $y :=\n"),
                          body.indented()});
  }
  out.impl({"Local CoFixpoint ", join(bodies, "\nwith "), "."});
}

// The plain relations are a bisimulation.
void emit_soundness(const Group& group, Output& out) {
  const Code relations =
      group.by_sort([](const Member& each) { return plain(each, each.indices); });
  out.local(group.scope().with("relations", relations), "$G'related", "$params",
            "forall $i, $family $i -> $family $i -> Prop", "$relations");
  const Code steps = group.by_sort([&](const Member& each) {
    const spec::Type& type = spec_of(each);
    const Scope scope =
        each.scope.with("plain", plain(each, each.indices))
            .with("unknown", holes(each.indices.size()))
            .with("skipped", holes(each.source->params.size() + each.indices.size()));
    if (has_own_bisimilarity(type)) {
      return scope(
          "fun $x $y ($H : $plain $x $y) => match $H with @$T_bisim_intro $skipped _ _ $H =>\n"
          "  $T'encode_rel $args $family $unknown ($G'related $args) _ _ $H end");
    }
    return scope("fun $x $y ($H : $plain $x $y) => ltac:($Equality.sound $H (@$T_view))")
        .at((type.equality ? *type.equality : *type.extensionality).span);
  });
  out.local(group.scope().with("steps", steps), "$G'sound", "$params",
            "$Leaf.bisimulation $L ($G'related $args)", "$steps");
}

void emit_separation(const Member& member, Output& out) {
  const spec::Type& type = spec_of(member);
  Code proof = member.scope.with("plain", plain(member, member.indices))(
      "((fun $x $y => Logic.conj ($Leaf.bisimulation_bisimilar $L _ ($G'sound $args) $sort $x $y)\n"
      "    ($T'complete $args $indices $x $y)) : $Graded.separates (@$T_upto $args $indices) "
      "$plain)");
  if (type.equality_lemma) {
    proof = member.scope.with("inner", proof)
                .with("E", named_equality(member))
                .with("lemma", quoted(*type.equality_lemma))(
                    "($Equality.separates_iff $E $inner\n  ltac:(intros ? ?; apply $lemma))")
                .at(type.equality_lemma->span);
  }
  if (type.extensionality) {
    proof = member.scope.with("inner", proof)
                .with("lemma", quoted(*type.extensionality))(
                    "($Equality.separates_eq $T_layered $inner\n  ltac:(intros ? ?; apply $lemma))")
                .at(type.extensionality->span);
  }
  out.promise(member.scope.with("E", stated(member, member.indices)).with("proof", proof),
              "$T_separates", "$implicit $hidden", "$Graded.separates (@$T_upto $args $indices) $E",
              "$proof");
}

// A field's relation as a signature, where functions need the form that rewriting looks for.
Code signature_of(const Group& group, const Case& constructor, const Field& field) {
  Field inner = field;
  std::size_t arrows = 0;
  for (; inner.shape.form == Form::Function && !inner.shape.variable; ++arrows) {
    inner.shape = Shape(inner.shape.parts[0]);
  }
  Code relation = field_relation(group, constructor, inner, stated);
  for (; arrows > 0; --arrows) relation = call("Morphisms.pointwise_relation _", {relation});
  return relation;
}

// The constructor respects the equality, in its arguments from the first recursive one.
void emit_proper_constructor(const Group& group, const Member& member, const Case& constructor,
                             Output& out) {
  const std::vector<Field>& fields = constructor.fields;
  std::size_t first = fields.size();
  for (std::size_t i = fields.size(); i-- > 0 && !fields[i].leading;) {
    if (fields[i].recursive()) first = i;
  }
  if (first == fields.size()) return;
  const Code below = member.scope("(Init.Nat.pred $n)");
  const AtChild lower = [&](const Member& child, const Codes&) {
    return child.scope.with("below", below)("$Equality.lowered $T_separates $below");
  };
  Codes fixed;
  Codes varied;
  Codes given;
  Codes proofs;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const Field& field = fields[i];
    const Code type = group.type_of(field, constructor.renaming, false);
    (i < first ? fixed : varied).push_back(binder(field.name, type));
    if (i < first && field.recursive()) return;
    if (i >= first) given.push_back(words({field.name, field.other, field.proof}));
    if (field.recursive()) {
      proofs.push_back(lift_proof(group, constructor, field, field.proof, upto(below), lower));
    }
  }
  Code signature = stated(member, constructor.built_indices);
  Code proof = constructor.scope.with("proofs", words(proofs))(
      "$Equality.raised $T_separates (fun $n => @$C_productive $args $n $both $proofs)");
  for (std::size_t i = fields.size(); i-- > first;) {
    signature =
        call("Morphisms.respectful", {signature_of(group, constructor, fields[i]), signature});
    if (!fields[i].recursive()) {
      proof = {"match ", fields[i].proof, " with Logic.eq_refl => ", proof, " end"};
    }
  }
  const Scope scope = constructor.scope.with("fixed", words(fixed))
                          .with("varied", words(varied))
                          .with("signature", signature)
                          .with("proof", lambda(words(given), proof));
  out.define("Global Instance", scope, "$C_proper", "$params $fixed",
             "ltac:($Equality.state_proper\n  (Morphisms.Proper $signature (fun $varied => $made : "
             "$result)))",
             "$proof");
}

void emit_proper_destructor(const Group& group, const Member& member, const Field& field,
                            Output& out) {
  const Case& only = member.cases.front();
  const AtChild raise = [](const Member& child, const Codes&) {
    return child.scope("$Equality.raised $T_separates");
  };
  const Code related = project_proof(
      group, member, field,
      member.scope(
          "$T'always $args $indices $x $y (fun $n => $Equality.lowered $T_separates $n $H)"),
      always);
  const Scope scope = member.scope.with("d", field.source->name)
                          .with("E", stated(member, member.indices))
                          .with("signature", signature_of(group, only, field))
                          .with("applied", group.destruct(member, field, member.scope("$x")))
                          .with("proof", lift_proof(group, only, field, related, stated, raise));
  out.define("Global Instance", scope, "$d_proper", "$params $indexed",
             "Morphisms.Proper (Morphisms.respectful $E $signature)\n"
             "  ltac:($Equality.contract (fun $x : $type => $applied))",
             "fun $x $y $H => $proof");
}

void emit_rewriting(const Group& group, const Member& member, Output& out) {
  const Scope scope = member.scope.with("E", stated(member, member.indices));
  out.define("Global Instance", scope, "$T_equivalence", "$params $indexed",
             "RelationClasses.Equivalence $E",
             "$Equality.separates_equivalence $T_layered $T_separates");
  if (!member.record()) {
    out.define("Global Instance", scope, "$T_proper", "$params $indexed",
               "ltac:($Equality.state_wrapper $type ($E : $type -> $type -> Prop))",
               "fun _ _ $H => $H");
  }
  for (const Case& constructor : member.cases)
    emit_proper_constructor(group, member, constructor, out);
  if (!member.record()) return;
  for (const Field& field : member.cases.front().fields) {
    if (!field.dependent) emit_proper_destructor(group, member, field, out);
  }
}

void emit_unfolding(const Group& group, const Member& member, Output& out) {
  const Scope scope = member.scope.with("binders", corec_binders(group))
                          .with("E", stated(member, member.indices))
                          .with("next", member.step)
                          .with("call", corec_call(group)(member, member.indices));
  out.promise(
      scope.with("layer", rebuild(group, member, scope("$next $indices $x"), corec_call(group))),
      "$T_corec_eq", "$binders $hidden ($x : $carrier $indices)", "$E ($call $x)\n($layer)",
      "$Equality.raised $T_separates (fun $n => @$T_view_upto $args $indices $n ($call $x) "
      "($layer) Logic.eq_refl)");
}

}  // namespace

void emit_equality(const Group& group, Output& out) {
  emit_plain(group, out);
  out.blame(spec_of(group.members().front()).name.span);
  emit_completeness(group, out);
  emit_soundness(group, out);
  for (const Member& member : group.members()) emit_separation(member, out);
  for (const Member& member : group.members()) {
    out.blame(spec_of(member).name.span);
    emit_unfolding(group, member, out);
    if (!spec_of(member).extensionality) emit_rewriting(group, member, out);
  }
}

bool has_own_bisimilarity(const spec::Type& type) {
  return type.existing && !type.equality && !type.extensionality;
}

}  // namespace cocogen::rocq::types
