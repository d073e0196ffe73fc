#include "rocq/laws/laws.hpp"

#include <algorithm>

#include "rocq/laws/case_equation.hpp"
#include "rocq/laws/entries.hpp"
#include "rocq/laws/proper.hpp"
#include "rocq/laws/shifted.hpp"
#include "rocq/laws/type_laws.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using laws::kDerive;
using laws::kRegistry;
using laws::lemma;

bool is_polymorphic(const core::TypePtr& type) {
  return (type->codata != nullptr && type->codata->polymorphic) ||
         std::ranges::any_of(type->args, [](const auto& each) { return is_polymorphic(each); });
}

// Taking a destructor into a branch costs Rocq a pass over the rest of the body.
constexpr std::size_t kMostBranches = 16;

std::size_t count_branches(const core::TermPtr& body) {
  const core::Term& term = *core::bare(body);
  if (term.is(core::Kind::Let)) return count_branches(term.parts[1]);
  std::size_t count = 0;
  for (const core::Row& row : term.rows) count += count_branches(row.body);
  return std::max<std::size_t>(count, 1);
}

Tactic field_equation(const core::Codata& type, const std::string& destructor, const Term& equation,
                      const Term& rule) {
  if (!type.existing) return run(kDerive["field"], equation, rule, lemma(destructor));
  // The name of the user's destructor may be a notation, so a lemma about it is given.
  return type.extensionality
             ? run(kDerive["field_of_existing"], equation, rule, lemma(destructor + "_productive"))
             : run(kDerive["field_up_to"], equation, rule, lemma(destructor + "_proper"));
}

// Whether the body is a constructor of a declared type, with no redex in it. Each field then stands
// in `f_eq` as it does in its own equation, which needs no tactic.
bool shows_fields(const core::Definition& definition, const core::Codata& type) {
  bool is_reduced = true;
  core::for_each_node(definition.body, [&](const core::TermPtr& node) {
    const bool is_redex = node->is(core::Kind::Apply) && !node->parts.front()->global &&
                          !node->parts.front()->is(core::Kind::Variable);
    const bool binds = node->is(core::Kind::Let) ||
                       (node->is(core::Kind::Match) && node->notation != core::Notation::If);
    is_reduced = is_reduced && !is_redex && !binds;
  });
  const core::Application built = core::as_application(core::bare(definition.body));
  return is_reduced && built.global().kind == core::Global::Kind::Constructor && !type.existing &&
         !type.existential && type.indices.empty() && !definition.written_body &&
         definition.lifted == 0 && hypothesis_count(definition) == 0;
}

// The equation of a field that is a function is stated at its arguments.
bool may_be_function(const core::Binding& field, const core::Type& result) {
  const auto may_be = [](const core::TypePtr& type) {
    return type->former == core::Former::Arrow || type->former == core::Former::Unknown;
  };
  return may_be(field.type) || (field.type->former == core::Former::Parameter &&
                                std::ranges::any_of(result.args, may_be));
}

class DefinitionLaws {
 public:
  DefinitionLaws(const core::Group& group, const core::Definition& definition, laws::Names& names,
                 laws::Termination& termination)
      : group_(group),
        definition_(definition),
        names_(names),
        termination_(termination),
        params_(each_of(definition.params, [](const auto& each) { return name(each.name()); })),
        equation_(lemma(definition.name + "_eq")(params_)),
        cases_(laws::argument_cases(definition)),
        is_polymorphic_(
            is_polymorphic(definition.result.type) ||
            std::ranges::any_of(definition.args, is_polymorphic, &core::Binding::type)) {}

  void add_to(LawSentences& all, const Statements& member) {
    if (laws::lacks_proper(member)) {
      sentences_.push_back(
          laws::proper(member, names_.claim(definition_.name, "proper"), is_polymorphic_));
    }
    if (laws::shifts(member) && names_.is_generated(definition_.name + "_productive")) {
      sentences_.push_back(
          laws::shifted(member, names_.claim(definition_.name, "shifted"), is_polymorphic_));
    }
    add_cases();
    add_fields(member);
    const Term role = kRegistry[is_shorthand() ? "Shorthand" : "Defined"](
        lemma(definition_.name + "_eq"),
        laws::optional_lemma(names_, definition_.name + "_productive"), laws::rules(safe_));
    sentences_.push_back(
        laws::declare({definition_.name, role, definition_.existing, is_polymorphic_}));
    all.laws.push_back(together(sentences_).at(definition_.span));
    // `autorewrite` would leave a goal for each premise.
    const bool has_premises =
        definition_.domain || !definition_.hypotheses.empty() || !definition_.assumed.empty();
    if (!has_premises) all.hints = sentences(all.hints, laws::rewrite_hint(safe_));
  }

 private:
  [[nodiscard]] bool is_shorthand() const {
    const core::Application call = core::as_application(core::bare(definition_.body));
    // With other codata among the arguments, the body could be folded where it did not come from.
    const auto is_plain = [](const core::TermPtr& argument) {
      return argument->is(core::Kind::Variable) || argument->type->former != core::Former::Codata;
    };
    return !group_.recursive && definition_.result.type->former == core::Former::Codata &&
           call.global().definition != nullptr && std::ranges::all_of(call.arguments, is_plain);
  }

  void add(const std::string& called, const Binders& bound, const Term& proof, bool is_safe) {
    sentences_.push_back(define(laws::declaring("Definition", is_polymorphic_),
                                {.name = called, .binders = bound, .value = proof}));
    if (is_safe) safe_.push_back(lemma(called));
  }

  void add_cases() {
    for (const laws::ArgumentCase& taken : cases_) {
      std::vector<laws::Choice> in_order = taken.choices;
      std::ranges::sort(in_order, {}, &laws::Choice::arg);
      std::string constructors;
      for (const laws::Choice& choice : in_order) constructors += "_" + choice.name;
      const laws::CaseEquation equation = laws::case_equation(definition_, taken);
      add(names_.claim(definition_.name, constructors.substr(1)),
          binders(implicit(binder(equation.params))), by_tactic(equation.derivation),
          termination_.is_safe(group_, definition_, taken));
    }
  }

  void add_fields(const Statements& member) {
    if (definition_.result.type->former != core::Former::Codata) return;
    const core::Codata& type = *definition_.result.type->codata;
    const std::vector<std::size_t> positions = laws::destructors_of(type);
    const auto is_safe = [&](std::size_t position) {
      return termination_.is_safe(group_, definition_, position);
    };
    // Otherwise each equation has the whole body, and so is safe only if all its fields are.
    const bool enters_body = count_branches(definition_.body) <= kMostBranches;
    // Where there are cases, they say more, and these would only bring out the match.
    const bool may_be_safe =
        cases_.empty() && (enters_body || std::ranges::all_of(positions, is_safe));
    const bool is_shown = shows_fields(definition_, type);
    for (const std::size_t position : positions) {
      const core::Binding& field = type.constructors.front().fields[position];
      const Term rule =
          enters_body ? lemma(names_.field_equation(type, field)) : laws::init_logic("I");
      const bool is_direct = is_shown && !may_be_function(field, *definition_.result.type);
      const Terms parts = holes(type.params.size() + type.constructors.front().fields.size());
      add(names_.claim(field.name(), definition_.name),
          binders(implicit(binder(params_)), is_direct ? member.args() : Binders()),
          is_direct ? kDerive["directly"](rule(parts), equation_(member.arg_names()))
                    : by_tactic(field_equation(type, field.name(), equation_, rule)),
          may_be_safe && is_safe(position));
    }
  }

  const core::Group& group_;
  const core::Definition& definition_;
  laws::Names& names_;
  laws::Termination& termination_;
  Terms params_;
  Term equation_;
  std::vector<laws::ArgumentCase> cases_;
  bool is_polymorphic_;
  Sentences sentences_;
  Terms safe_;
};

}  // namespace

LawSentences Laws::of(const core::Declaration& declaration) {
  LawSentences all;
  if (const auto* const types = std::get_if<core::TypeGroup>(&declaration)) {
    for (const core::Codata* const type : types->members) {
      const LawSentences own = laws::type_laws(*type, names_);
      all = {sentences(all.laws, own.laws), sentences(all.hints, own.hints)};
    }
    return all;
  }
  const auto& group = std::get<core::Group>(declaration);
  for (const productivity::Member& member : analysis_.group_of(*group.members.front()).members) {
    DefinitionLaws(group, *member.definition, names_, termination_)
        .add_to(all, Statements(member, analysis_));
  }
  return all;
}

}  // namespace cocogen::rocq
