#include "rocq/statements.hpp"

#include <algorithm>

#include "combinators/environment.hpp"
#include "gallina/library.hpp"
#include "rocq/arithmetic.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {

using namespace gallina;  // NOLINT(google-build-using-namespace)

namespace {

Binders with_mode(Binders all, Binder::Mode mode) {
  for (Binder& each : all) each.mode = mode;
  return all;
}

// Whether Rocq can read the param off a value of the type. A host type may be an alias that
// forgets its arguments.
bool determines(const core::Type& type, const std::string& param) {
  if (type.former == core::Former::Parameter) return type.name == param && type.args.empty();
  return type.former != core::Former::Host &&
         std::ranges::any_of(type.args, [&](const auto& arg) { return determines(*arg, param); });
}

template <class Result>
Result fold_pairs(const Shape& shape, std::size_t& next,
                  const std::function<Result(std::size_t)>& component,
                  const std::function<Result(const Result&, const Result&)>& pair) {
  if (!shape.is(Shape::Kind::Pair)) return component(next++);
  const Result first = fold_pairs(shape.parts[0], next, component, pair);
  return pair(first, fold_pairs(shape.parts[1], next, component, pair));
}

}  // namespace

std::size_t hypothesis_count(const core::Definition& definition) {
  return definition.assumed.size() + definition.hypotheses.size() + (definition.domain ? 1 : 0);
}

Statements::Statements(const productivity::Member& member, const productivity::Analysis& analysis)
    : member_(&member),
      analysis_(&analysis),
      result_(combinators::shape_of(member.definition->result.type)),
      names_(*member.definition, member.form) {}

Binder Statements::level_binder() const {
  return binder(level(), datatypes("nat"));
}

Term Statements::write(const productivity::Depth& depth, const Term& level) const {
  return arithmetic(depth, definition(), level.empty() ? this->level() : level, *analysis_);
}

Binders Statements::params() const {
  return with_mode(written(definition().params), Binder::Mode::Implicit);
}

Binders Statements::explicit_params() const {
  return with_mode(written(definition().params), Binder::Mode::Explicit);
}

Binders Statements::args() const {
  return with_mode(declared_args(), Binder::Mode::Explicit);
}

Binders Statements::declared_args() const {
  return written(definition().args);
}

Terms Statements::arg_names(Environment side) const {
  Terms all;
  for (const core::Binding& arg : definition().args) {
    const combinators::LocalPtr& local = member_->form.args[all.size()];
    all.push_back(local && side == Environment::Right ? names_.right(*local)
                                                      : gallina::name(arg.name()));
  }
  return all;
}

Binders Statements::paired_args() const {
  Binders all = args();
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (const combinators::LocalPtr& local = member_->form.args[i]) {
      all[i].names.push_back(names_.right(*local));
    }
  }
  return all;
}

bool Statements::has_varying_args() const {
  return std::ranges::any_of(member_->form.args, [](const auto& local) { return !!local; });
}

Term Statements::result_type() const {
  return written(definition().result.shown());
}

Term Statements::type() const {
  return forall(binders(params(), declared_args()), result_type());
}

bool Statements::is_dependent() const {
  const std::vector<core::Binding>& all = definition().args;
  const auto mentions_arg = [&](const core::Binding& typed) {
    return std::ranges::any_of(all,
                               [&](auto& arg) { return typed.term->mentions(arg.variable.id); });
  };
  return mentions_arg(definition().result) || std::ranges::any_of(all, mentions_arg);
}

Term Statements::reference() const {
  const core::Definition& own = definition();
  if (own.reference) return written(own.reference).at(own.span);
  const bool has_implicit =
      !own.params.empty() || std::ranges::any_of(own.args, &core::Binding::implicit);
  const Term plain = gallina::name(own.name).at(own.span);
  return has_implicit ? explicitly(plain) : plain;
}

Term Statements::applied(const Terms& arguments) const {
  const core::Definition& own = definition();
  Terms given;
  std::vector<const core::Binding*> left_out;
  for (const core::Binding& param : own.params) left_out.push_back(&param);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (own.args[i].implicit) left_out.push_back(&own.args[i]);
    if (!own.args[i].implicit) given.push_back(arguments[i]);
  }
  const auto is_inferred = [&](const core::Binding* each) {
    const auto tells = [&](const core::Binding& arg) {
      return !arg.implicit && determines(*arg.type, each->name());
    };
    return std::any_of(own.args.begin(), own.args.begin() + std::ssize(arguments), tells);
  };
  // An existing function's params need not be implicit.
  if (own.existing || own.reference || !std::ranges::all_of(left_out, is_inferred)) {
    return reference()(param_names(), arguments);
  }
  return gallina::name(own.name).at(own.span)(given);
}

const core::TermPtr& Statements::body() const {
  return member_->form.explodes ? member_->form.term : definition().shown_body();
}

Term Statements::assumed_name(const core::StatedDemand& assumed) const {
  return names_.unused(definition().args[assumed.arg].name() + "_demand");
}

Term Statements::assumption(const core::StatedDemand& assumed) const {
  const combinators::Signature signature = combinators::assumed_signature(definition(), assumed);
  const Term depth = write(member_->reader.stated(assumed.expression));
  Terms variables;
  Terms left;
  Terms right;
  Terms related;
  for (const Shape& argument : signature.arguments) {
    const std::string number = std::to_string(left.size() + 1);
    left.push_back(names_.unused("arg'x" + number));
    right.push_back(argument.is_data() ? left.back() : names_.unused("arg'y" + number));
    variables.push_back(left.back());
    if (argument.is_data()) continue;
    variables.push_back(right.back());
    related.push_back(relation(argument, depth)(left.back(), right.back()));
  }
  const Term function = gallina::name(definition().args[assumed.arg].name());
  const Term result = relation(signature.result, level())(function(left), function(right));
  return forall({level_binder(), binder(variables)}, implies(related, result))
      .at(assumed.expression->span);
}

Terms Statements::hypotheses() const {
  const core::Definition& own = definition();
  return terms(each_of(own.assumed, [&](const auto& assumed) { return assumption(assumed); }),
               each_of(own.hypotheses, [](const auto& each) { return written(each.shown()); }),
               written(own.domain));
}

Terms Statements::hypothesis_names() const {
  const core::Definition& own = definition();
  return terms(each_of(own.assumed, [&](const auto& assumed) { return assumed_name(assumed); }),
               each_of(own.hypotheses, [](const auto& each) { return gallina::name(each.name()); }),
               own.domain ? names_.unused("in_domain") : Term());
}

Term Statements::measure() const {
  const core::Definition& own = definition();
  if (member_->measure) return scoped(written(member_->measure), "nat");
  if (own.until) {
    const Term test = fun({binder(gallina::name(own.steps.name), datatypes("nat"))},
                          scoped(written(own.until), "bool"));
    return own.bound ? chp::kSearch["least_within"](written(own.bound), test)
                     : chp::kUnbounded["least"](test);
  }
  const auto size =
      own.structural ? member_->reader.size_of(own.args[*own.structural]) : std::nullopt;
  return write(size.value_or(0));
}

Terms Statements::premises(std::size_t dimension) const {
  Terms all;
  for (std::size_t arg = 0; arg < member_->form.args.size(); ++arg) {
    const combinators::LocalPtr& local = member_->form.args[arg];
    if (!local) continue;
    const Term read = relation(local->shape, member_->summary[dimension][arg],
                               [&](const productivity::Depth& depth) { return write(depth); });
    const core::StatedDemand* const stated = member_->stated(arg);
    all.push_back(read(names_.left(*local), names_.right(*local))
                      .at(stated != nullptr ? stated->expression->span : Span{}));
  }
  return all;
}

Terms Statements::premise_names() const {
  return terms(each_of(member_->form.args,
                       [&](const auto& local) { return local ? names_.related(*local) : Term(); }));
}

Term Statements::conclusion(std::size_t dimension, const Term& left, const Term& right) const {
  const productivity::Dimension& own = member_->dimensions[dimension];
  if (own.path.empty() && own.shape.is_data()) return equals(left, right);
  return on_component(own.path, relation(own.shape, level()))(left, right);
}

Term Statements::for_dimensions(const std::function<Term(std::size_t)>& statement) const {
  std::size_t next = 0;
  return fold_pairs<Term>(result_, next, statement, conjunction);
}

Tactic Statements::by_dimensions(const std::function<Tactic(std::size_t)>& proof) const {
  std::size_t next = 0;
  return fold_pairs<Tactic>(result_, next, proof, [](const Tactic& left, const Tactic& right) {
    return then_each(run(gallina::name("split")), {left, right});
  });
}

Term Statements::equation() const {
  return forall(binders(params(), args()),
                implies(hypotheses(), equal(result_, applied(arg_names()), written(body()))));
}

Term Statements::productivity() const {
  return implies(hypotheses(), for_dimensions([&](std::size_t dimension) {
                   const bool has_level = member_->dimensions[dimension].shape.has_codata();
                   const Term related = conclusion(dimension, applied(arg_names()),
                                                   applied(arg_names(Environment::Right)));
                   return forall({has_level ? level_binder() : Binder()},
                                 implies(premises(dimension), related));
                 }));
}

}  // namespace cocogen::rocq
