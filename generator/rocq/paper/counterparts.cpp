#include "rocq/paper/counterparts.hpp"

#include <utility>

#include "rocq/paper/notation.hpp"
#include "rocq/paper/tuples.hpp"
#include "rocq/paper/types.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq::paper {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// `f_productive` has one conjunct for each component, nested as the result's pairs are.
void add_conjuncts(const Ctt& result, const Term& proof, Terms& found) {
  if (!result.is(Ctt::Kind::Pair)) return found.push_back(proof);
  add_conjuncts(result.parts[0], logic("proj1")(proof), found);
  add_conjuncts(result.parts[1], logic("proj2")(proof), found);
}

Terms conjuncts_by(const Ctt& result, const Term& proof) {
  Terms found;
  add_conjuncts(result, proof, found);
  return found;
}

Term conjoined(const Ctt& result, Terms::const_iterator& next) {
  if (!result.is(Ctt::Kind::Pair)) return *next++;
  const Term left = conjoined(result.parts[0], next);
  return logic("conj")(left, conjoined(result.parts[1], next));
}

Term conjoined(const Ctt& result, const Terms& proofs) {
  auto next = proofs.begin();
  return conjoined(result, next);
}

std::size_t input_count(const Signature& signature) {
  return static_cast<std::size_t>(std::ranges::count_if(
      signature.arguments, [](const auto& each) { return each.has_value(); }));
}

}  // namespace

Counterpart::Counterpart(const Statements& member, Signature signature, Vocabulary& words)
    : member_(member),
      definition_(member.definition()),
      signature_(std::move(signature)),
      words_(words),
      name_(words.spelled(*definition_.module, counterpart(definition_.name))),
      lemma_(words.spelled(*definition_.module, counterpart(definition_.name) + "_productive")) {}

Binders Counterpart::given() const {
  Binders all = member_.params();
  for (std::size_t arg = 0; arg < definition_.args.size(); ++arg) {
    const core::Binding& data = definition_.args[arg];
    if (!signature_.arguments[arg]) all.push_back(binder(name(data.name()), written(data.shown())));
  }
  return all;
}

Term Counterpart::applied(const std::string& function) const {
  const Terms names = names_of(given());
  return definition_.params.empty() ? name(function)(names) : explicitly(name(function))(names);
}

Sentence Counterpart::definition() const {
  const Term x = name(words_.fresh("x"));
  const Terms inputs = unpacked(x, input_count(signature_));
  Terms arguments = member_.param_names();
  for (std::size_t arg = 0, next = 0; arg < definition_.args.size(); ++arg) {
    arguments.push_back(signature_.arguments[arg] ? inputs[next++]
                                                  : name(definition_.args[arg].name()));
  }
  words_.forget_fresh();
  return define("Definition",
                {name_, given(), function_type(signature_.input(), signature_.result, words_),
                 fun({binder(x)}, member_.reference()(arguments))});
}

Term Counterpart::productivity(const Ctt& result, std::size_t& component) const {
  words_.forget_fresh();
  if (!result.is(Ctt::Kind::Pair) || reads_alike(member_.member())) {
    return rate_of(member_, component++, signature_, words_).productivity;
  }
  const Term left = productivity(result.parts[0], component);
  return words_["ppair"](words_["prune"](left),
                         words_["prune"](productivity(result.parts[1], component)));
}

Clause Counterpart::statement() const {
  std::size_t component = 0;
  return {lemma_, given(),
          words_["productive"](productivity(signature_.result, component), applied(name_))};
}

Sentence Counterpart::hint() const {
  return paper::hint(name(name_), given().size() - definition_.params.size(), name(lemma_), words_);
}

Term Counterpart::by_levels(const Ctt& result, std::size_t& component) const {
  words_.forget_fresh();
  const Term reads = rate_of(member_, component, signature_, words_).reads;
  const Term level = name(words_.fresh("level"));
  const Term x = name(words_.fresh("x"));
  const Term y = name(words_.fresh("y"));
  const Term same = name(words_.fresh("H"));
  const std::size_t count = input_count(signature_);
  const Terms left = unpacked(x, count);
  const Terms right = unpacked(y, count);
  Terms arguments = member_.param_names();
  for (std::size_t arg = 0, next = 0; arg < definition_.args.size(); ++arg) {
    if (signature_.arguments[arg]) {
      arguments = terms(arguments, left[next], right[next]);
      ++next;
    } else {
      arguments.push_back(name(definition_.args[arg].name()));
    }
  }
  const Terms lemmas = conjuncts_by(
      signature_.result,
      explicitly(name(definition_.name + (definition_.demand_lemma ? "_stated" : "_productive")))(
          arguments));
  const Terms proofs = each_of(components(result), [&](const Ctt* part) {
    return lemmas[component++](part->is_data() ? Term() : level, conjuncts(same, count));
  });
  return words_["productive_by_levels"](
      reads, levels_of(result, words_),
      fun({binder({level, x, y, same})}, conjoined(result, proofs)));
}

Term Counterpart::proof(const Ctt& result, std::size_t& component) const {
  if (!result.is(Ctt::Kind::Pair) || reads_alike(member_.member()))
    return by_levels(result, component);
  const Term left = proof(result.parts[0], component);
  return words_["productive_components"](left, proof(result.parts[1], component));
}

Sentences Counterpart::from_levels() const {
  std::size_t component = 0;
  return {definition(),
          prove("Lemma", statement(), {step(exact(proof(signature_.result, component)))}), hint()};
}

Tactic to_levels(const Statements& member, const Signature& input, const Term& productive,
                 Vocabulary& words) {
  const core::Definition& definition = member.definition();
  words.forget_fresh();
  const Term reads = rate_of(member, 0, input, words).reads;
  Terms introduced = member.param_names();
  Terms left;
  Terms right;
  Terms premises;
  Terms related;
  for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
    const Term own = name(definition.args[arg].name());
    introduced.push_back(own);
    if (!input.arguments[arg]) continue;
    const bool varies = !member.member().summary.front()[arg].empty();
    left.push_back(own);
    right.push_back(varies ? name(words.fresh("y")) : own);
    related.push_back(varies ? name(words.fresh("H")) : logic("eq_refl"));
    if (!varies) continue;
    introduced.push_back(right.back());
    premises.push_back(related.back());
  }
  const bool has_level = !input.result.is_data();
  const Term level = has_level ? name(words.fresh("level")) : number(0);
  const Term agree =
      words["productive_at_levels"](reads, levels_of(input.result, words), productive, level,
                                    packed(left), packed(right), nested(related, logic("conj")));
  const Terms proofs = each_of(conjuncts_by(input.result, agree), [&](const Term& each) {
    return fun({binder(terms(has_level ? level : Term(), premises))}, each);
  });
  return then({intros(introduced), exact(conjoined(input.result, proofs))});
}

}  // namespace cocogen::rocq::paper
