#include "rocq/phrases.hpp"

#include <algorithm>

#include "combinators/decompose.hpp"
#include "rocq/arithmetic.hpp"
#include "syntax/tree.hpp"
#include "typing/print.hpp"

namespace cocogen::rocq {
namespace {

bool binds(const std::vector<typing::Binding>& bindings, const std::string& name) {
  return std::ranges::count(bindings, name, &typing::Binding::name) > 0;
}

// Only the equation counts: in a demand, `level` is meant to be ours.
bool mentions(const typing::Definition& definition, const std::string& name) {
  syntax::Names names;
  for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    for (const typing::Binding& binding : *bindings) syntax::collect_names(*binding.written, names);
  }
  for (const typing::TermPtr& term :
       {definition.written_result, definition.body, definition.measure, definition.domain,
        definition.until, definition.bound}) {
    if (term) syntax::collect_names(*term, names);
  }
  return names.contains(name);
}

}  // namespace

std::size_t hypothesis_count(const typing::Definition& definition) {
  return definition.assumed.size() + definition.hypotheses.size() + (definition.domain ? 1 : 0);
}

Code conjunction(const Code& left, const Code& right) {
  return {parens(left), " /\\\n", parens(right)};
}

Proof conjunct(const Path& path, Proof whole) {
  for (const combinators::Side side : path) {
    whole = prove_by(side == combinators::Side::First ? "Logic.proj1" : "Logic.proj2", {whole});
  }
  return whole;
}

Phrases::Phrases(const productivity::Member& member)
    : member_(&member),
      result_(combinators::shape_of(definition().result, *definition().module)),
      level_("level") {
  const bool is_taken = name() == level_ || binds(definition().args, level_) ||
                        binds(definition().params, level_) ||
                        binds(definition().hypotheses, level_) || mentions(definition(), level_);
  if (is_taken) level_ = member.terms->fresh(level_, 0);
}

Code Phrases::named(const std::string& suffix) const {
  return Code(name() + suffix).at(definition().source->name.span);
}

Code Phrases::print(const typing::TermPtr& term) const {
  return typing::print_atom(term, definition().facts);
}

Code Phrases::print(const productivity::Amount& amount) const {
  return arithmetic(amount, definition(), level_);
}

Code Phrases::body() const {
  return member_->terms->explodes() ? member_->form.body->code : print(definition().body);
}

Code Phrases::body(Extraction extraction) const {
  return member_->terms->explodes() ? body() : print_body(definition(), extraction);
}

Code Phrases::doc() const {
  const std::optional<Located>& doc = definition().source->doc;
  return doc ? doc_comment(doc->value) : Code();
}

std::vector<Code> Phrases::param_binders(Params how) const {
  std::vector<Code> binders;
  for (const typing::Binding& param : definition().params) {
    const Code typed{param.name, " : ", typing::print(param.written, definition().facts)};
    binders.push_back(how == Params::Implicit ? Code{"{", typed, "}"} : parens(typed));
  }
  return binders;
}

std::vector<Code> Phrases::param_names() const {
  std::vector<Code> names;
  for (const typing::Binding& param : definition().params) names.emplace_back(param.name);
  return names;
}

std::vector<Code> Phrases::arg_binders() const {
  std::vector<Code> binders;
  for (const typing::Binding& arg : definition().args) {
    binders.push_back(binder(arg.name, typing::print(arg.written, definition().facts)));
  }
  return binders;
}

std::vector<Code> Phrases::arg_names(Environment side) const {
  std::vector<Code> names;
  for (const typing::Binding& arg : definition().args) {
    const combinators::LocalPtr& local = member_->form.args[names.size()];
    names.emplace_back(local && side == Environment::Right ? local->right : arg.name);
  }
  return names;
}

std::vector<Code> Phrases::paired_binders() const {
  std::vector<Code> binders;
  for (const typing::Binding& arg : definition().args) {
    const combinators::LocalPtr& local = member_->form.args[binders.size()];
    binders.push_back(binder(words({arg.name, local ? local->right : ""}),
                             typing::print(arg.written, definition().facts)));
  }
  return binders;
}

std::vector<Code> Phrases::paired_names() const {
  std::vector<Code> names;
  for (std::size_t i = 0; i < definition().args.size(); ++i) {
    names.emplace_back(definition().args[i].name);
    if (const combinators::LocalPtr& local = member_->form.args[i])
      names.emplace_back(local->right);
  }
  return names;
}

bool Phrases::has_varying_args() const {
  return std::ranges::any_of(member_->form.args, [](const auto& local) { return !!local; });
}

Code Phrases::result_type() const {
  return typing::print(definition().written_result, definition().facts);
}

Code Phrases::instance() const {
  return definition().params.empty() ? named("") : call({"@", named("")}, param_names());
}

Code Phrases::assumed_name(const typing::StatedDemand& assumed) const {
  return member_->terms->unused(definition().args[assumed.arg].name + "_demand");
}

std::vector<Code> Phrases::hypotheses() const {
  std::vector<Code> all;
  for (const typing::StatedDemand& assumed : definition().assumed) {
    const combinators::Signature signature = combinators::assumed_signature(definition(), assumed);
    const Code depth = print(member_->quantities->stated(assumed.expression));
    std::vector<Code> binders = {binder(level_, "Datatypes.nat")};
    std::vector<Code> left;
    std::vector<Code> right;
    std::vector<Code> related;
    for (const Shape& argument : signature.arguments) {
      left.emplace_back(member_->terms->fresh("x", left.size()));
      right.push_back(argument.is_data() ? left.back() : member_->terms->fresh("y", right.size()));
      binders.push_back(left.back());
      if (argument.is_data()) continue;
      binders.push_back(right.back());
      related.push_back(words({relation(argument, depth), left.back(), right.back()}));
    }
    const Code function = definition().args[assumed.arg].name;
    const Code result =
        words({relation(signature.result, level_), call(function, left), call(function, right)});
    all.push_back(parens(forall(binders, implies(related, result))).at(assumed.expression->span));
  }
  for (const typing::Binding& hypothesis : definition().hypotheses) {
    all.push_back(print(hypothesis.written));
  }
  if (definition().domain) all.push_back(print(definition().domain));
  return all;
}

std::vector<Code> Phrases::hypothesis_names() const {
  std::vector<Code> names;
  for (const auto& assumed : definition().assumed) names.push_back(assumed_name(assumed));
  for (const auto& hypothesis : definition().hypotheses) names.emplace_back(hypothesis.name);
  if (definition().domain) names.emplace_back(member_->terms->unused("in_domain"));
  return names;
}

Code Phrases::measure() const {
  const typing::Definition& own = definition();
  if (own.measure) return {parens(print(own.measure)), "%nat"};
  if (own.until) {
    const Code test = fun({binder("steps", "Datatypes.nat")}, {parens(print(own.until)), "%bool"});
    return own.bound ? call(chp("Fixpoint.Search.least_within"), {print(own.bound), test})
                     : call(chp("Fixpoint.Unbounded.least"), {test});
  }
  const auto size =
      own.structural != nullptr ? member_->quantities->size_of(*own.structural) : std::nullopt;
  return print(size.value_or(0));
}

std::vector<Code> Phrases::premises(std::size_t dimension) const {
  std::vector<Code> all;
  for (std::size_t arg = 0; arg < member_->form.args.size(); ++arg) {
    const combinators::LocalPtr& local = member_->form.args[arg];
    if (!local) continue;
    const Code read = relation(local->shape, member_->summary[dimension][arg],
                               [&](const productivity::Amount& amount) { return print(amount); });
    const typing::StatedDemand* stated = member_->stated(arg);
    all.push_back(words({read, local->left, local->right})
                      .at(stated != nullptr ? stated->expression->span : Span{}));
  }
  return all;
}

std::vector<Code> Phrases::premise_names() const {
  std::vector<Code> names;
  for (const combinators::LocalPtr& local : member_->form.args) {
    if (local) names.emplace_back(local->related);
  }
  return names;
}

Code Phrases::conclusion(std::size_t dimension, const Code& left, const Code& right) const {
  const productivity::Dimension& own = member_->dimensions[dimension];
  if (own.path.empty() && own.shape.is_data()) return {left, " = ", right};
  return words({along(own.path, "Level.Relator.on_", relation(own.shape, level_)), left, right});
}

Code Phrases::over_dimensions(const std::function<Code(const Code&, const Code&)>& pair,
                              const std::function<Code(std::size_t)>& dimension) const {
  std::size_t next = 0;
  const std::function<Code(const Shape&)> fold = [&](const Shape& shape) {
    if (!shape.is(Shape::Kind::Pair)) return dimension(next++);
    const Code first = fold(shape.parts[0]);
    return pair(first, fold(shape.parts[1]));
  };
  return fold(result_);
}

Code Phrases::prove_dimensions(const std::function<Code(std::size_t)>& dimension) const {
  return over_dimensions(
      [](const Code& left, const Code& right) {
        return then_each("split", {left, right});
      },
      dimension);
}

Code Phrases::equation() const {
  return forall(param_binders() + arg_binders(),
                implies(hypotheses(), equal(result_, call(instance(), arg_names()), body())));
}

Code Phrases::productivity() const {
  const auto for_dimension = [&](std::size_t dimension) {
    const bool has_level = member_->dimensions[dimension].shape.has_codata();
    return forall(
        {has_level ? binder(level_, "Datatypes.nat") : Code()},
        implies(premises(dimension), conclusion(dimension, call(instance(), arg_names()),
                                                call(instance(), arg_names(Environment::Right)))));
  };
  return implies(hypotheses(), over_dimensions(conjunction, for_dimension));
}

}  // namespace cocogen::rocq
