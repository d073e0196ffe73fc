#include "rocq/types/layers.hpp"

#include "rocq/types/encoding.hpp"
#include "rocq/types/fields.hpp"

// The layer is shown isomorphic to the trees of CHP.Functor.Initial. A constructor's payload is its
// fields but the subtrees, and its arity is the sum of the arguments that lead to each subtree. The
// tuples end in `unit` and the sums in `Empty_set`.
namespace cocogen::rocq::types {
namespace {

Code pair_of(const Code& first, const Code& rest) {
  return {"(", first, ", ", rest, ")"};
}

Code ending(Codes parts, const Code& last, const Combine& combine) {
  parts.push_back(last);
  return nest(parts, combine);
}

Code element(Code tuple, std::size_t position) {
  for (std::size_t i = 0; i < position; ++i) tuple = call("Datatypes.snd", {tuple});
  return call("Datatypes.fst", {tuple});
}

std::vector<const Field*> fields_of(const Case& constructor, bool subtrees) {
  std::vector<const Field*> found;
  for (const Field& field : constructor.fields) {
    if (field.subtree.has_value() == subtrees) found.push_back(&field);
  }
  return found;
}

class Layer {
 public:
  explicit Layer(const Group& group)
      : group_(group), layer_(group.members().front()), scope_(named(group)) {}

  void emit(Output& out) const {
    emit_inductive(out);
    out.local(scope_.with("body", by_number("", "CHP.Functor.Strict.Const Datatypes.Empty_set",
                                            &Layer::payload)),
              "$T'payload", "$fixed ($n : Datatypes.nat)", "$Nested.former", "$body");
    out.local(scope_.with("body", by_number("", "Datatypes.Empty_set", &Layer::arity)), "$T'arity",
              "$fixed ($n : Datatypes.nat)", "Type", "$body");
    const Code to = match_cases(scope_("$x"), layer_, "$applied",
                                [&](const Case& constructor) { return node(constructor); });
    out.local(scope_.with("body", to), "$T'to", "$fixed ($X : Datatypes.unit -> Type)",
              "$holding -> $tree", "fix $go ($x : $holding) : $tree :=\n$body");
    const Code make =
        by_number(scope_("as $n return $making"),
                  scope_("fun ($a : Datatypes.Empty_set) _ => match $a with end"), &Layer::make);
    out.local(scope_.with("body", make), "$T'make",
              "$fixed ($X : Datatypes.unit -> Type) ($n : Datatypes.nat)", "$making", "$body");
    out.define("Definition", scope_, "$T_spf", "$fixed", "$Nested.former",
               "$Initial.layer_spf $parts (fun $X => $holding) ($T'to $others) ($T'make $others)\n"
               "  ltac:($Initial.prove_from_to) ltac:($Initial.prove_to_make)");
    for (const Case& constructor : layer_.cases) emit_related(constructor, out);
  }

 private:
  static Scope named(const Group& group) {
    const Member& layer = group.members().front();
    const std::vector<typing::Binding>& params = layer.source->params;
    Codes fixed;
    Codes others;
    for (std::size_t i = 0; i + 1 < params.size(); ++i) {
      fixed.push_back(binder(params[i].name, group.term(params[i].written)));
      others.emplace_back(params[i].name);
    }
    Scope scope = layer.scope.with("fixed", words(fixed))
                      .with("others", words(others))
                      .with("held", params.back().name)
                      .with("Initial", "CHP.Functor.Initial");
    scope = scope.with("parts", scope("($T'payload $others) ($T'arity $others)"))
                .with("holding", scope("$T $others ($X Datatypes.tt)"));
    return scope.with("tree", scope("$Initial.tree $parts $X"))
        .with("making",
              scope("$Functor.apply ($Container.spf_functor ($T'payload $others $n)) $X ->\n"
                    "  ($T'arity $others $n -> $holding) -> $holding"));
  }

  void emit_inductive(Output& out) const {
    const Codes rows = each_of(layer_.cases, [&](const Case& constructor) {
      const Codes fields = each_of(constructor.fields, [&](const Field& field) {
        return binder(field.source->name, group_.term(field.source->written));
      });
      return words({constructor.scope("| $C"), words(fields)});
    });
    out.impl({scope_("Inductive $T $params : Type :=\n"), lines(rows), "."});
    for (const Case& constructor : layer_.cases) {
      const Codes fields = each_of(constructor.fields, [](const Field& field) {
        return field.source->implicit ? Code{"{", field.source->name, "}"} : Code("_");
      });
      out.impl(constructor.scope.with("rest", words(fields))("Arguments $C {$args} $rest."));
    }
  }

  // A match on the constructor's number `$n`.
  [[nodiscard]] Code by_number(const Code& motive, const Code& otherwise,
                               Code (Layer::*row)(const Case&) const) const {
    Codes rows{words({scope_("match $n"), motive, "with"})};
    Code number = "Datatypes.O";
    for (const Case& constructor : layer_.cases) {
      rows.push_back({"| ", number, " => ", (this->*row)(constructor)});
      number = call("Datatypes.S", {number});
    }
    return lines({lines(rows), {"| _ => ", otherwise}, "end"});
  }

  [[nodiscard]] Code payload(const Case& constructor) const {
    const auto functor = [&](const Field* field) {
      return field_functor(group_, constructor, *field);
    };
    return ending(each_of(fields_of(constructor, false), functor),
                  call(former(group_, "Const"), {"Datatypes.unit"}),
                  [&](const Code& a, const Code& b) {
                    return call(former(group_, "Pair"), {a, b});
                  });
  }

  [[nodiscard]] Code arity(const Case& constructor) const {
    const auto arguments = [&](const Field* field) {
      return ending(group_.terms(*field->subtree, {}), "Datatypes.unit",
                    [](const Code& a, const Code& b) {
                      return call("Datatypes.prod", {a, b});
                    });
    };
    return ending(each_of(fields_of(constructor, true), arguments), "Datatypes.Empty_set",
                  [](const Code& a, const Code& b) {
                    return call("Datatypes.sum", {a, b});
                  });
  }

  [[nodiscard]] Code node(const Case& constructor) const {
    const auto subtree = [&](const Field* field) {
      Codes arguments;
      for (std::size_t i = 0; i < field->subtree->size(); ++i)
        arguments.push_back(element(scope_("$a"), i));
      return call(scope_("$go"), {call(field->name, arguments)});
    };
    const Code subtrees = ending(
        each_of(fields_of(constructor, true), subtree), scope_("match $a return $tree with end"),
        [&](const Code& here, const Code& later) {
          return scope_.with("here", here)
              .with("later", later)(
                  "match $a with Datatypes.inl $a => $here | Datatypes.inr $a => $later end");
        });
    const Codes held =
        each_of(fields_of(constructor, false), [](const Field* field) { return field->name; });
    return scope_.with("number", std::to_string(&constructor - layer_.cases.data()) + "%nat")
        .with("payload", ending(held, "Datatypes.tt", pair_of))
        .with("arity", arity(constructor))
        .with("subtrees", subtrees)(
            "$Initial.Node $parts $X $number $payload\n  (fun $a : $arity => $subtrees)");
  }

  [[nodiscard]] Code make(const Case& constructor) const {
    std::size_t held = 0;
    std::size_t subtrees = 0;
    const Codes values = each_of(constructor.fields, [&](const Field& field) {
      if (!field.subtree) return element(scope_("$a"), held++);
      Codes arguments;
      for (std::size_t i = 0; i < field.subtree->size(); ++i) {
        arguments.push_back({scope_("$w'"), std::to_string(i)});
      }
      Code place = call("Datatypes.inl", {ending(arguments, "Datatypes.tt", pair_of)});
      for (std::size_t i = 0; i < subtrees; ++i) place = call("Datatypes.inr", {place});
      ++subtrees;
      return lambda(words(arguments), call(scope_("$b"), {place}));
    });
    return scope_.with("C", constructor.source->name)
        .with("values", words(values))("fun $a $b => @$C $others ($X Datatypes.tt) $values");
  }

  // As for the standard functions, a premise about a function takes related arguments.
  [[nodiscard]] Code premise(const Case& constructor, const Field& field) const {
    const AtChild held = [&](const Member&, const Codes&) { return scope_("$R"); };
    Field inner = field;
    std::size_t arrows = field.subtree ? field.subtree->size() : 0;
    for (; inner.shape.form == Form::Function; ++arrows) inner.shape = Shape(inner.shape.parts[0]);
    Code relation = field.subtree ? scope_("($Nested.nested_rel ($T_spf $others) $R)")
                                  : field_relation(group_, constructor, inner, held);
    for (; arrows > 0; --arrows) relation = call(scope_("$Relator.respects Logic.eq"), {relation});
    return words({relation, field.name, field.other, "-> "});
  }

  void emit_related(const Case& constructor, Output& out) const {
    Codes binders;
    Codes premises;
    Codes others;
    for (const Field& field : constructor.fields) {
      const bool varies = field.subtree || field.recursive();
      const Code names = varies ? words({field.name, field.other}) : field.name;
      binders.push_back(binder(names, group_.term(field.source->written), true));
      others.push_back(varies ? field.other : field.name);
      if (varies) premises.push_back(premise(constructor, field));
    }
    const Scope scope = scope_.with("C", constructor.source->name)
                            .with("binders", words(binders))
                            .with("premises", Code(premises))
                            .with("made", constructor.scope("$made"))
                            .with("second", group_.make(constructor, others));
    out.define("Definition", scope, "$C_related",
               "$implicit ($R : $held -> $held -> Prop) $binders",
               "$premises$Nested.nested_rel ($T_spf $others) $R $made $second",
               "ltac:($Initial.prove_related)");
  }

  const Group& group_;
  const Member& layer_;
  Scope scope_;
};

}  // namespace

void emit_layer(const Group& group, Output& out) {
  out.blame(group.members().front().source->source->name.span);
  Layer(group).emit(out);
}

}  // namespace cocogen::rocq::types
