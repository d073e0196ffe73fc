#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

void emit_view_type(const Group& group, const Member& member, Output& out) {
  // Left to choose, Rocq would put a lone constructor with no field in `Prop`.
  const bool is_unit = member.cases.size() == 1 && member.cases.front().fields.empty();
  const Scope scope =
      member.scope.with("carriers", group.for_members("$carrier"))
          .with("declared", carrier_binders(group, false))
          .with("arity", quantified(member.scope("$indexed"), is_unit ? "Set" : "Type"));
  const Codes rows = each_of(member.cases, [&](const Case& constructor) {
    const Codes fields = each_of(constructor.fields, [&](const Field& field) {
      return binder(field.source->name, group.type_of(field, {}, true));
    });
    return words({constructor.scope("| $C_view"), words(fields), scope(": $layer $carriers"),
                  words(group.terms(constructor.built, {}))});
  });
  out.both({scope("Variant $T_view_type $params $declared : $arity :=\n"), lines(rows), "."});
  for (const Case& constructor : member.cases) {
    const Codes fields = each_of(constructor.fields, [](const Field& field) {
      return field.source->implicit ? Code{"{", field.source->name, "}"} : Code("_");
    });
    out.both({words({constructor.scope("Arguments $C_view"),
                     {"{", words({scope("$args"), scope("$carriers")}), "}"},
                     words(fields)}),
              "."});
  }
}

void emit_relator(const Group& group, const Member& member, Output& out) {
  const Code relations = group.for_members([](const Member& each) {
    const Code on = each.scope("$carrier $indices -> $carrier $indices -> Prop");
    return binder(each.relation, quantified(each.scope("$indexed"), on));
  });
  const Scope named = member.scope.with("carriers", group.for_members("$carrier"))
                          .with("declared", carrier_binders(group, true))
                          .with("relations", relations)
                          .with("over", group.for_members("$relation"));
  const Code arity = named("$layer $carriers $indices -> $layer $carriers $indices -> Prop");
  const Codes rows = each_of(member.cases, [&](const Case& constructor) {
    const Scope scope = constructor.scope.with("over", named("$over"))
                            .with("carriers", named("$carriers"))
                            .with("paired", paired_binders(group, constructor, true, false));
    return Code{scope("| $C_view_rel $paired : "), premises(group, constructor, relation_variable),
                scope("$relator $over $built (@$C_view $args $carriers $fields) "
                      "(@$C_view $args $carriers $others)")};
  });
  out.both({named("Variant $relator $implicit $declared $relations :\n  "),
            quantified(named("$indexed"), arity), " :=\n", lines(rows), "."});
}

}  // namespace

void emit_views(const Group& group, Output& out) {
  for (const Member& member : group.members()) {
    out.blame(member.source->source->name.span);
    emit_view_type(group, member, out);
    emit_relator(group, member, out);
  }
}

Code view_type(const Group& group, const Member& member, const Codes& indices) {
  const Code types = group.for_members(
      [](const Member& each) { return call(each.scope("$T"), {each.scope("$args")}); });
  return member.scope.with("types", types)
      .with("indices", words(indices))("($layer $types $indices)");
}

Code view_relation(const Group& group, const Member& member, const AtChild& child) {
  const Code relations = group.for_members([&](const Member& each) {
    return lambda(each.scope("$indexed"), child(each, each.indices));
  });
  return words({member.scope("@$relator $args"), holes(group.members().size()), relations});
}

Code project(const Group& group, const Member& member, const Field& field, const Code& view) {
  const Case& only = member.cases.front();
  Code head = view;
  if (field.dependent) {
    Renaming projected;
    for (const Field* earlier = only.fields.data(); earlier != &field; ++earlier) {
      if (!earlier->leading) continue;
      projected[earlier->source->id] = project(group, member, *earlier, member.scope("$v"));
    }
    head = {view, member.scope(" as $v return "), group.type_of(field, projected, false)};
  }
  return {"(match ", head, only.scope(" with $pattern => "), field.name, " end)"};
}

Code project_proof(const Group& group, const Member& member, const Field& field, const Code& proof,
                   const AtChild& child) {
  const Case& only = member.cases.front();
  const Scope scope = only.scope.with("proof", proof)
                          .with("skipped", holes(group.members().size() + member.indices.size()))
                          .with("goal", field_relation(group, only, field, child))
                          .with("left", project(group, member, field, only.scope("$a")))
                          .with("right", project(group, member, field, only.scope("$b")))
                          .with("answer", field.recursive() ? field.proof : Code("Logic.eq_refl"));
  return scope(
      "(match $proof in $relator $skipped $a $b\n return $goal $left $right\n"
      " with $related => $answer end)");
}

Code rebuild(const Group& group, const Member& member, const Code& view, const AtChild& child) {
  const Scope scope =
      member.scope.with("view", view)
          .with("skipped", holes(member.source->params.size() + group.members().size()));
  const Code head =
      scope(member.indices.empty() ? "$view return $type"
                                   : "$view in $T_view_type $skipped $indices return $type");
  return match_cases(head, member, "$pattern", [&](const Case& constructor) {
    return group.make(constructor, with_children(constructor, [&](const Field& field) {
                        return child ? map_field(group, constructor, field, child) : field.name;
                      }));
  });
}

Codes with_children(const Case& constructor, const std::function<Code(const Field&)>& value) {
  return each_of(constructor.fields,
                 [&](const Field& field) { return field.recursive() ? value(field) : field.name; });
}

Code paired_binders(const Group& group, const Case& constructor, bool abstract, bool implicit) {
  return words(each_of(constructor.fields, [&](const Field& field) {
    const Code names = field.recursive() ? words({field.name, field.other}) : field.name;
    return binder(names, group.type_of(field, constructor.renaming, abstract), implicit);
  }));
}

Code premises(const Group& group, const Case& constructor, const AtChild& child) {
  return Code(each_of(constructor.fields, [&](const Field& field) {
    if (!field.recursive()) return Code();
    return words(
        {field_relation(group, constructor, field, child), field.name, field.other, "-> "});
  }));
}

Code relation_variable(const Member& member, const Codes& indices) {
  return call(member.relation, indices);
}

Code carrier_binders(const Group& group, bool implicit) {
  return group.for_members([&](const Member& member) {
    return binder(member.carrier, quantified(member.scope("$indexed"), "Type"), implicit);
  });
}

}  // namespace cocogen::rocq::types
