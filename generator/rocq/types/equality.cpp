#include <algorithm>

#include "rocq/types/corecursors.hpp"
#include "rocq/types/emit_types.hpp"
#include "rocq/types/existing.hpp"
#include "rocq/types/levels.hpp"
#include "rocq/types/views.hpp"
#include "rocq/written.hpp"
#include "syntax/identifier.hpp"

// Each type has a plain relation, which is bisimilarity by construction: the generated one, the
// named one, or the one that a named lemma speaks of. That is shown to be equality up to every
// level, and the named lemmas take it from there to the relation of the type's equations.
namespace cocogen::rocq::types {
namespace {

constexpr LibraryFile kEquality{"CHP.Type.Equality"};
constexpr LibraryFile kGreatest{"CHP.Type.Greatest"};

bool has_own_bisimilarity(const core::Codata& type) {
  return !type.equality && !type.extensionality;
}

// The InteractionTrees library's strong bisimilarity, which is not a `CoInductive`.
bool is_eq_itree(const core::Codata& type) {
  if (!type.equality || type.equality_lemma) return false;
  std::set<std::string> names;
  collect_names(type.equality, names);
  return std::ranges::any_of(names, [](const std::string& used) {
    const std::string_view last = syntax::unqualified(used);
    return last == "eq_itree" || last == "eqit";
  });
}

// What is blamed if the plain relation is not bisimilarity.
const Span& place_of_relation(const core::Codata& type) {
  return type.equality ? type.equality->span
                       : (type.extensionality ? type.extensionality->span : type.span);
}

Tactic by_lemma(const core::TermPtr& lemma) {
  return then({intros({token("?"), token("?")}), run(name("apply"), written(lemma))});
}

class Equalities {
 public:
  Equalities(const Group& group, Output& out)
      : group_(group), out_(out), x_(group.variables().x), y_(group.variables().y) {}

  void emit() const {
    out_.add(comment("The type's equality is equality up to every level."));
    for (const Member& member : group_.members()) {
      emit_spelling(member);
      emit_plain(member);
    }
    out_.blame(group_.first().source->span);
    if (is_defined_by_levels()) {
      for (const Member& member : group_.members()) emit_by_levels(member);
    } else {
      emit_bisimilarity();
      emit_completeness();
      emit_soundness();
      for (const Member& member : group_.members()) emit_separation(member);
    }
    out_.blame(group_.first().source->span);
    out_.local({group_.first().spelled("'equality"), group_.params(),
                kHost["equality"](group_.shared("'leaf")), group_.by_sort([&](const Member& each) {
                  return kHost["equal_by"](group_.in_full(each, "_separates", each.indices));
                })});
    for (const Member& member : group_.members()) {
      out_.blame(member.source->span);
      const auto equal = [&](const Term& left, const Term& right) {
        return equation(*member.source, left, right);
      };
      emit_corec_equation(group_, member, equal, run(kHost["same_view"], facts(member)), out_);
      if (!member.source->extensionality) emit_rewriting(member);
    }
  }

 private:
  [[nodiscard]] Binder two_values(const Member& member, const Terms& indices) const {
    return binder(terms(x_, y_), group_.type(member, indices));
  }

  // What the tactics know of the member.
  [[nodiscard]] Terms facts(const Member& member) const {
    return {group_.own(member, "'observes"), group_.shared("'equality")};
  }

  // Whether the user's relation has implicit arguments to take from two values.
  static bool needs_values(const core::Codata& type) {
    return type.equality && !(type.params.empty() && type.indices.empty());
  }

  void emit_spelling(const Member& member) const {
    const core::Codata& type = *member.source;
    if (!needs_values(type)) return;
    const Term relation = fun({two_values(member, member.indices)}, written(type.equality)(x_, y_));
    out_.blame(type.equality->span);
    out_.add(abbreviation("Local Notation", member.spelled("'equal"),
                          terms(group_.args(), member.indices),
                          by_tactic(run(kEquality["contract"], relation))));
  }

  [[nodiscard]] Term named(const Member& member, const Terms& indices) const {
    if (!needs_values(*member.source)) return written(member.source->equality);
    return member.named("'equal")(group_.args(), indices);
  }

  [[nodiscard]] Term plain(const Member& member, const Terms& indices) const {
    if (has_own_bisimilarity(*member.source)) return group_.in_full(member, "_bisim", indices);
    return member.named("'plain")(group_.args(), indices);
  }

  // The relation of the type's equations.
  [[nodiscard]] Term stated(const Member& member, const Terms& indices) const {
    if (member.source->extensionality) return logic("eq");
    return member.source->equality ? named(member, indices) : plain(member, indices);
  }

  void emit_plain(const Member& member) const {
    const core::Codata& type = *member.source;
    if (has_own_bisimilarity(type)) return;
    const Term own_type = group_.type(member);
    Clause definition{member.spelled("'plain"), binders(group_.params(), member.indexed),
                      implies({own_type, own_type}, name("Prop"))};
    if (type.equality && !type.equality_lemma) {
      out_.blame(type.equality->span);
      definition.value = named(member, member.indices);
    } else {
      const core::TermPtr& lemma = type.equality_lemma ? type.equality_lemma : type.extensionality;
      const Term related = internal("R")(x_, y_);
      const Term claim = type.equality_lemma ? logic("iff")(written(type.equality)(x_, y_), related)
                                             : implies({related}, equals(x_, y_));
      const Term wanted = fun({binder(internal("R"), definition.type)},
                              forall({two_values(member, member.indices)}, claim));
      out_.blame(lemma->span);
      definition.value = by_tactic(run(kHost["relation_in"], wanted, by_tactic(by_lemma(lemma))));
    }
    out_.local(definition);
  }

  // Rocq would not accept a `CoInductive` under the relator of a coinductive former.
  [[nodiscard]] bool is_defined_by_levels() const {
    return group_.nested() && std::ranges::all_of(group_.members(), [](const Member& member) {
             return has_own_bisimilarity(*member.source);
           });
  }

  void emit_by_levels(const Member& member) const {
    const Term& n = group_.variables().n;
    out_.promise({member.spelled("_bisim"),
                  binders(group_.hidden(member), two_values(member, member.indices)), name("Prop"),
                  forall({binder(n, datatypes("nat"))}, member.named("_upto")(n, x_, y_))});
    Clause separates = separation(group_, member, plain(member, member.indices));
    separates.value = fun({binder(holes(2))}, logic("iff_refl")(hole()));
    out_.promise(separates);
  }

  void emit_bisimilarity() const {
    const AtChild child = [&](const Member& member, const Terms& indices) {
      if (!has_own_bisimilarity(*member.source)) return plain(member, indices);
      return explicitly(member.named("_bisim"))(group_.args(), indices);
    };
    std::vector<InductiveType> types;
    for (const Member& member : group_.members()) {
      if (!has_own_bisimilarity(*member.source)) continue;
      const Binder values = two_values(member, member.indices);
      const Term view = member.named("_view");
      const Clause header{member.spelled("_bisim"), implicit(group_.params()),
                          forall(binders(implicit(member.indexed), values), name("Prop"))};
      const Clause constructor{member.spelled("_bisim_intro"), binders(member.indexed, values),
                               implies({view_relation(group_, member, child)(view(x_), view(y_))},
                                       child(member, member.indices)(x_, y_))};
      types.push_back({header, {constructor}});
    }
    if (!types.empty()) out_.add(inductive("CoInductive", types));
  }

  // Equality up to every level implies the plain relation.
  void emit_completeness() const {
    if (group_.plain() && is_eq_itree(*group_.first().source)) return emit_eq_itree_completeness();
    const Term agree = internal("H");
    const std::vector<Clause> proofs = each_of(group_.members(), [&](const Member& member) {
      const Term premise = kLeaf["bisimilar"](group_.shared("'leaf"), group_.sort(member), x_, y_);
      const Terms given{group_.own(member, "'observes"), agree};
      const Term heads = member.named("'heads");
      const Tactic proof = has_own_bisimilarity(*member.source)
                               ? run(kHost["complete"], given)
                               : run(kHost["complete_by"], given, heads(x_), heads(y_));
      return Clause{member.spelled("'complete"),
                    binders(group_.params(), member.indexed, two_values(member, member.indices),
                            binder(agree, premise)),
                    plain(member, member.indices)(x_, y_),
                    by_tactic(proof).at(place_of_relation(*member.source))};
    });
    out_.add(define_together("Local CoFixpoint", proofs));
  }

  void emit_eq_itree_completeness() const {
    const Member& tree = group_.first();
    const Term premise = kLeaf["bisimilar"](group_.shared("'leaf"), group_.sort(tree), x_, y_);
    out_.local({tree.spelled("'complete"), group_.params(),
                forall({two_values(tree, {})}, implies({premise}, plain(tree, {})(x_, y_)))},
               run(kGreatest["complete"], group_.own(tree, "'observes"),
                   group_.in_full(tree, "'heads", {}), explicitly(name("Paco.paco2.paco2_acc")),
                   explicitly(name("Paco.paco2.paco2_fold"))));
  }

  [[nodiscard]] Tactic soundness(const Member& member) const {
    if (has_own_bisimilarity(*member.source)) {
      return run(kHost["sound"], group_.own(member, "'observes"));
    }
    if (!is_eq_itree(*member.source)) return run(kHost["sound_by"]);
    const auto apply = [](const char* lemma) { return run(name("apply"), name(lemma)); };
    const Tactic monotone =
        then({apply("ITree.Eq.Eqit.eqit__mono"), apply("ITree.Eq.Eqit.eqit_idclo_mono")});
    return run(kGreatest["sound"], explicitly(name("Paco.paco2.paco2_unfold")),
               by_tactic(monotone));
  }

  // The plain relations are a bisimulation.
  void emit_soundness() const {
    const Term relations =
        group_.by_sort([&](const Member& each) { return plain(each, each.indices); });
    const auto by_member = [&](const Member& each) {
      return then({intros(each.indices), soundness(each).at(place_of_relation(*each.source))});
    };
    out_.local({group_.first().spelled("'sound"), group_.params(),
                kLeaf["bisimulation"](group_.shared("'leaf"), relations)},
               group_.for_each_sort(run(kView["sorts"]), by_member));
  }

  void emit_separation(const Member& member) const {
    const core::Codata& type = *member.source;
    Term proof = kHost["separation"](group_.shared("'sound"), group_.sort(member),
                                     group_.own(member, "'complete"));
    if (type.equality_lemma) {
      proof = kEquality["separates_iff"](named(member, member.indices), proof,
                                         by_tactic(by_lemma(type.equality_lemma)))
                  .at(type.equality_lemma->span);
    }
    if (type.extensionality) {
      proof = kEquality["separates_eq"](group_.in_full(member, "_layered", member.indices), proof,
                                        by_tactic(by_lemma(type.extensionality)))
                  .at(type.extensionality->span);
    }
    Clause separates = separation(group_, member, stated(member, member.indices));
    separates.value = proof;
    out_.blame(type.span);
    out_.promise(separates);
  }

  // A field's relation as a signature, where functions need the form that rewriting looks for.
  [[nodiscard]] Term signature_of(const Case& constructor, const Shape& shape) const {
    if (shape.form == Form::Function && !shape.variable) {
      return name("Morphisms.pointwise_relation")(hole(),
                                                  signature_of(constructor, shape.parts[0]));
    }
    return field_relation(
        group_, constructor, shape,
        [&](const Member& child, const Terms& indices) { return stated(child, indices); });
  }

  void instance(Clause statement, const Tactic& proof) const {
    out_.add(prove("Global Instance", std::move(statement), {step(proof)}));
  }

  // The constructor respects the equality, in its arguments from the first recursive one.
  void emit_proper_constructor(const Case& constructor) const {
    const std::vector<Field>& fields = constructor.fields;
    const auto varied = std::ranges::find_if(fields, &Field::recursive);
    if (varied == fields.end() || std::any_of(varied, fields.end(), std::mem_fn(&Field::leading))) {
      return;
    }
    const Terms built = constructor.built_indices();
    Term signature = stated(*constructor.member, built);
    for (auto field = fields.end(); field-- != varied;) {
      signature = name("Morphisms.respectful")(signature_of(constructor, field->shape), signature);
    }
    const Binders bound = constructor.field_binders();
    const auto middle = bound.begin() + (varied - fields.begin());
    const Term made = ascribed(group_.make(constructor, constructor.values()),
                               group_.type(*constructor.member, built));
    const Term claim = name("Morphisms.Proper")(signature, fun({middle, bound.end()}, made));
    instance({constructor.source->name + "_proper",
              binders(group_.params(), Binders(bound.begin(), middle)),
              by_tactic(run(kEquality["state_proper"], claim))},
             run(kHost["constructor_proper"], group_.own(constructor, "'observes"),
                 group_.shared("'equality")));
  }

  void emit_rewriting(const Member& member) const {
    const Binders bound = binders(group_.params(), member.indexed);
    const Term equality = stated(member, member.indices);
    out_.add(comment("What rewriting with that equality needs."));
    out_.add(define(
        "Global Instance",
        {member.spelled("_equivalence"), bound, name("RelationClasses.Equivalence")(equality),
         kEquality["separates_equivalence"](member.named("_layered"),
                                            member.named("_separates"))}));
    out_.add(define("Global Instance", {member.spelled("'levels"), bound, kHost["Levels"](equality),
                                        kHost["levels_by"](member.named("_separates"))}));
    if (!member.record() || destructors(member).empty()) {
      instance({member.spelled("_proper"), bound,
                by_tactic(run(kEquality["state_wrapper"], group_.type(member), equality))},
               run(kHost["wrapper_proper"]));
    }
    for (const Case& constructor : member.cases) emit_proper_constructor(constructor);
    for (const Field* const field : destructors(member)) {
      const Term signature =
          name("Morphisms.respectful")(equality, signature_of(member.cases.front(), field->shape));
      const Term read = fun({binder(x_, group_.type(member))}, group_.destruct(member, *field, x_));
      instance({field->source->name() + "_proper", bound,
                name("Morphisms.Proper")(signature, by_tactic(run(kEquality["contract"], read)))},
               run(kHost["destructor_proper"], facts(member), position_of(member, *field)));
    }
  }

  const Group& group_;
  Output& out_;
  const Term& x_;
  const Term& y_;
};

}  // namespace

void emit_equality(const Group& group, Output& out) {
  Equalities(group, out).emit();
}

}  // namespace cocogen::rocq::types
