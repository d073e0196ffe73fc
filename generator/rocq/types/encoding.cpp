#include "rocq/types/encoding.hpp"

#include <algorithm>

#include "rocq/types/views.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq::types {
namespace {

using Fields = std::vector<const Field*>;

struct Layout {
  explicit Layout(const Case& constructor) {
    for (const Field& field : constructor.fields) {
      (field.leading ? leading : field.recursive() ? recursive : data).push_back(&field);
    }
  }

  // A constructor with no field at all holds the empty tuple.
  [[nodiscard]] bool has_tuple() const { return !data.empty() || recursive.empty(); }
  [[nodiscard]] std::size_t parts() const { return recursive.size() + (has_tuple() ? 1 : 0); }

  // The parts, given the tuple and each recursive field.
  [[nodiscard]] Codes arrange(const Code& tuple,
                              const std::function<Code(const Field*)>& child) const {
    Codes all = each_of(recursive, child);
    if (has_tuple()) all.insert(all.begin(), tuple);
    return all;
  }

  Fields leading, data, recursive;
};

std::size_t position_in(const Fields& fields, const Field& field) {
  return static_cast<std::size_t>(std::find(fields.begin(), fields.end(), &field) - fields.begin());
}

Code select(Code whole, std::size_t position, std::size_t count, const char* first,
            const char* second) {
  for (std::size_t i = 0; i < position; ++i) whole = call(second, {whole});
  return position + 1 < count ? call(first, {whole}) : whole;
}

Code component(const Code& tuple, std::size_t position, std::size_t count) {
  return select(tuple, position, count, "Datatypes.fst", "Datatypes.snd");
}

Code tuple_of(const Codes& parts) {
  if (parts.empty()) return "Datatypes.tt";
  return nest(parts, [](const Code& a, const Code& b) { return Code{"(", a, ", ", b, ")"}; });
}

// Combines the constructors from `begin` to `end` as a balanced tree.
Code fold_sum(const Member& member, std::size_t begin, std::size_t end,
              const std::function<Code(const Case&)>& leaf, const Combine& node) {
  if (end - begin == 1) return leaf(member.cases[begin]);
  const std::size_t middle = (begin + end) / 2;
  return node(fold_sum(member, begin, middle, leaf, node),
              fold_sum(member, middle, end, leaf, node));
}

// The way to the constructor from the root of the sum. True is left.
std::vector<bool> turns_to(const Member& member, const Case& constructor) {
  const auto position = static_cast<std::size_t>(&constructor - member.cases.data());
  std::vector<bool> turns;
  for (std::size_t begin = 0, end = member.cases.size(); end - begin > 1;) {
    const std::size_t middle = (begin + end) / 2;
    turns.push_back(position < middle);
    (position < middle ? end : begin) = middle;
  }
  return turns;
}

Code case_functor(const Group& group, const Member& member, const Case& constructor) {
  const Layout layout(constructor);
  const auto type = [&](const Field* field) {
    return group.type_of(*field, constructor.renaming, false);
  };
  const Code tuple = layout.data.empty()
                         ? Code("Datatypes.unit")
                         : nest(each_of(layout.data, type), [](const Code& a, const Code& b) {
                             return call("Datatypes.prod", {a, b});
                           });
  Code functor = nest(
      layout.arrange(call(former(group, "Const"), {tuple}),
                     [&](const Field* field) { return field_functor(group, constructor, *field); }),
      [&](const Code& a, const Code& b) {
        return call(former(group, "Pair"), {a, b});
      });
  const Codes& built = constructor.built_indices;
  for (std::size_t i = built.size(); i-- > 0;) {
    functor = call(former(group, "Sigma"),
                   {call("Logic.eq", {built[i], member.indices[i]}), lambda("_", functor)});
  }
  for (const Field* const field : Reversed(layout.leading)) {
    functor = call(former(group, "Sigma"), {type(field), lambda(field->name, functor)});
  }
  return functor;
}

// The patterns that take apart a layer `$a`, or a proof `$H` that relates `$a` and `$b`.
struct Opening {
  std::string_view sum;
  std::string_view sigma;
};

constexpr Opening kLayer{
    "match $a as $a return $motive with\n"
    "| Datatypes.inl $a => $left\n| Datatypes.inr $a => $right\nend",
    "match $a as $a return $motive with\n| @Specif.existT _ _ $first $a => $inner\nend"};
constexpr Opening kProof{
    "match $H in $Relator.sum_rel _ _ $a $b return $motive with\n"
    "| @$Relator.inl_rel _ _ _ _ _ _ $a $b $H => $left\n"
    "| @$Relator.inr_rel _ _ _ _ _ _ $a $b $H => $right\nend",
    "match $H in $Dependent.sigma_rel _ $a $b return $motive with\n"
    "| @$Dependent.sigma_intro _ _ _ _ $first $a $b $H => $inner\nend"};

// Takes a layer apart down to its constructor's tuple and children, which `body` then finds in the
// same variables. Every match states its `motive`, a pattern over `$indices`, `$a` and `$b`:
// versions of Rocq differ in what they infer.
class Opener {
 public:
  using Body = std::function<Code(const Case& constructor, const Code& motive)>;

  Opener(const Member& member, Scope scope, const Opening& opening, std::string_view motive,
         Body body)
      : member_(member),
        scope_(std::move(scope)),
        opening_(opening),
        motive_(motive),
        body_(std::move(body)) {}

  [[nodiscard]] Code open() const { return sum(0, member_.cases.size(), {}); }

 private:
  // `around` is what has been taken off, outermost first.
  [[nodiscard]] Scope at(const Codes& around, const Codes& indices) const {
    const auto whole = [&](std::string_view part) {
      Code layer = scope_(part);
      for (const Code& wrapper : Reversed(around)) layer = call(wrapper, {layer});
      return layer;
    };
    const Scope inside =
        scope_.with("indices", words(indices)).with("a", whole("$a")).with("b", whole("$b"));
    return scope_.with("motive", inside(motive_));
  }

  static Codes extended(Codes around, const Code& wrapper) {
    around.push_back(wrapper);
    return around;
  }

  [[nodiscard]] Code sum(std::size_t begin, std::size_t end, const Codes& around) const {
    if (end - begin == 1) return sigma(member_.cases[begin], 0, around);
    const std::size_t middle = (begin + end) / 2;
    return at(around, member_.indices)
        .with("left", sum(begin, middle, extended(around, "Datatypes.inl")).indented())
        .with("right",
              sum(middle, end, extended(around, "Datatypes.inr")).indented())(opening_.sum);
  }

  [[nodiscard]] Code sigma(const Case& constructor, std::size_t done, const Codes& around) const {
    Codes firsts = each_of(Layout(constructor).leading, [](const Field* f) { return f->name; });
    for (const Code& index : member_.indices) firsts.push_back({index, "'is"});
    if (done == firsts.size()) return equation(constructor, 0, around, member_.indices);
    const Codes further = extended(around, {"Specif.existT _ ", firsts[done]});
    return at(around, member_.indices)
        .with("first", firsts[done])
        .with("inner", sigma(constructor, done + 1, further).indented())(opening_.sigma);
  }

  [[nodiscard]] Code equation(const Case& constructor, std::size_t done, Codes around,
                              Codes indices) const {
    if (done == indices.size()) return body_(constructor, at(around, indices)("$motive"));
    const Scope scope = at(around, indices).with("index", indices[done]);
    around[around.size() - indices.size() + done] = "Specif.existT _ Logic.eq_refl";
    indices[done] = constructor.built_indices[done];
    return scope.with("inner", equation(constructor, done + 1, around, indices).indented())(
        "match $index'is as $index'is in _ = $index return $motive with\n"
        "| Logic.eq_refl => $inner\nend");
  }

  const Member& member_;
  Scope scope_;
  const Opening& opening_;
  std::string_view motive_;
  Body body_;
};

Code decoded_view(const Group& group, const Case& constructor, const Code& layer) {
  return group.view(constructor, each_of(constructor.fields, [&](const Field& field) {
                      return decoded(constructor, field, layer);
                    }));
}

// Proves the relator of two decoded layers, from `$H` that relates their parts.
Code related_views(const Group& group, const Member& member, const Case& constructor,
                   const Code& relator) {
  const Layout layout(constructor);
  const Scope& scope = constructor.scope;
  const std::size_t first_child = layout.parts() - layout.recursive.size();
  Codes arguments;
  Codes second;
  for (const Field& field : constructor.fields) {
    const bool in_tuple = !field.leading && !field.recursive();
    arguments.push_back(decoded(constructor, field, scope("$a")));
    if (field.recursive()) arguments.push_back(decoded(constructor, field, scope("$b")));
    second.push_back(
        in_tuple ? component(scope("$w"), position_in(layout.data, field), layout.data.size())
                 : arguments.back());
  }
  for (std::size_t i = 0; i < layout.recursive.size(); ++i) {
    arguments.push_back(conjunct(scope("$H"), first_child + i, layout.parts()));
  }
  const Scope proof = scope.with("relator", relator)
                          .with("over", group.spread(scope("$R")))
                          .with("arguments", words(arguments))
                          .with("same", conjunct(scope("$H"), 0, layout.parts()))
                          .with("left", decoded_view(group, constructor, scope("$a")))
                          .with("right", group.view(constructor, second))
                          .with("skipped", holes(member.indices.size()));
  if (layout.data.empty()) return proof("$relate $over $arguments");
  return proof(
      "match $same in _ = $w return $relator $skipped $left $right with\n"
      "| Logic.eq_refl => $relate $over $arguments\nend");
}

Code related_layers(const Member& member, const Case& constructor) {
  const Layout layout(constructor);
  Code proof =
      conjunction(layout.arrange("Logic.eq_refl", [](const Field* field) { return field->proof; }));
  const std::size_t wrappers =
      turns_to(member, constructor).size() + layout.leading.size() + member.indices.size();
  if (wrappers == 0) return proof;
  // Unlike a term, the tactic passes the expected type inwards, which the proof needs.
  return {"ltac:(do ", std::to_string(wrappers), " constructor; exact ", proof, ")"};
}

Code eta_expanded(const Case& constructor, const Code& motive) {
  const Layout layout(constructor);
  const Code pattern = tuple_of(layout.arrange(tuple_of(Codes(layout.data.size(), "_")),
                                               [](const Field*) { return Code("_"); }));
  return constructor.scope.with("parts", pattern)
      .with("motive", motive)("match $a as $a return $motive with $parts => Logic.eq_refl end");
}

void emit_functors(const Group& group, Output& out) {
  const Scope& scope = group.scope();
  if (!group.plain()) {
    out.impl(
        {scope("Variant $G'sort $params : Type := "), group.for_members("| $T'at $indexed"), "."});
  }
  const Code functors = group.uniform([&](const Member& member) {
    return fold_sum(
        member, 0, member.cases.size(),
        [&](const Case& constructor) { return case_functor(group, member, constructor); },
        [&](const Code& a, const Code& b) {
          return call(former(group, "Sum"), {a, {"\n", b}}).indented();
        });
  });
  out.local(scope.with("functors", functors), "$G'functor", "$params",
            group.existing() ? "$I -> $Functor.functor $D $I" : "$I -> $Container.spf $D $I",
            "$functors");
}

void emit_conversions(const Group& group, const Member& member, Output& out) {
  const Scope base = member.scope.with("carriers", group.spread(member.scope("$X")))
                         .with("over", group.spread(member.scope("$R")));
  const Scope scope = base.with("context", base("$params ($X : $I -> Type) $indexed"))
                          .with("relations", base("($R : forall $i, $X $i -> $X $i -> Prop)"))
                          .with("over", base("@$relator $args $carriers $over"))
                          .with("viewed", base("$layer $carriers $indices"))
                          .with("coded", base("$Functor.apply $functor $X"))
                          .with("encode", base("$T'encode $args $X $indices"))
                          .with("decode", base("$T'decode $args $X $indices"));
  const auto define = [&](std::string_view name, std::string_view binders, std::string_view type,
                          const Code& body) {
    out.local(scope.with("body", body), name, binders, type, "$body");
  };
  const auto open = [&](const Opening& opening, std::string_view motive, const Opener::Body& body) {
    return Opener(member, scope, opening, motive, body).open();
  };
  const Scope heads =
      scope.with("any", holes(member.source->params.size() + group.members().size()))
          .with("skipped", holes(group.members().size()));
  define("$T'encode", "$context ($v : $viewed)", "$coded",
         match_cases(heads("$v in $T_view_type $any $indices return $coded"), member, "$pattern",
                     [&](const Case& constructor) {
                       const auto name = [](const Field& field) { return field.name; };
                       return encoded(member, constructor, each_of(constructor.fields, name));
                     }));
  define("$T'decode", "$context ($a : $coded)", "$viewed",
         open(kLayer, "$layer $carriers $indices", [&](const Case& constructor, const Code&) {
           return decoded_view(group, constructor, scope("$a"));
         }));
  constexpr std::string_view kCancels =
      "$T'encode $args $X $indices ($T'decode $args $X $indices $a) = $a";
  define("$T'encode_decode", "$context ($a : $coded)", kCancels,
         open(kLayer, kCancels, eta_expanded));
  constexpr std::string_view kLayers = "$Functor.rel $functor $R ($encode $v) ($encode $w)";
  define("$T'encode_rel", "$context $relations ($v $w : $viewed) ($H : $over $indices $v $w)",
         kLayers,
         match_cases({heads("$H in $relator $skipped $indices $v $w return "), scope(kLayers)},
                     member, "$related",
                     [&](const Case& constructor) { return related_layers(member, constructor); }));
  constexpr std::string_view kViews =
      "$over $indices ($T'decode $args $X $indices $a) ($T'decode $args $X $indices $b)";
  define("$T'decode_rel",
         "$context $relations ($a $b : $coded) ($H : $Functor.rel $functor $R $a $b)", kViews,
         open(kProof, kViews, [&](const Case& constructor, const Code&) {
           return related_views(group, member, constructor, scope("$over"));
         }));
}

}  // namespace

void emit_encoding(const Group& group, Output& out) {
  emit_functors(group, out);
  for (const Member& member : group.members()) {
    out.blame(member.source->source->name.span);
    emit_conversions(group, member, out);
  }
}

Code encoded(const Member& member, const Case& constructor, const Codes& values) {
  const Layout layout(constructor);
  const auto name = [&](const Field* field) { return values[field - constructor.fields.data()]; };
  Code layer = tuple_of(layout.arrange(tuple_of(each_of(layout.data, name)), name));
  Codes firsts = each_of(layout.leading, name);
  firsts.insert(firsts.end(), member.indices.size(), "Logic.eq_refl");
  for (const Code& first : Reversed(firsts)) {
    layer = call("Specif.existT _", {first, layer});
  }
  const std::vector<bool> turns = turns_to(member, constructor);
  for (const bool left : Reversed(turns)) {
    layer = call(left ? "Datatypes.inl" : "Datatypes.inr", {layer});
  }
  return layer;
}

Code decoded(const Case& constructor, const Field& field, const Code& layer) {
  if (field.leading) return field.name;
  const Layout layout(constructor);
  if (!field.recursive()) {
    return component(component(layer, 0, layout.parts()), position_in(layout.data, field),
                     layout.data.size());
  }
  const std::size_t first_child = layout.parts() - layout.recursive.size();
  return component(layer, first_child + position_in(layout.recursive, field), layout.parts());
}

Code nest(const Codes& parts, const Combine& combine) {
  Code whole = parts.back();
  for (std::size_t i = parts.size() - 1; i-- > 0;) whole = combine(parts[i], whole);
  return whole;
}

Code conjunct(Code proof, std::size_t position, std::size_t count) {
  return select(std::move(proof), position, count, "Logic.proj1", "Logic.proj2");
}

Code conjunction(const Codes& proofs) {
  if (proofs.empty()) return "Logic.I";
  return nest(proofs, [](const Code& a, const Code& b) { return call("Logic.conj", {a, b}); });
}

}  // namespace cocogen::rocq::types
