#include "rocq/definitions.hpp"

#include <algorithm>

#include "rocq/certificate.hpp"
#include "text/reversed.hpp"
#include "typing/print.hpp"

namespace cocogen::rocq {
namespace {

using Environment = Phrases::Environment;
using productivity::GroupAnalysis;

Code structural_clause(const Phrases& phrases) {
  const typing::Binding* structural = phrases.definition().structural;
  return structural != nullptr ? Code{"{struct ", structural->name, "}"} : Code();
}

// Whether some type in the definition's signature mentions an arg.
bool is_dependent(const Phrases& phrases) {
  const typing::Definition& definition = phrases.definition();
  const auto mentions_arg = [&](const typing::TermPtr& type) {
    const auto& variables = phrases.member().terms->free(*type).variables;
    return std::ranges::any_of(definition.args,
                               [&](auto& arg) { return variables.contains(arg.id); });
  };
  return mentions_arg(definition.written_result) ||
         std::ranges::any_of(definition.args, mentions_arg, &typing::Binding::written);
}

// Proves `f args = body` as an equality of Rocq's, for a definition that is not corecursive.
Code unfolds(const Phrases& phrases, Environment side) {
  const typing::Definition& definition = phrases.definition();
  if (definition.source->existing) return existing_equation(phrases);
  if (definition.structural == nullptr) return "exact Logic.eq_refl";
  const auto position = static_cast<std::size_t>(definition.structural - definition.args.data());
  return {chp("Tactics.Cases.unfolding "), phrases.arg_names(side)[position]};
}

Code plain_equation(const Phrases& phrases) {
  const Code variables =
      intros(phrases.param_names() + phrases.arg_names() + phrases.hypothesis_names());
  Code to_equality;
  if (!has_plain_equality(phrases.result())) {
    const Code layers = call(rule("weaken"), {reflexive(phrases.result()), "_"});
    to_equality = refine({call(chp("Certificate.Equality.conclude"),
                               {separates(phrases.result()), fun({"_"}, layers)})});
  }
  return {then({variables, to_equality, unfolds(phrases, Environment::Left)}), "."};
}

Code plain_certificate(const GroupAnalysis& group, const Phrases& phrases) {
  const auto form = [&](Environment side) {
    return parens(words(std::vector<Code>{{"@", phrases.named("'form")}} + phrases.param_names() +
                        phrases.arg_names(side)));
  };
  const Code forms = words({form(Environment::Left), form(Environment::Right)});
  const auto for_dimension = [&](std::size_t dimension) {
    const bool has_level = phrases.member().dimensions[dimension].shape.has_codata();
    // A result that is data has no level, but the certificate's side conditions speak of one.
    const Code level =
        has_level ? intros({phrases.level()}) : Code{"pose (", phrases.level(), " := 0%nat)"};
    const Code proof = then({open_form(phrases), Certificate(group, phrases, dimension).tactic()});
    const Code in_form = group.rule == GroupAnalysis::Rule::Structural
                             ? then_each({chp("Tactics.Cases.by_equations "), forms},
                                         {unfolds(phrases, Environment::Left),
                                          unfolds(phrases, Environment::Right), proof})
                             : then({{chp("Tactics.Cases.in_form "), forms}, proof});
    return then({level, intros(phrases.premise_names()), in_form});
  };
  return with_user_proof(
      then({intros(phrases.hypothesis_names()), phrases.prove_dimensions(for_dimension)}),
      phrases.definition());
}

// The certificate of a structural recursion is itself one.
void add_plain_productivity(const GroupAnalysis& group, const std::vector<Phrases>& members,
                            Interface& interface) {
  const bool is_recursive = group.rule == GroupAnalysis::Rule::Structural;
  const bool has_fuel = is_bounded_by_fuel(group);
  const auto length = [](const Phrases& phrases) {
    return call("Datatypes.length", {phrases.definition().structural->name});
  };
  std::vector<Code> headers;
  std::vector<Code> proofs;
  for (const Phrases& phrases : members) {
    const Code form =
        words({phrases.named("'form"), words(phrases.param_binders() + phrases.arg_binders())});
    interface.internal(
        define("Local Definition", form, phrases.result_type(), phrases.member().form.body->code));
    const Code binders = words(phrases.param_binders() + phrases.paired_binders());
    Code head = words({phrases.named("_productive"), binders,
                       is_recursive ? structural_clause(phrases) : Code()});
    Code proof = plain_certificate(group, phrases);
    if (has_fuel) {
      head =
          words({phrases.named("'bounded"), "(fuel'0 : Datatypes.nat)", binders,
                 binder("enough'0", {"Peano.lt ", length(phrases), " fuel'0"}), "{struct fuel'0}"});
      proof = {"destruct fuel'0 as [|fuel'0]; [inversion enough'0 |].\n", proof};
    }
    headers.push_back({head, Code{" :\n", phrases.productivity()}.indented()});
    proofs.push_back(members.size() > 1 ? Code{"{ ", proof.indented(), " }"} : proof);
  }
  interface.internal({has_fuel ? "Local " : "", is_recursive ? "Fixpoint " : "Lemma ",
                      join(headers, "\nwith "), ".\nProof.", Code{"\n", lines(proofs)}.indented(),
                      "\nQed."});

  for (const Phrases& phrases : members) {
    const Code statement =
        forall(phrases.param_binders() + phrases.paired_binders(), phrases.productivity());
    if (!has_fuel) {
      interface.declare_only(declare(phrases.named("_productive"), statement));
      continue;
    }
    const Code variables = words(phrases.param_names() + phrases.paired_names());
    const Code bounded =
        call({"@", phrases.named("'bounded")},
             {call("Datatypes.S", {length(phrases)}), variables, "(Peano.le_n _)"});
    interface.prove(phrases.named("_productive"), statement,
                    {"intros ", variables, ". exact ", bounded, "."});
  }
}

}  // namespace

void Interface::define(const Phrases& phrases, const Code& type, const Code& implementation) {
  signature_.push_back(lines({phrases.doc(), declare(phrases.named(""), type)}));
  if (!implementation.empty()) impl_.push_back(implementation);
}

void Interface::prove(const Code& name, const Code& statement, const Code& sentences) {
  signature_.push_back(declare(name, statement));
  impl_.push_back(rocq::prove("Lemma", name, statement, sentences));
}

Sections Interface::sections() const {
  return {.signature = lines(signature_), .impl = paragraphs(impl_)};
}

Code native(const char* keyword, const std::vector<Phrases>& members, Extraction extraction) {
  const bool is_fixpoint = std::string_view(keyword) == "Fixpoint";
  std::vector<Code> clauses;
  clauses.reserve(members.size());
  for (const Phrases& phrases : members) {
    const Code body = phrases.body(extraction);
    clauses.push_back(
        {words({phrases.named(""), words(phrases.param_binders() + phrases.arg_binders()),
                is_fixpoint ? structural_clause(phrases) : Code(), ":", phrases.result_type()}),
         Code{" :=\n", body}.indented()});
  }
  return {keyword, " ", join(clauses, "\nwith "), "."};
}

Code open_form(const Phrases& phrases) {
  return {"cbv beta delta [", phrases.named("'form "), chp("Certificate.Form.held"), "]"};
}

Code existing_equation(const Phrases& phrases) {
  const spec::Definition& source = *phrases.definition().source;
  if (source.equation) {
    return Code{chp("Tactics.Existing.by_lemma "), "uconstr:", parens(source.equation->value)}.at(
        source.equation->span);
  }
  return chp("Tactics.Existing.by_unfolding").at(source.body.span);
}

std::string equation_suffix(const Phrases& phrases) {
  const bool between_functions = phrases.definition().lifted > 0 &&
                                 has_plain_equality(phrases.result()) &&
                                 phrases.hypotheses().empty();
  return between_functions ? "'applied" : "_eq";
}

void add_equation(const Phrases& phrases, const Code& sentences, Interface& interface) {
  const std::string suffix = equation_suffix(phrases);
  if (suffix == "_eq") return interface.prove(phrases.named("_eq"), phrases.equation(), sentences);
  interface.internal(prove("Local Lemma", phrases.named(suffix), phrases.equation(), sentences));

  std::vector<Code> binders = phrases.arg_binders();
  std::vector<Code> names = phrases.arg_names();
  Code body = phrases.body();
  Code proof = call({"@", phrases.named(suffix)}, phrases.param_names() + names);
  for (std::size_t i = 0; i < phrases.definition().lifted; ++i) {
    body = fun({binders.back()}, body);
    proof = call(chp("Certificate.Extensionality.functions"), {fun({binders.back()}, proof)});
    binders.pop_back();
    names.pop_back();
  }
  interface.prove(
      phrases.named("_eq"),
      forall(phrases.param_binders() + binders, {call(phrases.instance(), names), " = ", body}),
      {then({intros(phrases.param_names() + names), {"exact ", proof}}), "."});
}

void add_proper(const Phrases& phrases, Interface& interface) {
  const productivity::Member& member = phrases.member();
  const auto is_simple = [](const auto& local) {
    return !local || !local->shape.is(Shape::Kind::Pair);
  };
  const auto is_loose = [](const auto& local) {
    return local && !has_plain_equality(local->shape);
  };
  if (std::ranges::none_of(member.form.args, is_loose) ||
      !std::ranges::all_of(member.form.args, is_simple) || member.dimensions.size() > 1 ||
      hypothesis_count(phrases.definition()) > 0 || is_dependent(phrases)) {
    return;
  }

  Code signature = equality(phrases.result());
  for (const combinators::LocalPtr& local : Reversed(member.form.args)) {
    signature = call("Classes.Morphisms.respectful",
                     {local ? equality(local->shape) : "Logic.eq", signature});
  }
  std::vector<Code> patterns = phrases.param_names();
  std::vector<Code> premises;
  for (std::size_t arg = 0; arg < member.form.args.size(); ++arg) {
    const combinators::LocalPtr& local = member.form.args[arg];
    patterns.push_back(
        words({phrases.arg_names()[arg], local ? words({local->right, local->related}) : "? <-"}));
    if (!local) continue;
    const std::optional<productivity::Need>& need = member.summary.front()[arg].front();
    const Code related =
        call(chp("Certificate.Equality.at_level"), {separates(local->shape), local->related, "_"});
    premises.push_back(!need ? "Logic.I" : need->from > 0 ? fun({"_"}, related) : related);
  }
  const bool has_level = phrases.result().has_codata();
  const Code lemma =
      call({"@", phrases.named("_productive")},
           phrases.param_names() + phrases.paired_names() +
               std::vector<Code>{has_level ? phrases.level() : ""} + holes(premises.size()));
  std::vector<Code> goals;
  goals.reserve(premises.size());
  for (const Code& premise : premises) goals.push_back(refine({premise}));
  const Code conclude = call(chp("Certificate.Equality.conclude"),
                             {separates(phrases.result()), fun({phrases.level()}, "_")});
  const Code statement = forall(phrases.param_binders(),
                                words({"Classes.Morphisms.Proper", signature, phrases.instance()}));
  interface.declare_only(
      {"#[export] Declare Instance ", phrases.named("_proper"), " : ", statement, "."});
  interface.internal(
      prove("#[export] Instance", phrases.named("_proper"), statement,
            {then({intros(patterns), refine({conclude}), refine({lemma, goals})}), "."}));
}

void add_whole_productivity(const Phrases& phrases, Interface& interface) {
  const productivity::Member& member = phrases.member();
  std::vector<Code> binders = phrases.param_binders() + phrases.arg_binders();
  std::vector<Code> others = phrases.arg_names();
  std::vector<Code> premises;
  for (std::size_t arg = 0; arg < others.size(); ++arg) {
    if (!member.whole[arg]) continue;
    const Code own = others[arg];
    binders.push_back(others[arg] = member.terms->fresh(own.str(), 0));
    premises.push_back({own, " = ", others[arg]});
  }
  if (premises.empty() || is_dependent(phrases)) return;
  const Code same{call(phrases.instance(), phrases.arg_names()), " = ",
                  call(phrases.instance(), others)};
  interface.prove(phrases.named("_productive"), forall(binders, implies(premises, same)),
                  "intros; subst; exact Logic.eq_refl.");
}

Sections emit_plain(const GroupAnalysis& group, Extraction extraction) {
  const std::vector<Phrases> members(group.members.begin(), group.members.end());
  Interface interface;
  const bool is_existing = members.front().definition().source->existing;
  const bool is_recursive = group.rule == GroupAnalysis::Rule::Structural;
  if (!is_existing) {
    for (const Phrases& phrases : members) {
      interface.define(
          phrases, forall(phrases.param_binders() + phrases.arg_binders(), phrases.result_type()),
          {});
    }
    interface.internal(native(is_recursive ? "Fixpoint" : "Definition", members, extraction));
  }
  for (const Phrases& phrases : members) {
    add_equation(phrases, plain_equation(phrases), interface);
  }
  if (std::ranges::any_of(members, &Phrases::has_varying_args)) {
    add_plain_productivity(group, members, interface);
    for (const Phrases& phrases : members) add_proper(phrases, interface);
  } else {
    for (const Phrases& phrases : members) add_whole_productivity(phrases, interface);
  }
  if (!is_recursive && members.front().result().has_codata()) {
    interface.internal({"Global Opaque ", members.front().name(), "."});
  }
  return interface.sections();
}

}  // namespace cocogen::rocq
