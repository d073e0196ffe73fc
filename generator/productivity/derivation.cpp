#include "productivity/derivation.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "combinators/decompose.hpp"
#include "productivity/sampling.hpp"

namespace cocogen::productivity {
namespace {

using namespace combinators;  // NOLINT(google-build-using-namespace)
using Rule = Step::Rule;

// A longer formula is rewritten, so that no side condition grows with the depth of the body.
constexpr std::size_t kLongFormula = 10;

// What a step is asked.
struct Goal {
  Path path;
  Amount depth;
  Context context;

  [[nodiscard]] Goal at(Path other, Amount deep) const {
    return {std::move(other), std::move(deep), context};
  }
};

Step wrapping(Rule rule, const Node& node, const Goal& goal, Amount depth, Step inner) {
  Step step{rule, &node, goal.path, std::move(depth)};
  step.children.push_back(std::move(inner));
  return step;
}

bool exceeds(const Demand& demand, const Amount& depth) {
  const std::optional<Sampled> excess =
      sample(Amount::of(Amount::Kind::Sub, {demand.depth, depth}), demand.context.open_guards);
  return !excess || !excess->most.from(demand.context.first).is_zero();
}

class Deriver {
 public:
  Deriver(const Quantities& quantities, const Setting& setting)
      : quantities_(quantities), setting_(setting) {}

  Derivation run(const Form& form, const Path& component) {
    for (const LocalPtr& arg : form.args) {
      out_.args.push_back(arg ? std::optional(bind(*arg)) : std::nullopt);
    }
    const bool has_depth = at(form.body->shape, component).has_codata();
    out_.root = visit(*form.body, {component, has_depth ? Amount::level() : 0, {}});
    return std::move(out_);
  }

 private:
  std::size_t new_slot(const Shape& shape, const Source& source) {
    out_.slots.push_back({shape, source});
    return out_.slots.size() - 1;
  }

  Layout root_layout(const Shape& shape, const Source& source) {
    if (!shape.is(Shape::Kind::Pair)) return {shape, new_slot(shape, source)};
    Layout pair{shape};
    for (const Shape& inner : shape.parts) pair.parts.push_back(root_layout(inner, source));
    return pair;
  }

  Layout bind(const Local& local) {
    return layouts_[&local] = root_layout(local.shape, local.source);
  }

  // Binds a function's parameter, all of which is related to the slot's one depth.
  void bind_within(const Local& local, std::size_t slot) {
    layouts_[&local] = field_layout({Shape{}, slot}, 0, local.shape);
  }

  // A slot for such parameters. It has the shape of a list, as it is read from depth 0 on.
  std::size_t parameter_slot(const Source& source) {
    return new_slot({Shape::Kind::List, nullptr, {{Shape::Kind::Leaf}}}, source);
  }

  void require(const Layout& layout, Amount depth, const Context& context, const Span& span) {
    for (Number layer = 0; layer < layout.layers; ++layer) depth = succ(depth);
    out_.slots[layout.slot].demands.push_back({std::move(depth), context, span});
  }

  // Supposes that `guard` is positive. False if it never is.
  static bool suppose(const Amount& guard, Context& context) {
    const std::optional<Periodic>& table = guard.closed();
    if (!table) {
      context.open_guards.push_back(guard);
      return true;
    }
    const std::optional<Number> first = table->from(context.first).first_positive();
    if (first) context.first = *first;
    return first.has_value();
  }

  Step visit(const Node& node, Goal goal) {
    const Shape& shape = at(node.shape, goal.path);
    if (!shape.has_codata()) goal.depth = 0;
    if (std::holds_alternative<Fixed>(node.is)) return {Rule::Node, &node, goal.path, goal.depth};
    if (shape.is(Shape::Kind::Pair)) {
      Step both{Rule::Both, &node, goal.path, goal.depth};
      for (const Side side : {Side::First, Side::Second}) {
        both.children.push_back(visit(node, goal.at(extended(goal.path, side), goal.depth)));
      }
      return both;
    }
    if (const std::optional<Periodic>& table = goal.depth.closed();
        table && goal.depth.size() > kLongFormula) {
      const Periodic map = table->monotone();
      const Amount shorter = setting_.written == Written::AsTable
                                 ? Amount::table(map, Amount::level())
                                 : Amount::formula(map, goal.context.first);
      if (shorter.size() < goal.depth.size()) {
        return wrapping(Rule::Rewrite, node, goal, goal.depth,
                        visit(node, goal.at(goal.path, shorter)));
      }
    }
    if (!shape.is(Shape::Kind::Leaf)) return by_node(node, goal);

    const Context before = goal.context;
    if (std::ranges::count(before.open_guards, goal.depth) > 0) return by_node(node, goal);
    if (!suppose(goal.depth, goal.context)) return {Rule::Never, &node, goal.path, goal.depth};
    const bool is_new = goal.context.first > before.first || !goal.depth.closed();
    Step step = by_node(node, goal);
    return is_new ? wrapping(Rule::Layers, node, goal, goal.depth, std::move(step)) : step;
  }

  // What is asked of one component of a value. `AskedAt` gives that for each in turn.
  struct Asked {
    Amount depth;
    std::optional<Amount> guard;
  };
  using AskedAt = std::function<std::optional<Asked>()>;

  Step provide(const Node& node, const Path& path, const Context& context, const AskedAt& next) {
    if (at(node.shape, path).is(Shape::Kind::Pair)) {
      Step both{Rule::Both, &node, path};
      for (const Side side : {Side::First, Side::Second}) {
        both.children.push_back(provide(node, extended(path, side), context, next));
      }
      return both;
    }
    const std::optional<Asked> asked = next();
    if (!asked) return {Rule::Unread, &node, path};
    Goal goal{path, asked->depth, context};
    if (!asked->guard) return visit(node, goal);
    const bool looked = suppose(*asked->guard, goal.context);
    return wrapping(Rule::When, node, goal, *asked->guard,
                    looked ? visit(node, goal) : Step{Rule::Never, &node, path, *asked->guard});
  }

  Step provide(const Node& node, const Needs& needs, const Context& context,
               const std::function<Amount(const Amount&)>& instance) {
    auto need = needs.begin();
    return provide(node, {}, context, [&]() -> std::optional<Asked> {
      const std::optional<Need>& own = *need++;
      if (!own) return std::nullopt;
      return Asked{instance(own->depth),
                   own->from > 0 ? std::optional(instance(own->guard())) : std::nullopt};
    });
  }

  Step by_node(const Node& node, const Goal& goal) {
    Step step{Rule::Node, &node, goal.path, goal.depth};
    std::visit([&](const auto& kind) { apply(kind, step, goal); }, node.is);
    return step;
  }

  void child(Step& step, const NodePtr& node, const Goal& goal) {
    step.children.push_back(visit(*node, goal));
  }

  static void apply(const Fixed& /*node*/, Step& /*step*/, const Goal& /*goal*/) {}

  void apply(const Use& use, Step& step, const Goal& goal) {
    step.layouts = {layouts_.at(use.local.get())};
    const Layout* layout = &step.layouts.front();
    for (const Side side : goal.path) layout = &layout->parts[side == Side::First ? 0 : 1];
    require(*layout, layout->shape.has_codata() ? goal.depth : 0, goal.context, step.node->span);
  }

  void apply(const Read& read, Step& step, const Goal& goal) {
    child(step, read.value, goal.at({}, 0));
    child(step, read.body, goal);
  }

  void apply(const Share& share, Step& step, const Goal& goal) {
    step.layouts = {bind(*share.local)};
    Step body = visit(*share.body, goal);
    Needs needs;
    for (const std::size_t slot : slots_of(step.layouts.front())) {
      needs.push_back(provision(out_.slots[slot], goal.context.first, setting_.written));
      out_.slots[slot].provided = needs.back();
    }
    step.children.push_back(
        provide(*share.value, needs, goal.context, [](const Amount& same) { return same; }));
    step.children.push_back(std::move(body));
  }

  void apply(const Call& call, Step& step, const Goal& goal) {
    if (call.definition != nullptr) return call_definition(call, step, goal);
    Amount depth = pred(goal.depth);
    if (call.to == Call::To::Destructor) depth = call.result.is_data() ? 1 : succ(goal.depth);
    if (call.to == Call::To::Assumed) {
      depth =
          supposing(quantities_.stated(call.assumed->expression), setting_.sizes).at(goal.depth);
    }
    for (const Call::Argument& argument : call.arguments) {
      if (argument.node) child(step, argument.node, goal.at({}, depth));
    }
  }

  void call_definition(const Call& call, Step& step, const Goal& goal) {
    const std::vector<Path> paths = components(call.result);
    const auto component =
        static_cast<std::size_t>(std::ranges::find(paths, goal.path) - paths.begin());
    const Amount depth = at(call.result, goal.path).has_codata() ? goal.depth : 0;
    if (call.to == Call::To::Member) {
      step.member_call = out_.calls.size();
      out_.calls.push_back({&call, component, {depth, goal.context, step.node->span}});
    }
    const auto instance = [&](const Amount& demand, const Amount& level) {
      return supposing(quantities_.at_call(demand, level, call), setting_.sizes);
    };
    const std::vector<Needs>& needs = setting_.summary_of(call)[component];
    for (std::size_t arg = 0; arg < call.arguments.size(); ++arg) {
      if (!call.arguments[arg].node) continue;
      step.children.push_back(
          provide(*call.arguments[arg].node, needs[arg], goal.context,
                  [&](const Amount& demand) { return instance(demand, depth); }));
    }
    for (std::size_t i = 0; i < call.witnesses.size(); ++i) {
      const Amount assumed = setting_.assumed(*call.definition, call.definition->assumed[i]);
      step.witnesses.push_back(follow(call.witnesses[i], instance(assumed, Amount::level())));
    }
  }

  // The witness has a level of its own, and so none of the context.
  Step follow(const Witness& witness, const Amount& assumed) {
    if (!witness.body) return {Rule::Unread};
    const std::size_t slot = parameter_slot({});
    out_.slots[slot].provided = Need{assumed};
    for (const LocalPtr& parameter : witness.parameters) {
      if (parameter) bind_within(*parameter, slot);
    }
    Step body = visit(*witness.body, {{}, Amount::level(), {}});
    for (const Demand& demand : out_.slots[slot].demands) {
      if (assumed.closed() && demand.depth.closed() && exceeds(demand, assumed)) {
        out_.beyond_assumed.push_back(demand);
      }
    }
    return body;
  }

  // Visits the functions among the arguments, and gives the slots of their parameters.
  std::pair<std::size_t, std::size_t> visit_functions(const Builtin& builtin, Step& step,
                                                      const Goal& goal) {
    const auto source = [&](bool in_result) {
      const auto found = std::ranges::find_if(builtin.variables, [&](const auto& variable) {
        return variable.in_result == in_result && variable.shape.has_codata();
      });
      return found == builtin.variables.end() ? Source{} : found->source;
    };
    const std::size_t of_result = parameter_slot(source(true));
    const std::size_t of_others = parameter_slot(source(false));
    out_.slots[of_result].provided = Need{step.result_depth};
    for (std::size_t i = 0; i < builtin.premises.size(); ++i) {
      const Builtin::Premise& premise = builtin.premises[i];
      if (premise.parameters.empty()) continue;
      for (const Builtin::Parameter& parameter : premise.parameters) {
        if (parameter.local)
          bind_within(*parameter.local, parameter.in_result ? of_result : of_others);
      }
      step.children[i] = visit(*premise.node, goal.at({}, step.result_depth));
    }
    return {of_result, of_others};
  }

  Amount depth_for(const Slot& slot, const Context& context) const {
    const std::optional<Need> need = provision(slot, context.first, setting_.written);
    return need ? need->depth : 0;
  }

  void apply(const Builtin& builtin, Step& step, const Goal& goal) {
    step.children.resize(builtin.premises.size());
    step.result_depth = goal.depth;
    auto [of_result, of_others] = visit_functions(builtin, step, goal);
    // A test may read the elements more deeply than the result is read. A fold may not.
    const auto reads_deeper = [&](std::size_t slot) {
      return std::ranges::any_of(out_.slots[slot].demands, [&](const Demand& demand) {
        return exceeds(demand, step.result_depth);
      });
    };
    if (reads_deeper(of_result)) {
      out_.slots[of_result].demands.push_back({goal.depth, goal.context, step.node->span});
      step.result_depth = depth_for(out_.slots[of_result], goal.context);
      std::tie(of_result, of_others) = visit_functions(builtin, step, goal);
      if (reads_deeper(of_result)) throw Unbounded{out_.slots[of_result].source, step.node->span};
    }
    step.other_depth = depth_for(out_.slots[of_others], goal.context);
    out_.slots[of_others].provided = Need{step.other_depth};
    for (std::size_t i = 0; i < builtin.premises.size(); ++i) {
      const Builtin::Premise& premise = builtin.premises[i];
      if (!premise.parameters.empty()) continue;
      step.children[i] = visit(
          *premise.node, goal.at({}, premise.in_result ? step.result_depth : step.other_depth));
    }
  }

  void apply(const Elements& list, Step& step, const Goal& goal) {
    for (const NodePtr& item : list.items) child(step, item, goal);
  }

  void apply(const Tuple& pair, Step& step, const Goal& goal) {
    child(step, goal.path.front() == Side::First ? pair.first : pair.second,
          goal.at({goal.path.begin() + 1, goal.path.end()}, goal.depth));
  }

  void apply(const Project& projection, Step& step, const Goal& goal) {
    Path path = goal.path;
    path.insert(path.begin(), projection.side);
    child(step, projection.pair, goal.at(std::move(path), goal.depth));
  }

  void apply(const Lambda& function, Step& step, const Goal& goal) {
    child(step, function.body, goal);
  }

  void apply(const Apply& application, Step& step, const Goal& goal) {
    child(step, application.function, goal.at({}, goal.depth));
  }

  void inspect(const Position& position, const Layout& layout, const Step& step,
               const Context& context) {
    layouts_[position.local.get()] = layout;
    if (!position.inspected) return;
    if (layout.parts.empty()) require(layout, first_level(layout.shape), context, step.node->span);
    for (const std::vector<Position>& fields : position.fields) {
      for (std::size_t i = 0; i < fields.size(); ++i) {
        if (!fields[i].local) continue;
        inspect(fields[i], field_layout(layout, i, fields[i].local->shape), step, context);
      }
    }
  }

  void apply(const Cases& cases, Step& step, const Goal& goal) {
    for (const Cases::Subject& subject : cases.subjects) {
      step.layouts.push_back(layouts_.at(subject.variable.get()));
      inspect(subject.position, step.layouts.back(), step, goal.context);
    }
    Goal inner = goal;
    quantities_.add_tested(*cases.term, inner.context.tested);
    const std::vector<bool> possible = quantities_.possible_rows(*cases.term, setting_.sizes);
    for (std::size_t row = 0; row < cases.rows.size(); ++row) {
      if (possible[row]) child(step, cases.rows[row], inner);
    }
  }

  const Quantities& quantities_;
  const Setting& setting_;
  Derivation out_;
  std::unordered_map<const Local*, Layout> layouts_;
};

}  // namespace

Derivation derive(const Form& form, const Path& component, const Quantities& quantities,
                  const Setting& setting) {
  return Deriver(quantities, setting).run(form, component);
}

}  // namespace cocogen::productivity
