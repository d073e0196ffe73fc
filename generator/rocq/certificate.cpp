#include "rocq/certificate.hpp"

#include <algorithm>

#include "rocq/arithmetic.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq {
namespace {

using namespace combinators;  // NOLINT(google-build-using-namespace)
using Rule = productivity::Step::Rule;

Code cases_tactic(const char* name) {
  return chp(std::string("Tactics.Cases.") + name);
}

// Introduces a variable under the user's name, or a variant of it if that is taken.
Code near(const std::string& name) {
  return name.empty() || name == "_" ? "?" : "?" + name;
}

// Whether nothing uses the guard of a constructor, as each of its fields brings a stronger one.
bool is_superseded(const productivity::Step& guard) {
  if (guard.rule != Rule::Layers || !guard.depth.closed()) return false;
  const productivity::Step& inner = guard.children.front();
  const auto* call = std::get_if<Call>(&inner.node->is);
  return call != nullptr && call->to == Call::To::Constructor &&
         std::ranges::all_of(inner.children,
                             [](const auto& field) { return field.rule == Rule::Layers; });
}

}  // namespace

Certificate::Certificate(const productivity::GroupAnalysis& group, const Phrases& phrases,
                         std::size_t dimension)
    : group_(group), phrases_(phrases), dimension_(phrases.member().dimensions[dimension]) {}

Code Certificate::tactic() {
  return step(dimension_.derivation.root, {phrases_.level()});
}

Code Certificate::known(const typing::Definition& member) {
  return member.name + "'so_far";
}

Code Certificate::print(const Amount& amount, const Known& known) const {
  return arithmetic(amount, phrases_.definition(), known.level);
}

Code Certificate::mirrored(const Amount& amount, const Known& known) const {
  return amount.has_atoms() ? "_" : print(amount, known);
}

Code Certificate::obligation(const char* kind, const Span& span) const {
  const std::string name = phrases_.definition().source->proof ? "or_leave" : kind;
  Code solve = chp("Tactics.Arithmetic." + name).at(span);
  if (std::string_view(kind) == "demand") return solve;
  return {chp("Tactics.Arithmetic.without "), phrases_.level(), "; ", solve};
}

Proof Certificate::at_most(const Amount& low, const Amount& high, const Known& known,
                           const Span& span) const {
  const std::optional<Code> left = reflected(low);
  const std::optional<Code> right = reflected(high);
  const auto& lower = low.closed();
  const auto& upper = high.closed();
  if (!left || !right || !lower || !upper || !productivity::at_most(*lower, *upper, known.first)) {
    return Proof::by(obligation("demand", span));
  }
  if (productivity::at_most(*lower, *upper)) {
    return {cocogen::call(chp("Certificate.Demand.always"),
                          {*left, *right, "Logic.eq_refl", known.level})};
  }
  return {cocogen::call(chp("Certificate.Demand.under"),
                        {known.guard, number(known.first), *left, *right, "Logic.eq_refl",
                         known.level, known.positive})};
}

LeafInclusion Certificate::lowering(const Amount& wanted, const Amount& provided,
                                    const Code& written, const Step& step,
                                    const Known& known) const {
  return [=, this, span = step.node->span](const Shape& leaf) -> std::optional<Proof> {
    if (!wanted.has_atoms() && wanted == provided) return std::nullopt;
    return prove_by(rule("lower"),
                    {{layered(leaf)}, {"_"}, {written}, at_most(wanted, provided, known, span)});
  };
}

std::optional<Proof> Certificate::guard_of(const Layout& layout, const Step& step,
                                           const Known& known) const {
  if (!layout.is_root || !layout.parts.empty()) return std::nullopt;
  const auto& provided = dimension_.derivation.slots[layout.slot].provided;
  if (!provided || provided->from == 0) return std::nullopt;
  return at_most(1, provided->guard(), known, step.node->span);
}

Code Certificate::step(const Step& step, const Known& known) {
  const Shape& shape = at(step.node->shape, step.path);
  switch (step.rule) {
    case Rule::Unread:
      return "exact Logic.I";
    case Rule::Both:
      return refine(
          prove_by(rule("both"), {{along(step.path, "Certificate.Rule.halves_", rule("by_pair"))},
                                  Proof::by(this->step(step.children[0], known)),
                                  Proof::by(this->step(step.children[1], known))}));
    case Rule::Rewrite: {
      const Step& inner = step.children.front();
      const auto lower = lowering(step.depth, inner.depth, print(inner.depth, known), step, known);
      const Proof included = inclusion(shape, shape, lower).value_or(Proof{rule("same")});
      return refine(prove_by(rule("weaken"), {along(step.path, "Certificate.Rule.in_", included),
                                              Proof::by(this->step(inner, known))}));
    }
    case Rule::Node:
      return by_node(step, known);
    default:
      return guarded(step, known);
  }
}

Code Certificate::guarded(const Step& step, const Known& known) {
  if (is_superseded(step)) return this->step(step.children.front(), known);
  const Code name = phrases_.member().terms->fresh("looked", ++names_);
  Known inner = known;
  const std::optional<Code> guard = reflected(step.depth);
  const auto& table = step.depth.closed();
  if (const auto first = guard && table ? table->first_positive() : std::nullopt;
      first > known.first) {
    inner = {known.level, guard.value_or(""), name, first.value_or(0)};
  }

  const bool is_never = step.rule == Rule::Never ||
                        (step.rule == Rule::When && step.children.front().rule == Rule::Never &&
                         step.children.front().depth == step.depth);
  const Proof body =
      is_never ? prove_by(rule("never"), {{name}, at_most(step.depth, 0, known, step.node->span)})
               : Proof::by(this->step(step.children.front(), inner));
  const Code how =
      step.rule == Rule::When
          ? rule("by_when")
          : cocogen::call(rule("by_layers"), {layered(at(step.node->shape, step.path))});
  // The body waits for a second step, in which the guard's level is known.
  return then({refine({cocogen::call(rule("guard"),
                                     {along(step.path, "Certificate.Rule.guard_", how), "_"})}),
               intros({name}), is_never ? refine(body) : body.goals.front()});
}

Code Certificate::by_node(const Step& step, const Known& known) {
  const Shape& shape = at(step.node->shape, step.path);
  const auto child = [&](std::size_t i) { return this->step(step.children[i], known); };
  return std::visit(
      Overloaded{
          [&](const Fixed&) {
            const Code included = along(step.path, "Certificate.Rule.equal_", reflexive(shape));
            return refine({cocogen::call(rule("unchanged"), {included})});
          },
          [&](const Use&) { return use(step, known); },
          [&](const Read& read) {
            return then_each(cases_tactic("read"),
                             {child(0), then({intros({near(read.name), "?"}), child(1)})});
          },
          [&](const Share& node) { return share(step, node, known); },
          [&](const Call& node) { return call(step, node, known); },
          [&](const Builtin& node) { return builtin(step, node, known); },
          [&](const Elements&) {
            Proof list{rule("list_nil")};
            const std::vector<Proof> items = premises(step, known);
            for (const Proof& item : Reversed(items)) {
              list = prove_by(rule("list_cons"), {item, list});
            }
            return refine(list);
          },
          [&](const Tuple&) {
            const Code lemma = rule(step.path.front() == Side::First ? "pair_fst" : "pair_snd");
            return refine(prove_by(lemma, {Proof::by(child(0))}));
          },
          [&](const Project& projection) {
            return then(
                {cases_tactic(projection.side == Side::First ? "of_fst" : "of_snd"), child(0)});
          },
          [&](const Lambda& function) {
            const Code lemma = shape.is_data() ? chp("Certificate.Extensionality.functions")
                                               : cocogen::call(rule("function"), holes(3));
            return then(
                {refine({cocogen::call(lemma, {"_"})}), intros({near(function.name)}), child(0)});
          },
          [&](const Apply&) {
            Code applied = then({cases_tactic("applied"), child(0)});
            if (step.path.empty()) return applied;
            const Code whole = relation(step.node->shape, mirrored(step.depth, known));
            return refine(prove_by(rule("weaken"),
                                   {{Code{"(R := ", whole, ")"}},
                                    {along(step.path, "Certificate.Rule.only_", rule("same"))},
                                    Proof::by(applied)}));
          },
          [&](const Cases& node) { return cases(step, node, known); }},
      step.node->is);
}

Code Certificate::use(const Step& step, const Known& known) {
  const Layout* layout = &step.layouts.front();
  for (const Side side : step.path) layout = &layout->parts[side == Side::First ? 0 : 1];
  const Amount provided = provided_depth(*layout, dimension_.derivation.slots);
  std::optional<Proof> included = inclusion(layout->shape, at(step.node->shape, step.path),
                                            lowering(step.depth, provided, "_", step, known));
  const Proof same{rule("same")};
  if (const std::optional<Proof> looked = guard_of(*layout, step, known)) {
    included = prove_by(rule("from_when"), {*looked, included.value_or(same)});
  }
  const Proof hypothesis{std::get<Use>(step.node->is).local->related};
  if (!included && step.path.empty()) return {"exact ", hypothesis.term};
  return refine(
      prove_by(rule("weaken"),
               {along(step.path, "Certificate.Rule.only_", included.value_or(same)), hypothesis}));
}

Code Certificate::share(const Step& step, const Share& share, const Known& known) {
  productivity::Needs needs;
  for (const std::size_t slot : slots_of(step.layouts.front())) {
    needs.push_back(dimension_.derivation.slots[slot].provided);
  }
  const Local& local = *share.local;
  const Code read =
      relation(local.shape, needs, [&](const Amount& amount) { return print(amount, known); });
  return then_each(
      {cases_tactic("share"), " uconstr:", parens(read)},
      {this->step(step.children[0], known), then({intros({local.left, local.right, local.related}),
                                                  this->step(step.children[1], known)})});
}

Code with_user_proof(const Code& tactic, const typing::Definition& definition) {
  const std::optional<Located>& proof = definition.source->proof;
  if (!proof) return {tactic, "."};
  // One tactic serves every goal. Several sentences are a script for them all, in order.
  const std::string& text = proof->value;
  const std::size_t end = text.find_last_not_of(" \t\n");
  const bool has_stop = end != std::string::npos && (text[end] == '.' || text[end] == '}');
  const bool is_one_tactic = text.find(". ") >= end && text.find(".\n") >= end &&
                             !text.starts_with("all:") && text.find_first_of("-{") != 0;
  return {tactic, ".\n", is_one_tactic ? "all: " : "", Code::verbatim(*proof), has_stop ? "" : "."};
}

}  // namespace cocogen::rocq
