#include "rocq/laws/proper.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "rocq/laws/entries.hpp"
#include "rocq/lemmas.hpp"

namespace cocogen::rocq::laws {

using namespace gallina;  // NOLINT(google-build-using-namespace)

bool lacks_proper(const Statements& member) {
  const auto is_loose = [](const auto& local) {
    return local && !has_plain_equality(local->shape);
  };
  return !has_proper(member) && std::ranges::any_of(member.member().form.args, is_loose);
}

// The args that vary are those of the function. So are the others, compared with `=`, unless a
// type or a hypothesis may mention them: then they are quantified first.
Sentence proper(const Statements& member, const std::string& name, bool is_polymorphic) {
  const std::vector<combinators::LocalPtr>& locals = member.member().form.args;
  const bool quantifies = member.is_dependent() || !member.hypotheses().empty();
  const Binders args = member.args();
  Binders fixed;
  Binders changing;
  Terms relations;
  Terms patterns;
  Tactics lowerings;
  bool are_last = true;
  for (std::size_t arg = 0; arg < args.size(); ++arg) {
    const combinators::LocalPtr& local = locals[arg];
    if (!local && quantifies) {
      fixed.push_back(args[arg]);
      are_last = are_last && changing.empty();
      continue;
    }
    changing.push_back(args[arg]);
    relations.push_back(local ? equality(local->shape) : init_logic("eq"));
    if (!local) {
      patterns = terms(patterns, args[arg].names, token("?"), token("<-"));
      continue;
    }
    const Term related = member.names().related(*local);
    patterns = terms(patterns, args[arg].names, member.names().right(*local), related);
    lowerings.push_back(run(kDerive["at_all_levels"], related,
                            untyped(chp::kEquality["at_level"](separates(local->shape), related))));
  }
  Term signature = equality(member.result());
  for (std::size_t i = relations.size(); i-- > 0;) {
    signature = gallina::name("Classes.Morphisms.respectful")(relations[i], signature);
  }
  const Term call =
      member.reference()(member.param_names(), are_last ? names_of(fixed) : member.arg_names());
  const Term claim =
      gallina::name("Classes.Morphisms.Proper")(signature, are_last ? call : fun(changing, call));
  const Tactic proof = then(list_of<Tactic>(
      intros(terms(member.hypothesis_names(), patterns)), lowerings, by_levels(member),
      run(kDerive["by_productive"], lemma(member.name() + "_productive"))));
  const bool is_instance = are_last && member.hypotheses().empty();
  return prove(declaring(is_instance ? "Global Instance" : "Lemma", is_polymorphic),
               {name, binders(member.params(), fixed), implies(member.hypotheses(), claim)},
               {step(proof)});
}

}  // namespace cocogen::rocq::laws
