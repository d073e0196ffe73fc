#include "rocq/certificate.hpp"
#include "rocq/types/emit_types.hpp"

// The values that vary are split in step in the two environments. Rocq's own match on the rest then
// leads each case to a row, whose number chooses the proof.
namespace cocogen::rocq {

using namespace combinators;  // NOLINT(google-build-using-namespace)

namespace {

using Name = std::string Local::*;

Code names(const std::vector<Position>& fields, std::initializer_list<Name> which) {
  std::vector<Code> all;
  for (const Position& field : fields) {
    for (const Name name : which) {
      if (field.local) all.emplace_back((*field.local).*name);
    }
  }
  return words(all);
}

// As a coinductive type's case analysis introduces them.
Code field_names(const std::vector<Position>& fields) {
  std::vector<Code> all;
  all.reserve(fields.size());
  for (const Position& field : fields) {
    all.push_back(field.local ? words({field.local->left, field.local->right}) : "?");
  }
  return words({words(all), names(fields, {&Local::related})});
}

Code destruct(const Code& name, const std::vector<std::vector<Position>>& constructors,
              std::initializer_list<Name> which) {
  std::vector<Code> patterns;
  patterns.reserve(constructors.size());
  for (const auto& fields : constructors) patterns.push_back({" ", names(fields, which), " "});
  return {"destruct ", name, " as [", join(patterns, "|"), "]"};
}

}  // namespace

Code Certificate::cases(const Step& step, const Cases& cases, const Known& known) {
  std::vector<Code> tactics;
  std::vector<Pending> pending;
  for (std::size_t i = 0; i < cases.subjects.size(); ++i) {
    const Cases::Subject& subject = cases.subjects[i];
    const Local& local = *subject.position.local;
    if (subject.variable != subject.position.local) {
      tactics.push_back({chp("Tactics.Cases.share_as "), subject.variable->related});
      tactics.push_back(intros({local.left, local.right, local.related}));
    }
    pending.insert(pending.begin(), {&subject.position, step.layouts[i]});
  }
  if (!pending.empty()) {
    tactics.push_back(chp("Tactics.Cases.reduce"));
    tactics.push_back(parens(split(std::move(pending), step, known)));
  }

  std::vector<Code> rows = {"lazymatch goal with"};
  for (std::size_t row = 0; row < step.children.size(); ++row) {
    const Code proof = then({chp("Tactics.Cases.enter"), this->step(step.children[row], known)});
    const Code marked =
        cocogen::call(chp("Certificate.Form.cbranch"), {number(static_cast<long long>(row)), "_"});
    rows.push_back({"| |- _ ", marked, " _ =>", Code{"\n", proof}.indented()});
  }
  if (phrases_.definition().source->proof) rows.emplace_back("| |- _ => idtac");
  const bool is_structural = group_.rule == productivity::GroupAnalysis::Rule::Structural;
  const Code on_data = chp(is_structural ? "Tactics.Cases.on_structure" : "Tactics.Cases.on_data");
  return then(tactics + std::vector<Code>{on_data, {lines(rows), "\nend"}});
}

// `pending` is a stack.
Code Certificate::split(std::vector<Pending> pending, const Step& step, const Known& known) {
  while (!pending.empty() && !pending.back().position->inspected) pending.pop_back();
  if (pending.empty()) return "idtac";
  const Position& position = *pending.back().position;
  const Layout layout = pending.back().layout;
  pending.pop_back();

  std::vector<Code> after;
  for (const std::vector<Position>& fields : position.fields) {
    std::vector<Pending> next = pending;
    for (std::size_t i = fields.size(); i-- > 0;) {
      if (fields[i].local)
        next.push_back({&fields[i], field_layout(layout, i, fields[i].local->shape)});
    }
    after.push_back(then({chp("Tactics.Cases.reduce"), split(std::move(next), step, known)}));
  }

  const Local& local = *position.local;
  const Code copy = phrases_.member().terms->fresh("split", ++names_);
  const auto related_fields = [&](const char* lemma, std::size_t constructor) {
    const Code fields = names(position.fields[constructor], {&Local::related});
    return refine(prove_by(rule(lemma), {{copy}, assuming(fields, Proof::by(after[constructor]))}));
  };
  const auto each_side = [&] {
    return then({destruct(local.left, position.fields, {&Local::left}),
                 destruct(local.right, position.fields, {&Local::right})});
  };

  Proof related{local.related};
  if (const std::optional<Proof> looked = guard_of(layout, step, known)) {
    related = prove_by(rule("looked"), {related, *looked});
  }
  Code tactic;
  switch (local.shape.kind) {
    case Shape::Kind::Leaf: {
      const Amount depth = provided_depth(layout, dimension_.derivation.slots);
      related =
          prove_by(rule("opened"),
                   {{layered(local.shape)}, related, at_most(1, depth, known, step.node->span)});
      for (std::size_t i = 0; i < after.size(); ++i) {
        after[i] = then({intros({field_names(position.fields[i])}), after[i]});
      }
      tactic = then_each(split_tactic(*local.shape.codata, copy, local.left, local.right), after);
      break;
    }
    case Shape::Kind::Pair:
      tactic = then({each_side(), related_fields("of_pair", 0)});
      break;
    case Shape::Kind::List:
      tactic = then_each(each_side(), {after[0], refine({cocogen::call(rule("nil_cons"), {copy})}),
                                       refine({cocogen::call(rule("cons_nil"), {copy})}),
                                       related_fields("of_cons", 1)});
      break;
    case Shape::Kind::Sum:
    case Shape::Kind::Option:
      tactic = then_each(
          destruct(copy, position.fields, {&Local::left, &Local::right, &Local::related}), after);
      break;
    default:
      tactic = then({{"destruct ", copy}, split(std::move(pending), step, known)});
  }
  return refine(prove_by(rule("have"), {related, assuming(copy, Proof::by(tactic))}));
}

}  // namespace cocogen::rocq
