#include "rocq/types/layers.hpp"

#include "rocq/types/views.hpp"
#include "rocq/written.hpp"

// The layer is shown isomorphic to the trees of CHP.Functor.Initial. A constructor's payload is its
// fields but the subtrees, and its arity is the sum of the arguments that lead to each subtree. The
// tuples end in `unit` and the sums in `Empty_set`.
namespace cocogen::rocq::types {
namespace {

constexpr LibraryFile kInitial{"CHP.Functor.Initial"};

// Combines the parts and then `last` with `join`.
Term ending(const Terms& parts, const Term& last, const Term& join) {
  return nest(terms(parts, last), [&](const Term& a, const Term& b) { return join(a, b); });
}

Term tuple_of(const Terms& parts) {
  return nest(terms(parts, datatypes("tt")), [](const Term& a, const Term& b) {
    return tuple({a, b});
  });
}

Term element(Term whole, std::size_t position) {
  for (std::size_t i = 0; i < position; ++i) whole = datatypes("snd")(whole);
  return datatypes("fst")(whole);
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
  Layer(const Group& group, Output& out)
      : group_(group),
        layer_(group.first()),
        out_(out),
        fixed_(group.params().begin(), group.params().end() - 1),
        others_(names_of(fixed_)),
        holding_(constant()(others_, family_(datatypes("tt")))),
        parts_{own("'payload"), own("'arity")},
        tree_(kInitial["tree"](parts_, family_)) {}

  void emit() const {
    if (!group_.existing()) emit_inductive();
    if (!group_.existing() && layer_.record()) emit_destructors();
    out_.add(comment("The layer as a strictly positive functor of what it holds."));
    emit_functor();
    for (const Case& constructor : layer_.cases) emit_related(constructor);
  }

 private:
  [[nodiscard]] Term own(const std::string& suffix) const { return layer_.named(suffix)(others_); }

  [[nodiscard]] Term constant() const {
    return layer_.source->reference ? written(layer_.source->reference) : layer_.named("");
  }

  // The constructor, with no argument left implicit.
  [[nodiscard]] static Term constant(const Case& constructor) {
    const core::TermPtr& applied = constructor.source->applied;
    if (!applied) return explicitly(constructor.named("")).at(constructor.source->span);
    return written(core::as_application(applied).head);
  }

  [[nodiscard]] Term pattern(const Case& constructor) const {
    return constant(constructor)(holes(group_.args().size()), constructor.values());
  }

  void emit_inductive() const {
    const std::vector<Clause> constructors = each_of(layer_.cases, [](const Case& constructor) {
      return Clause{.name = constructor.source->name,
                    .binders = each_of(constructor.source->fields,
                                       [](const core::Binding& field) {
                                         return binder(name(field.name()), written(field.shown()));
                                       }),
                    .span = constructor.source->span};
    });
    out_.add(inductive("Inductive",
                       {{{layer_.spelled(""), group_.params(), name("Type")}, constructors}}));
    for (const Case& constructor : layer_.cases) {
      out_.add(out_.arguments(with_implicit(constructor.named(""), group_.args(), constructor)));
    }
  }

  void emit_destructors() const {
    const Case& only = layer_.cases.front();
    const Term& x = group_.variables().x;
    for (const Field& field : only.fields) {
      out_.add(define("Definition",
                      {.name = field.source->name(),
                       .binders = binders(group_.hidden(layer_), binder(x, group_.type(layer_))),
                       .type = written(field.source->shown()),
                       .value = match({{x}}, {{{pattern(only)}, field.value}}),
                       .span = field.source->span}));
    }
  }

  void emit_functor() const {
    const Binder tag = binder(tag_, datatypes("nat"));
    const Binder family = binder(family_, implies({datatypes("unit")}, name("Type")));
    const Term empty = datatypes("Empty_set");
    out_.local({layer_.spelled("'payload"), binders(fixed_, tag), chp::kNested["former"],
                by_number(&Layer::payload, former(group_, "Const")(empty))});
    out_.local({layer_.spelled("'arity"), binders(fixed_, tag), name("Type"),
                by_number(&Layer::arity, empty)});
    const Term value = internal("x");
    const std::vector<Row> nodes = each_of(layer_.cases, [&](const Case& constructor) {
      return Row{{pattern(constructor)}, node(constructor)};
    });
    out_.local({layer_.spelled("'to"),
                binders(fixed_, family),
                {},
                fix({{"the'go", {binder(value, holding_)}, tree_, match({{value}}, nodes)}})});
    const Term held = kFunctor["apply"](kContainer["spf_functor"](parts_[0](tag_)), family_);
    const Term making = implies({held, implies({parts_[1](tag_)}, holding_)}, holding_);
    const Term never = fun({binder(held_, empty), binder(hole())}, match({{held_}}, {}));
    out_.local({layer_.spelled("'make"),
                binders(fixed_, family, tag),
                {},
                by_number(&Layer::make, never, making)});
    out_.add(define("Definition",
                    {layer_.spelled("_spf"), fixed_, chp::kNested["former"],
                     kInitial["layer_spf"](parts_, fun({binder(family_)}, holding_), own("'to"),
                                           own("'make"), by_tactic(run(kInitial["prove_from_to"])),
                                           by_tactic(run(kInitial["prove_to_make"])))}));
  }

  // A match on the constructor's number.
  [[nodiscard]] Term by_number(Term (Layer::*row)(const Case&) const, const Term& otherwise,
                               const Term& returns = {}) const {
    std::vector<Row> rows;
    for (const Case& constructor : layer_.cases) {
      rows.push_back({{number_of(constructor)}, (this->*row)(constructor)});
    }
    rows.push_back({{hole()}, otherwise});
    return match({{tag_}}, rows, returns);
  }

  [[nodiscard]] Term number_of(const Case& constructor) const {
    return number(&constructor - layer_.cases.data());
  }

  [[nodiscard]] Term payload(const Case& constructor) const {
    const auto functor = [&](const Field* field) {
      return field_functor(group_, constructor, field->shape);
    };
    return ending(each_of(fields_of(constructor, false), functor),
                  former(group_, "Const")(datatypes("unit")), former(group_, "Pair"));
  }

  [[nodiscard]] Term arity(const Case& constructor) const {
    const auto arguments = [](const Field* field) {
      return ending(terms_with(*field->subtree, {}), datatypes("unit"), datatypes("prod"));
    };
    return ending(each_of(fields_of(constructor, true), arguments), datatypes("Empty_set"),
                  datatypes("sum"));
  }

  [[nodiscard]] Term node(const Case& constructor) const {
    const Term place = internal("p");
    const auto subtree = [&](const Field* field) {
      Term reached = field->value;
      for (std::size_t i = 0; i < field->subtree->size(); ++i) reached = reached(element(place, i));
      return internal("go")(reached);
    };
    const Term subtrees = nest(
        terms(each_of(fields_of(constructor, true), subtree), match({{place}}, {}, tree_)),
        [&](const Term& here, const Term& later) {
          return match({{place}},
                       {{{datatypes("inl")(place)}, here}, {{datatypes("inr")(place)}, later}});
        });
    const Terms held =
        each_of(fields_of(constructor, false), [](const Field* field) { return field->value; });
    return kInitial["Node"](parts_, family_, number_of(constructor), tuple_of(held),
                            fun({binder(place, arity(constructor))}, subtrees));
  }

  [[nodiscard]] Term make(const Case& constructor) const {
    const Term below = internal("k");
    std::size_t held = 0;
    std::size_t subtrees = 0;
    const Terms values = each_of(constructor.fields, [&](const Field& field) {
      if (!field.subtree) return element(held_, held++);
      Terms arguments;
      for (std::size_t i = 0; i < field.subtree->size(); ++i) {
        arguments.push_back(internal("a" + std::to_string(i)));
      }
      Term place = datatypes("inl")(tuple_of(arguments));
      for (std::size_t i = 0; i < subtrees; ++i) place = datatypes("inr")(place);
      ++subtrees;
      return fun({binder(arguments)}, below(place));
    });
    return fun({binder(held_), binder(below)},
               constant(constructor)(others_, family_(datatypes("tt")), values));
  }

  [[nodiscard]] Term related() const {
    return chp::kNested["nested_rel"](own("_spf"), layer_.relation);
  }

  // As for the standard functions, a premise about a function takes related arguments.
  [[nodiscard]] Term premise(const Case& constructor, const Field& field) const {
    const Shape* inner = &field.shape;
    std::size_t arrows = field.subtree ? field.subtree->size() : 0;
    for (; inner->form == Form::Function; ++arrows) inner = inner->parts.data();
    Term relation =
        field.subtree ? related() : field_relation(group_, constructor, *inner, relation_variable);
    for (; arrows > 0; --arrows) relation = chp::kRelator["respects"](logic("eq"), relation);
    return relation(field.value, field.other);
  }

  void emit_related(const Case& constructor) const {
    Binders fields;
    Terms premises;
    Terms others;
    for (const Field& field : constructor.fields) {
      const bool varies = field.subtree || field.recursive();
      fields.push_back(binder(terms(field.value, varies ? field.other : Term()),
                              written(field.source->shown())));
      others.push_back(varies ? field.other : field.value);
      if (varies) premises.push_back(premise(constructor, field));
    }
    const Term& held = group_.args().back();
    const Binder relation = binder(layer_.relation, implies({held, held}, name("Prop")));
    out_.add(prove(
        "Lemma",
        {constructor.source->name + "_related",
         binders(implicit(group_.params()), relation, implicit(fields)),
         implies(premises, related()(constant(constructor)(group_.args(), constructor.values()),
                                     constant(constructor)(group_.args(), others)))},
        {step(run(kInitial["prove_related"]))}));
  }

  const Group& group_;
  const Member& layer_;
  Output& out_;
  Term family_ = internal("X");
  Term tag_ = internal("n");
  Term held_ = internal("a");
  Binders fixed_;  // The params but the last.
  Terms others_;
  Term holding_;  // The layer, over `family_`.
  Terms parts_;
  Term tree_;
};

}  // namespace

void emit_layer(const Group& group, Output& out) {
  out.blame(group.first().source->span);
  Layer(group, out).emit();
}

}  // namespace cocogen::rocq::types
