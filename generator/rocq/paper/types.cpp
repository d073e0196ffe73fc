#include "rocq/paper/types.hpp"

#include <algorithm>

#include "rocq/paper/notation.hpp"
#include "rocq/paper/signature.hpp"
#include "rocq/paper/tuples.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq::paper {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

constexpr LibraryFile kPresentation{"CHP.Paper.Presentation"};
constexpr LibraryFile kAgreement{"CHP.Paper.Agreement"};

Binders explicit_binders(const core::Codata& type) {
  Binders all = binders(written(type.params), written(type.indices));
  for (Binder& each : all) each.mode = Binder::Mode::Explicit;
  return all;
}

Ctt unit_ctt() {
  return data_ctt(core::make_global({.name = "Datatypes.unit"}));
}

// Nests to the right.
template <class Part, class Sum>
Part alternatives(const std::vector<Part>& parts, Sum sum) {
  Part whole = parts.back();
  for (std::size_t i = parts.size() - 1; i-- > 0;) whole = sum(parts[i], whole);
  return whole;
}

class TypeWriter {
 public:
  TypeWriter(const core::Codata& type, Vocabulary& words)
      : type_(type),
        words_(words),
        binders_(explicit_binders(type)),
        arguments_(names_of(binders_)),
        self_(words.generated(*type.module, counterpart(type.name))(arguments_)) {}

  Sentences tree(View view) {
    const Term relation = explicitly(named("_upto"))(arguments_);
    const Term presentation = name(own("'presentation"))(arguments_);
    const bool is_sealed = view == View::Sealed && !type_.existing;
    const Term leaf = is_sealed
                          ? words_["presented"](presentation)
                          : by_tactic(run(words_["ctt_of_space"], named("_space")(arguments_)));
    const Term levels =
        is_sealed ? words_["presented_levels"](presentation) : words_["own_levels"](self_);
    Sentences all = sentences(has_plain_layers(type_) ? stt() : Sentence(),
                              define("Definition", {own("C"), binders_, words_["CTT"], leaf}),
                              define("Definition", {own("_levels"), implicit(binders_),
                                                    words_["levels_of"](self_, relation), levels}));
    if (type_.existing && !type_.extensionality) return all;
    const Term extensional = words_["extensional_by"](name(own("_levels")), named("_separates"));
    all.push_back(define(
        "Definition", {own("_extensional"), binders_, words_["Extensional"](self_), extensional}));
    all.push_back(
        command("Global Existing Instance", {name(own("_extensional")), token("|"), token("0")}));
    return all;
  }

  Clause presentation() {
    return {own("'presentation"), binders_,
            kPresentation["presentation"](explicitly(named("_upto"))(arguments_)),
            words_["presentation_of"](self_)};
  }

  Sentences operations() {
    Sentences all;
    for (std::size_t i = 0; i < type_.constructors.size(); ++i) {
      all = sentences(all, constructor(i), seed(i));
    }
    for (std::size_t i = 0; has_destructors() && i < type_.constructors[0].fields.size(); ++i) {
      all = sentences(all, destructor(i));
    }
    return sentences(all, fold(), unfold());
  }

 private:
  [[nodiscard]] Term named(const std::string& suffix) const { return name(type_.name + suffix); }
  std::string spelled(const std::string& wanted) { return words_.spelled(*type_.module, wanted); }
  std::string own(const std::string& suffix) { return spelled(type_.name + suffix); }

  [[nodiscard]] bool has_destructors() const {
    const core::Constructor& only = type_.constructors.front();
    return type_.constructors.size() == 1 && (!only.applied || !only.projections.empty());
  }

  static std::vector<Ctt> fields(const core::Codata& type, const core::Constructor& constructor) {
    return each_of(constructor.fields, [&](const core::Binding& field) {
      return field_ctt(field, type).value_or(Ctt());
    });
  }

  [[nodiscard]] Ctt input_of(const core::Constructor& constructor) const {
    return constructor.fields.empty() ? unit_ctt() : tuple_ctt(fields(type_, constructor));
  }

  [[nodiscard]] Ctt layer() const {
    return alternatives(
        each_of(type_.constructors, [&](const auto& each) { return input_of(each); }),
        [](const Ctt& one, const Ctt& rest) {
          return former_ctt(Ctt::Kind::Sum, {one, rest});
        });
  }

  Term stt_of(const Ctt& ctt) {
    if (ctt.is(Ctt::Kind::Leaf)) {
      const auto sort = std::ranges::find(type_.group, ctt.codata) - type_.group.begin();
      return words_["slot"](type_.group.size() == 1 ? datatypes("tt") : number(sort));
    }
    static const std::map<Ctt::Kind, std::string_view> kFormers = {
        {Ctt::Kind::Data, "constS"}, {Ctt::Kind::Pair, "prodS"},     {Ctt::Kind::Sum, "sumS"},
        {Ctt::Kind::List, "listS"},  {Ctt::Kind::Option, "optionS"}, {Ctt::Kind::Function, "expS"}};
    return words_[kFormers.at(ctt.kind)](
        each_of(ctt.arguments, [](const auto& each) { return each ? written(each) : hole(); }),
        each_of(ctt.parts, [&](const Ctt& part) { return stt_of(part); }));
  }

  Sentence stt() {
    const Term sorts = datatypes(type_.group.size() == 1 ? "unit" : "nat");
    return define("Definition", {own("S"), binders_, words_["STT"](sorts), stt_of(layer())});
  }

  // The function `wanted`, which is `value`, with its productivity and its hint.
  Sentences operation(const std::string& wanted, const Term& type, const Term& value, int gain,
                      const Tactic& proof) {
    const std::string function = spelled(wanted);
    const std::string lemma = spelled(wanted + "_productive");
    const Term statement = words_["productive"](words_.uniform_z(gain), at_params(name(function)));
    return {define("Definition", {function, implicit(binders_), type, value}),
            prove("Lemma", {lemma, implicit(binders_), statement}, {step(proof)}),
            hint(name(function), 0, name(lemma), words_)};
  }

  [[nodiscard]] Term at_params(const Term& function) const {
    return arguments_.empty() ? function : explicitly(function)(arguments_);
  }

  Sentences constructor(std::size_t position) {
    words_.forget_fresh();
    const core::Constructor& built = type_.constructors[position];
    const Ctt input = input_of(built);
    const Term x = name(words_.fresh("x"));
    const Term n = name(words_.fresh("n"));
    const std::vector<Ctt> parts = fields(type_, built);
    const Terms values = parts.empty() ? Terms() : unpacked(x, parts.size());
    Terms left;
    Terms right;
    Terms related;
    Terms premises;
    Tactics identify;
    for (const Ctt& part : parts) {
      left.push_back(name(words_.fresh("x")));
      right.push_back(name(words_.fresh("y")));
      related.push_back(name(words_.fresh("H")));
      if (part.is_data()) {
        identify.push_back(run(kAgreement["identify"], left.back(), right.back(), related.back()));
      } else {
        premises.push_back(related.back());
      }
    }
    const auto pattern = [](const Terms& names) {
      const Join both = [](const Term& one, const Term& other) {
        return cases_pattern({{one, other}});
      };
      return names.empty() ? token("?") : nested(names, both);
    };
    const Tactic proof =
        then({refine(words_["constructor_productive"](levels_of(input, words_),
                                                      name(own("_levels")), logic("I"), hole())),
              intros({n, pattern(left), pattern(right), pattern(related)}), then(identify),
              refine(name(built.name + "_productive")(datatypes("S")(n), holes(premises.size()))),
              premises.empty() ? Tactic() : run(name("assumption"))});
    words_.forget_fresh();
    Terms paired;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      paired = terms(paired, values[i], parts[i].is_data() ? Term() : values[i]);
    }
    const Term value =
        type_.existing ? as_stated(built.name, terms(number(0), paired)) : name(built.name)(values);
    return operation(counterpart(built.name), words_.binary("cfun", ctt_term(input, words_), self_),
                     fun({binder(x)}, value), 1, proof);
  }

  // An operation of the user's own may have any implicit arguments, or be a notation. Its
  // productivity lemma has it spelled out.
  [[nodiscard]] Term as_stated(const std::string& operation, const Terms& given) const {
    const Term lemma = explicitly(name(operation + "_productive"))(arguments_, given);
    return by_tactic(run(kAgreement["subject_of"], lemma));
  }

  [[nodiscard]] Term viewed(const core::Constructor& built, const Terms& values) const {
    return name(built.name + "_view")(values);
  }

  Sentences destructor(std::size_t position) {
    const core::Constructor& only = type_.constructors.front();
    const core::Binding& field = only.fields[position];
    const Ctt output = fields(type_, only)[position];
    const Term lemma = name(field.name() + "_productive");
    const Term same = name(words_.fresh("H"));
    const Term n = name(words_.fresh("n"));
    const Term proof =
        output.is_data()
            ? words_["field_productive"](name(own("_levels")),
                                         fun({binder({hole(), hole(), same})}, lemma(same)))
            : words_["destructor_productive"](
                  name(own("_levels")), levels_of(output, words_),
                  fun({binder({n, hole(), hole(), same})}, lemma(n, same)));
    const Term x = name(words_.fresh("x"));
    words_.forget_fresh();
    const Term value =
        type_.existing ? as_stated(field.name(), terms(output.is_data() ? Term() : number(0), x, x))
                       : name(field.name())(x);
    return operation(counterpart(field.name()),
                     words_.binary("cfun", self_, ctt_term(output, words_)),
                     fun({binder(x)}, value), -1, exact(proof));
  }

  // `coauto` looks through this one.
  Sentence fold() {
    const Terms constructors = each_of(type_.constructors, [&](const core::Constructor& each) {
      return name(spelled(counterpart(each.name)));
    });
    const Term value = alternatives(constructors, [&](const Term& one, const Term& rest) {
      return words_.binary("fcopair", one, rest);
    });
    return define("Definition", {own("_fold"), implicit(binders_),
                                 words_.binary("cfun", ctt_term(layer(), words_), self_), value});
  }

  Sentences unfold() {
    std::vector<Row> rows;
    for (const core::Constructor& built : type_.constructors) {
      const Terms values =
          each_of(built.fields, [&](const auto&) { return name(words_.fresh("a")); });
      Term value = values.empty() ? datatypes("tt") : packed(values);
      if (&built != &type_.constructors.back()) value = datatypes("inl")(value);
      for (std::size_t i = 0; i < rows.size(); ++i) value = datatypes("inr")(value);
      rows.push_back({{viewed(built, values)}, value});
      words_.forget_fresh();
    }
    const Term x = name(words_.fresh("x"));
    const Term same = name(words_.fresh("H"));
    const Tactic proof = then({refine(words_["destructor_productive"](
                                   name(own("_levels")), levels_of(layer(), words_), hole())),
                               intros({token("?"), token("?"), token("?"), same}),
                               run(name("unfold"), name(own("_unfold"))),
                               run(words_["by_view"], named("_view_split")(same))});
    words_.forget_fresh();
    return operation(type_.name + "_unfold",
                     words_.binary("cfun", self_, ctt_term(layer(), words_)),
                     fun({binder(x)}, match({{named("_view")(x)}}, rows)), -1, proof);
  }

  static Ctt with_unit_leaves(Ctt ctt) {
    if (ctt.is(Ctt::Kind::Leaf)) return unit_ctt();
    for (Ctt& part : ctt.parts) part = with_unit_leaves(std::move(part));
    return ctt;
  }

  // The value that repeats one constructor for ever, if its data has seeds. The other types of the
  // group repeat their first.
  Sentence seed(std::size_t position) {
    Binders needed;
    Terms steps;
    for (const core::Codata* member : type_.group) {
      const core::Constructor& built = member->constructors[member == &type_ ? position : 0];
      Terms values;
      for (const Ctt& field : fields(*member, built)) {
        if (field.is(Ctt::Kind::Leaf)) {
          values.push_back(datatypes("tt"));
          continue;
        }
        values.push_back(name(words_.fresh("a")));
        needed.push_back(
            binder(values.back(), words_["Seed"](ctt_term(with_unit_leaves(field), words_))));
      }
      steps.push_back(fun({binder(hole(), datatypes("unit"))}, viewed(built, values)));
    }
    words_.forget_fresh();
    const std::string instance = spelled(type_.constructors[position].name + "_seed");
    const Term value = explicitly(named("_corec"))(
        arguments_, Terms(steps.size(), datatypes("unit")), steps, datatypes("tt"));
    return define("Global Instance",
                  {instance, binders(binders_, needed), words_["Seed"](self_), value});
  }

  const core::Codata& type_;
  Vocabulary& words_;
  Binders binders_;
  Terms arguments_;
  Term self_;
};

bool is_coinductive(const core::TypeGroup& group) {
  return !group.members.front()->inductive;
}

}  // namespace

Sentences emit_ctts(const core::TypeGroup& group, View view, Vocabulary& words) {
  if (!is_coinductive(group)) return {};
  Sentences all{comment("The type as a CTT, and its layers as functions between CTTs.")};
  for (const core::Codata* type : group.members) {
    all.push_back(together(TypeWriter(*type, words).tree(view)).at(type->span));
  }
  for (const core::Codata* type : group.members) {
    if (!has_plain_layers(*type)) continue;
    all.push_back(together(TypeWriter(*type, words).operations()).at(type->span));
  }
  return all;
}

std::vector<Clause> presentations(const core::TypeGroup& group, Vocabulary& words) {
  if (!is_coinductive(group) || group.members.front()->existing) return {};
  return each_of(group.members,
                 [&](const core::Codata* type) { return TypeWriter(*type, words).presentation(); });
}

Term levels_of(const Ctt& ctt, Vocabulary& words) {
  if (ctt.is_data()) return words["data_levels"](hole());
  if (ctt.is(Ctt::Kind::Leaf))
    return words.generated(*ctt.codata->module, ctt.codata->name + "_levels");
  static const std::map<Ctt::Kind, std::string_view> kLemmas = {
      {Ctt::Kind::Pair, "prod_levels"},
      {Ctt::Kind::Sum, "sum_levels"},
      {Ctt::Kind::List, "list_levels"},
      {Ctt::Kind::Option, "option_levels"},
      {Ctt::Kind::Function, "exp_levels"}};
  return words[kLemmas.at(ctt.kind)](
      each_of(ctt.parts, [&](const Ctt& part) { return levels_of(part, words); }));
}

Sentence hint(const Term& function, std::size_t arity, const Term& lemma, Vocabulary& words) {
  const Term pattern = words["productive"](hole(), function(holes(arity)));
  return command("Global Hint Extern 1",
                 {pattern, token("=>"), name("apply"), lemma, token(":"), name("coauto")});
}

}  // namespace cocogen::rocq::paper
