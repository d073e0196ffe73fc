#include "rocq/types/formers.hpp"

#include "core/nesting.hpp"
#include "rocq/types/declared.hpp"
#include "rocq/types/emit_types.hpp"
#include "rocq/types/encoding.hpp"
#include "rocq/types/views.hpp"
#include "rocq/written.hpp"
#include "syntax/identifier.hpp"

// A layer is a balanced sum of the constructors, each a tuple of its fields that ends in `unit`.
namespace cocogen::rocq::types {
namespace {

constexpr LibraryFile kCoinductive{"CHP.Functor.Coinductive"};
constexpr LibraryFile kPaths{"CHP.Functor.Paths"};

class Former {
 public:
  Former(const core::Codata& source, Output& out)
      : group_({{&source}}, {}),
        type_(group_.first()),
        shapes_(core::element_shapes(source).value_or(core::ElementShapes())),
        out_(out),
        fixed_(group_.params().begin(), group_.params().end() - 1),
        others_(names_of(fixed_)) {}

  void emit() const {
    out_.add_to_both(comment(type_.source->name + " as a functor of its elements."));
    const Terms cases = each_of(type_.cases, [&](const Case& each) { return case_functor(each); });
    const Term kind = group_.existing() ? kFunctor["functor"] : kContainer["spf"];
    define_own("'layer", {}, kind(logic("True"), datatypes("bool")),
               balanced(cases, applying(former(group_, "Sum"))));
    define_own("'out", {binder(element_, name("Type")), binder(value_, holding(element_))},
               layer(element_, holding(element_)), out());
    group_.existing() ? emit_existing() : emit_declared();
  }

 private:
  [[nodiscard]] Term own(const std::string& suffix) const { return type_.named(suffix)(others_); }

  [[nodiscard]] Term holding(const Term& element) const {
    const core::TermPtr& reference = type_.source->reference;
    return (reference ? written(reference) : type_.named(""))(others_, element);
  }

  [[nodiscard]] Term functor() const {
    return group_.existing() ? own("'layer") : kContainer["spf_functor"](own("'layer"));
  }

  [[nodiscard]] Term layer(const Term& element, const Term& tail) const {
    return kCoinductive["layer"](functor(), element, tail);
  }

  void define_own(const std::string& suffix, const Binders& bound, const Term& type,
                  const Term& value) const {
    out_.add_to_both(
        define("Definition", {type_.spelled(suffix), binders(fixed_, bound), type, value}));
  }

  [[nodiscard]] const Shape& shape(const Case& constructor, const Field& field) const {
    return shapes_[&constructor - type_.cases.data()][&field - constructor.fields.data()];
  }

  [[nodiscard]] Term functor_of(const Case& constructor, const Field& field) const {
    return field_functor(group_, constructor, shape(constructor, field), [](const Shape& child) {
      return datatypes(child.member == core::kElement ? "true" : "false");
    });
  }

  [[nodiscard]] Term case_functor(const Case& constructor) const {
    const Terms fields = each_of(
        constructor.fields, [&](const Field& field) { return functor_of(constructor, field); });
    return nest(terms(fields, former(group_, "Const")(datatypes("unit"))),
                applying(former(group_, "Pair")));
  }

  [[nodiscard]] static Term coded(const Case& constructor, const Terms& fields) {
    return injected(constructor, nest(terms(fields, datatypes("tt")), pair_of));
  }

  // A declared type with one constructor has its coinduction over the destructors.
  [[nodiscard]] Term out() const {
    if (type_.record() && !group_.existing()) {
      const Case& only = type_.cases.front();
      return coded(only, each_of(only.fields, [&](const Field& field) {
                     return group_.destruct(type_, field, value_);
                   }));
    }
    return match_view(group_, type_, {type_.named("_view")(value_)}, [](const Case& constructor) {
      return coded(constructor, constructor.values());
    });
  }

  [[nodiscard]] Term match_layer(const Term& subject,
                                 const std::function<Term(const Case&)>& body) const {
    return match({{subject}}, each_of(type_.cases, [&](const Case& constructor) {
                   return Row{{coded(constructor, constructor.values())}, body(constructor)};
                 }));
  }

  void promise_equality(const Tactic& proof) const {
    const Terms values{internal("x"), internal("y")};
    const Term related = kCoinductive["related"](own("'out"), logic("eq"), values);
    out_.promise(
        {type_.spelled("'equal_related"),
         binders(fixed_, binder(element_, name("Type")), binder(values, holding(element_))),
         implies({equation(*type_.source, values[0], values[1])}, related)},
        proof);
  }

  // It is an SPF, since its bisimilar values are equal.
  void emit_declared() const {
    const Term step = internal("step");
    const Term view = match_layer(step(value_), [&](const Case& constructor) {
      return explicitly(constructor.named("_view"))(others_, element_, seed_, constructor.values());
    });
    define_own("'into", {}, explicitly(kCoinductive["corecursor"])(functor(), holding({})),
               fun({binder(terms(element_, seed_, step))},
                   type_.named("_corec")(fun({binder(value_)}, view))));
    Terms rules = each_of(type_.cases, view_lemma);
    if (type_.record()) {
      const Case& only = type_.cases.front();
      rules = each_of(only.fields, [&](const Field& field) {
        return explicitly(name(field.source->name() + "_" + only.source->name));
      });
    }
    out_.promise({type_.spelled("'into_unfolds"), fixed_,
                  kCoinductive["unfolds"](own("'out"), own("'into"))},
                 run(kPaths["prove_unfolds"], explicitly(type_.named("_corec_eq")),
                     nest(terms(rules, logic("I")), applying(logic("conj")))));
    out_.promise({type_.spelled("'extensional"), fixed_, kPaths["extensional"](own("'out"))},
                 run(kPaths["prove_extensional"], explicitly(type_.named("_coind"))));
    promise_equality(run(name("apply"), kCoinductive["related_refl"]));
    define_own("'former", {}, chp::kNested["former"],
               kPaths["coinductive_spf"](own("'out"), own("'into"), own("'into_unfolds"),
                                         own("'extensional")));
  }

  void emit_existing() const {
    const Term result = internal("Y");
    const Term on_elements = internal("f");
    const Term on_tails = internal("go");
    const Term built = match_layer(value_, [&](const Case& constructor) {
      const Terms fields = each_of(constructor.fields, [&](const Field& field) {
        const Shape& held = shape(constructor, field);
        if (held.form == Form::Data) return field.value;
        if (held.form == Form::Child) {
          return (held.member == core::kElement ? on_elements : on_tails)(field.value);
        }
        const Term over = explicitly(kFunctor["map"])(logic("True"), holes(1),
                                                      functor_of(constructor, field), holes(2));
        return over(kCoinductive["maps"](on_elements, on_tails), field.value);
      });
      const Term rebuilt = own("'rebuilt")(result, group_.view(constructor, fields));
      return by_tactic(run(kCoinductive["inlined"], rebuilt));
    });
    define_own("'build",
               {binder(terms(element_, result, seed_), name("Type")),
                binder(on_elements, implies({element_}, result)),
                binder(on_tails, implies({seed_}, holding(result))),
                binder(value_, layer(element_, seed_))},
               holding(result), built);
    const auto at_element = [&](const char* suffix) {
      return explicitly(type_.named(suffix))(others_, element_);
    };
    promise_equality(run(kCoinductive["prove_equal"], own("'out"), at_element("_separates"),
                         at_element("_view_split")));
    define_own("'former", {}, kFunctor["functor"](logic("True"), datatypes("unit")),
               by_tactic(run(kCoinductive["by_cofix"], own("'out"), own("'build"))));
  }

  Group group_;
  const Member& type_;
  core::ElementShapes shapes_;
  Output& out_;
  Binders fixed_;  // The params but the last.
  Terms others_;
  Term element_ = internal("X");
  Term seed_ = internal("S");
  Term value_ = internal("s");
};

}  // namespace

void emit_former(const core::Codata& former, Output& out) {
  Former(former, out).emit();
}

Term map_parametricity(const core::Standard& map) {
  const core::Codata* const former = core::derived_from(*map.result);
  if (former == nullptr) return kVectors["map_related"];
  const std::string function(syntax::unqualified(map.name));
  const Tactic proof = run(kCoinductive["prove_map"], name(former->name + "'equal_related"),
                           explicitly(name(function + "_eq")));
  return kCoinductive["map_related"](name(former->name + "'out")(holes(former->params.size() - 1)),
                                     by_tactic(proof));
}

}  // namespace cocogen::rocq::types
