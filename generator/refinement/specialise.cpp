#include "refinement/specialise.hpp"

#include <algorithm>
#include <utility>

#include "combinators/environment.hpp"
#include "refinement/instance.hpp"

namespace cocogen::refinement {
namespace {

using core::Binding;
using core::Definition;
using core::Kind;
using core::TermPtr;
using core::Terms;
using productivity::Auxiliary;

Terms uses(const std::vector<Binding>& bindings) {
  Terms all;
  all.reserve(bindings.size());
  for (const Binding& each : bindings) all.push_back(each.use());
  return all;
}

class Specialiser {
 public:
  Specialiser(const TermPtr& call, const Definition& caller, const Members& members)
      : call_(call),
        parts_(core::as_application(call)),
        callee_(*parts_.global().definition),
        caller_(caller),
        members_(members) {}

  std::optional<Specialised> run(const NewName& name) {
    Specialised made{std::make_shared<Auxiliary>(), {}, nullptr};
    Definition& own = made.function->definitions.emplace_back(blank(name()));
    for (std::size_t i = 0; i < callee_.args.size(); ++i) {
      fixed_.push_back(takes_codata(parts_.arguments[i]->type) ? closed(parts_.arguments[i], {})
                                                               : nullptr);
    }
    own.args = captured_;
    made.function->captured = captured_.size();
    const core::Substitution values = add_other_args(own);
    own.result = binding("result", call_->type);
    if (is_stuck_) return std::nullopt;

    Auxiliary::Origin& origin = made.function->origins.emplace_back(Auxiliary::Origin{&callee_});
    for (const auto* const bindings : {&callee_.params, &callee_.args}) {
      for (const Binding& each : *bindings) origin.arguments.push_back(values.at(each.variable.id));
    }
    own.defined_as = core::make_apply(explicit_use(callee_), origin.arguments, call_->type);
    own.existing = callee_.existing;
    own.equation = callee_.equation;
    if (callee_.measure) own.measure = core::substitute(callee_.measure, values);
    own.body = folded(instance_of(call_, values), own);
    made.call = call_of(own, given_, call_);
    for (const core::StatedDemand& assumed : callee_.assumed) {
      made.witnesses.push_back(witness(assumed, name()));
    }
    return is_stuck_ ? std::nullopt : std::optional(std::move(made));
  }

 private:
  [[nodiscard]] Definition blank(std::string name) const {
    return {.name = std::move(name),
            .span = call_->span,
            .module = caller_.module,
            .params = caller_.params};
  }

  Binding binding(const std::string& stem, const core::TypePtr& type) {
    const TermPtr term = exact_term(*type, caller_);
    is_stuck_ = is_stuck_ || !term;
    return {core::new_variable(stem + "'v" + std::to_string(++variables_)), call_->span, type,
            term};
  }

  TermPtr capture(const TermPtr& value) {
    const auto same = std::ranges::find_if(
        given_, [&](const TermPtr& earlier) { return core::same_term(earlier, value); });
    if (same != given_.end())
      return captured_[static_cast<std::size_t>(same - given_.begin())].use();
    given_.push_back(value);
    return captured_.emplace_back(binding("captured", value->type)).use();
  }

  // The term with a new variable for each of the caller's variables and recursive calls.
  TermPtr closed(const TermPtr& term, std::vector<core::Id> bound) {
    const auto is_param = [&](const Binding& param) {
      return param.variable.id == term->variable.id;
    };
    const bool is_outer = std::ranges::none_of(bound, [&](auto id) { return term->mentions(id); });
    const bool is_call = members_.contains(core::as_application(term).global().definition);
    if (is_outer && term->is(Kind::Variable))
      return std::ranges::any_of(caller_.params, is_param) ? term : capture(term);
    if (is_outer && is_call) {
      is_stuck_ = is_stuck_ || takes_codata(term->type);
      return capture(term);
    }
    std::ranges::copy(core::bound_by(*term), std::back_inserter(bound));
    return core::map_parts(term, [&](const TermPtr& part) { return closed(part, bound); });
  }

  // Gives what stands for each param and arg of the callee.
  core::Substitution add_other_args(Definition& own) {
    core::Substitution values;
    const TypeArguments types = types_at(call_);
    for (const Binding& param : callee_.params) {
      const auto type = types.find(param.name());
      const TermPtr term = type != types.end() ? exact_term(*type->second, caller_) : nullptr;
      is_stuck_ = is_stuck_ || !term;
      values[param.variable.id] = term;
    }
    for (std::size_t i = 0; i < callee_.args.size(); ++i) {
      if (callee_.structural == i) own.structural = own.args.size();
      values[callee_.args[i].variable.id] =
          fixed_[i] ? fixed_[i]
                    : own.args.emplace_back(binding("given", parts_.arguments[i]->type)).use();
    }
    return values;
  }

  // `call` as one of `own`, which has these captured values in place of the fixed functions.
  [[nodiscard]] TermPtr call_of(const Definition& own, const Terms& captured,
                                const TermPtr& call) const {
    Terms arguments;
    for (const TermPtr& param : uses(own.params)) arguments.push_back(core::make_parameter(param));
    arguments.insert(arguments.end(), captured.begin(), captured.end());
    const Terms given = core::as_application(call).arguments;
    for (std::size_t i = 0; i < given.size(); ++i) {
      if (i >= fixed_.size() || !fixed_[i]) arguments.push_back(given[i]);
    }
    return core::make_apply(explicit_use(own), arguments, call->type, call->span);
  }

  // A recursive call that passes the functions on unchanged is one of `own`.
  [[nodiscard]] TermPtr folded(const TermPtr& term, const Definition& own) const {
    const core::Application call = core::as_application(term);
    bool passes_on = call.global().definition == &callee_ && !call.global().lacks_parameters;
    for (std::size_t i = 0; passes_on && i < fixed_.size(); ++i) {
      passes_on = !fixed_[i] ||
                  (i < call.arguments.size() && core::same_term(call.arguments[i], fixed_[i]));
    }
    return core::map_parts(passes_on ? call_of(own, uses(captured_), term) : term,
                           [&](const TermPtr& part) { return folded(part, own); });
  }

  // The function for an arg with an assumed demand, with that demand stated. What it captures is
  // the same in both environments.
  std::shared_ptr<Auxiliary> witness(const core::StatedDemand& assumed, std::string name) {
    auto made = std::make_shared<Auxiliary>();
    Definition& own = made->definitions.emplace_back(blank(std::move(name)));
    const TermPtr& function = fixed_[assumed.arg];
    own.level = callee_.level;
    is_stuck_ = is_stuck_ || !function ||
                std::ranges::any_of(assumed.expression->free,
                                    [&](core::Id id) { return id != own.level.id; });
    if (is_stuck_) return made;
    core::Substitution renaming;
    for (const Binding& each : captured_) {
      own.args.push_back(
          {core::new_variable(each.name()), each.span, core::unknown_type(), each.term});
      renaming[each.variable.id] = core::make_variable(own.args.back().variable, each.type);
    }
    own.body = core::substitute(function, renaming);
    for (core::TypePtr type = function->type; type->former == core::Former::Arrow;
         type = core::TypePtr(type->args[1])) {
      const combinators::Shape shape = combinators::shape_of(type->args[0]);
      is_stuck_ = is_stuck_ || (!shape.is_data() && !shape.is(combinators::Shape::Kind::Leaf));
      if (!shape.is_data()) own.demands.push_back({own.args.size(), assumed.expression});
      const TermPtr argument = own.args.emplace_back(binding("given", type->args[0])).use();
      own.body = core::make_apply(own.body, {argument}, type->args[1], call_->span);
    }
    is_stuck_ = is_stuck_ || own.body->type->former != core::Former::Codata;
    own.result = binding("result", own.body->type);
    own.defined_as = own.body;
    return made;
  }

  TermPtr call_;
  core::Application parts_;
  const Definition& callee_;
  const Definition& caller_;
  const Members& members_;
  Terms fixed_;  // For each arg: the function that it is fixed to, over `captured_`, or null.
  std::vector<Binding> captured_;
  Terms given_;  // What the call has for each of those.
  std::size_t variables_ = 0;
  bool is_stuck_ = false;
};

}  // namespace

bool takes_codata(const core::TypePtr& type) {
  return type->former == core::Former::Arrow &&
         (!combinators::shape_of(type->args[0]).is_data() || takes_codata(type->args[1]));
}

std::optional<Specialised> specialise(const TermPtr& call, const Definition& caller,
                                      const Members& members, const NewName& name) {
  const Definition& callee = *core::as_application(call).global().definition;
  // These speak of the callee's own args.
  if (!callee.hypotheses.empty() || callee.domain || callee.proof) return std::nullopt;
  return Specialiser(call, caller, members).run(name);
}

}  // namespace cocogen::refinement
