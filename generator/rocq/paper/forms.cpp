#include "rocq/paper/forms.hpp"

#include <algorithm>
#include <utility>

#include "rocq/paper/rates.hpp"
#include "rocq/relations.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq::paper {
namespace {

using productivity::GroupAnalysis;
using productivity::Member;

Translation translation_of(const Recursion& recursion, const productivity::Analysis& analysis,
                           Vocabulary& words) {
  words.forget_fresh();
  return {recursion, reads_in_part(analysis),
          [&words](const std::string& stem) { return words.fresh(stem); }};
}

void check_member(const Member& member) {
  const core::Definition& own = *member.definition;
  if (!own.hypotheses.empty() || !own.assumed.empty() || own.domain) {
    throw Inexpressible{"hypotheses or a domain", own.span};
  }
  if (member.form.explodes) throw Inexpressible{"`let`s that are shared this much", own.span};
  if (own.demand_lemma) throw Inexpressible{"a demand that is proved by hand", own.span};
  if (own.proof || own.lemmas) {
    throw Inexpressible{"obligations that are proved by hand", own.span};
  }
}

void check_plain_count(const GroupAnalysis& group) {
  if (!group.refined) return;
  throw Inexpressible{"a body that is productive only once its calls are unfolded",
                      group.members.front().definition->span};
}

void check_alike(const Member& member) {
  if (reads_alike(member)) return;
  throw Inexpressible{"a result whose components read the args differently",
                      member.definition->span};
}

// The data args that each recursive call passes on as they are.
std::vector<bool> fixed_args(const Member& member) {
  const core::Definition& own = *member.definition;
  std::vector<bool> fixed;
  for (const auto& demands : member.summary.front()) fixed.push_back(demands.empty());
  const std::function<void(const core::TermPtr&)> visit = [&](const core::TermPtr& term) {
    const core::Application call = core::as_application(term);
    if (call.global().definition != &own) return core::for_each_part(*term, visit);
    for (std::size_t arg = 0; arg < fixed.size(); ++arg) {
      fixed[arg] = fixed[arg] && arg < call.arguments.size() &&
                   core::bare(call.arguments[arg])->variable.id == own.args[arg].variable.id;
    }
    std::ranges::for_each(call.arguments, visit);
  };
  visit(own.body);
  return fixed;
}

// An arg that changes must not occur in a type, since one CTT serves all the calls.
void check_independent(const core::Definition& own, const Recursion& recursion) {
  for (std::size_t arg = 0; arg < own.args.size(); ++arg) {
    const auto depends = [&](const core::Binding& typed) {
      return typed.term->mentions(own.args[arg].variable.id);
    };
    if (!recursion.is_fixed(arg) &&
        (depends(own.result) || std::ranges::any_of(own.args, depends))) {
      throw Inexpressible{"a type that depends on an arg which changes", own.args[arg].span};
    }
  }
}

void check_rate(const Member& member, const Recursion& recursion) {
  std::vector<productivity::Atom> atoms;
  for (const productivity::Demands& demands : member.summary.front()) {
    for (const auto& demand : demands) {
      if (demand) demand->depth.collect_atoms(atoms);
    }
  }
  const std::vector<core::Binding>& args = member.definition->args;
  for (std::size_t arg = 0; arg < args.size(); ++arg) {
    const auto depends = [&](const productivity::Atom& atom) {
      return atom.term->mentions(args[arg].variable.id);
    };
    if (!recursion.is_fixed(arg) && std::ranges::any_of(atoms, depends)) {
      throw Inexpressible{"a rate that depends on an arg which changes", args[arg].span};
    }
  }
}

void add_first_order(const GroupAnalysis& group, const productivity::Analysis& analysis,
                     Vocabulary& words, GeneratingForm& form) {
  std::vector<Ctt> results;
  std::vector<Ctt> values;
  Input input;
  for (const Member& member : group.members) {
    const core::Definition& own = *member.definition;
    results.push_back(signature_of(own, reads_in_part(analysis), own.span).result);
    values.push_back(results.back());
    for (std::size_t arg = own.args.size(); arg-- > 0;) {
      if (form.recursion.is_fixed(arg)) continue;
      values.back() = function_ctt(own.args[arg].shown(), values.back());
    }
    input = input.with(0, outline(values.back()));
  }
  Translation translation = translation_of(form.recursion, analysis, words);
  std::vector<Arrow> arrows;
  for (const Member& member : group.members) {
    const core::Definition& own = *member.definition;
    Arrow arrow = translation.translate(own.body, input, results[arrows.size()]);
    for (std::size_t arg = own.args.size(); arg-- > 0;) {
      if (form.recursion.is_fixed(arg)) continue;
      arrow = {
          .kind = Arrow::Kind::Swap, .parts = {std::move(arrow)}, .binder = {own.args[arg].use()}};
    }
    arrows.push_back(std::move(arrow));
  }
  form.value = tuple_ctt(values);
  form.arrow = tuple_of(std::move(arrows));
}

Input input_of(const core::Definition& own, const Signature& signature) {
  Input input;
  for (std::size_t arg = 0; arg < own.args.size(); ++arg) {
    const std::optional<Ctt>& ctt = signature.arguments[arg];
    if (ctt) input = input.with(own.args[arg].variable.id, outline(*ctt));
  }
  return input;
}

void add_second_order(const Member& member, const productivity::Analysis& analysis,
                      Vocabulary& words, GeneratingForm& form) {
  const core::Definition& own = *member.definition;
  if (form.rounds > 1) {
    throw Inexpressible{"a function of codata that takes several rounds for a layer", own.span};
  }
  check_alike(member);
  check_rate(member, form.recursion);
  form.signature = signature_of(own, reads_in_part(analysis), own.span);
  for (std::size_t arg = 0; arg < own.args.size(); ++arg) {
    std::optional<Ctt>& ctt = form.signature.arguments[arg];
    if (!ctt && !form.recursion.is_fixed(arg)) ctt = data_ctt(own.args[arg].shown());
  }
  form.value = form.signature.result;
  form.arrow = translation_of(form.recursion, analysis, words)
                   .translate(own.body, input_of(own, form.signature), form.value);
}

bool has_input(const Member& member) {
  return !std::ranges::all_of(member.summary.front(), &productivity::Demands::empty);
}

CaseForm by_cases(const core::TermPtr& body, const Input& input, const Ctt& result,
                  Translation& translation) {
  const auto is_data_variable = [&](const core::TermPtr& subject) {
    const std::optional<Ctt> ctt = ctt_of(subject->type);
    return subject->is(core::Kind::Variable) && ctt && ctt->is_data() &&
           std::ranges::count(input.entries, subject->variable.id, &Input::Entry::variable) == 0;
  };
  const auto is_annotated = [](const core::Column& each) {
    return each.view || each.as || each.in;
  };
  // With deeper patterns Rocq copies a row, and its variables no longer compute as the body's do.
  const auto is_flat = [](const core::Row& row) {
    const auto is_name = [](const core::TermPtr& part) {
      return !part->global && part->parts.empty() && !part->number;
    };
    return std::ranges::all_of(row.patterns, [&](const core::TermPtr& pattern) {
      const core::Application built = core::as_application(pattern);
      const bool is_empty_list = pattern->is(core::Kind::List) && pattern->parts.empty();
      return is_empty_list || pattern->number == 0 ||
             (built.head->global && std::ranges::all_of(built.arguments, is_name));
    });
  };
  if (!body->is(core::Kind::Match) || !std::ranges::all_of(body->rows, is_flat) ||
      body->notation != core::Notation::Plain || body->returns ||
      std::ranges::any_of(body->columns, is_annotated) ||
      !std::ranges::all_of(body->parts, is_data_variable)) {
    return {translation.translate(body, input, result)};
  }
  CaseForm form{.match = body};
  for (const core::Row& row : body->rows) {
    form.rows.push_back(by_cases(row.body, input, result, translation));
  }
  return form;
}

}  // namespace

ReadsInPart reads_in_part(const productivity::Analysis& analysis) {
  return [&analysis](const core::Definition& definition, std::size_t arg) {
    return !analysis.group_of(definition).member(definition).as_seen().summary.front()[arg].empty();
  };
}

GeneratingForm generating_form(const GroupAnalysis& group, const productivity::Analysis& analysis,
                               Vocabulary& words) {
  const Member& first = group.members.front();
  const Span& span = first.definition->span;
  check_plain_count(group);
  GeneratingForm form{{group.group.members, std::ranges::any_of(group.members, has_input)}, {}};
  if (group.members.size() == 1) form.recursion.fixed = fixed_args(first);
  for (const Member& member : group.members) {
    const core::Definition& own = *member.definition;
    check_member(member);
    check_independent(own, form.recursion);
    if (!has_plain_equality(combinators::shape_of(own.result.type))) {
      throw Inexpressible{"an equation that is not stated with `=`", own.span};
    }
  }
  if (!group.measured.empty()) throw Inexpressible{"recursion on a measure", span};
  if (!group.shares_params) throw Inexpressible{"params that change or are not types", span};
  const std::optional<productivity::Number> rounds = rounds_of(group);
  if (!rounds) throw Inexpressible{"recursion that is 1/n-productive for no fixed n", span};
  form.rounds = *rounds;
  if (!form.recursion.is_second_order) {
    add_first_order(group, analysis, words, form);
  } else if (group.members.size() == 1) {
    add_second_order(first, analysis, words, form);
  } else {
    throw Inexpressible{"mutual functions of codata", span};
  }
  return form;
}

CaseForm case_form(const GroupAnalysis& group, const productivity::Analysis& analysis,
                   Vocabulary& words) {
  const Member& member = group.members.front();
  const core::Definition& own = *member.definition;
  if (group.members.size() > 1) throw Inexpressible{"mutual structural recursion", own.span};
  check_plain_count(group);
  check_member(member);
  check_alike(member);
  const Signature signature = signature_of(own, reads_in_part(analysis), own.span);
  if (own.structural && signature.arguments[*own.structural]) {
    throw Inexpressible{"structural recursion on a value that holds codata", own.span};
  }
  Translation translation = translation_of({.by_induction = &own}, analysis, words);
  return by_cases(own.body, input_of(own, signature), signature.result, translation);
}

gallina::Term in_cases(const CaseForm& form,
                       const std::function<gallina::Term(const Arrow&)>& write) {
  if (!form.match) return write(form.arrow);
  const auto all = [](const core::Terms& parts) {
    return gallina::each_of(parts, [](const core::TermPtr& part) { return written(part); });
  };
  std::vector<gallina::Row> rows;
  for (const core::Row& row : form.match->rows) {
    rows.push_back({all(row.patterns), in_cases(form.rows[rows.size()], write)});
  }
  const auto as_subject = [](const gallina::Term& value) { return gallina::Subject{value}; };
  return gallina::match(gallina::each_of(all(form.match->parts), as_subject), std::move(rows));
}

}  // namespace cocogen::rocq::paper
