#include "productivity/derivation.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "productivity/sampling.hpp"
#include "productivity/simplify.hpp"

namespace cocogen::productivity {
namespace {

using namespace combinators;  // NOLINT(google-build-using-namespace)
using Rule = Step::Rule;

// A longer formula is rewritten, so that no side condition grows with the depth of the body.
constexpr std::size_t kLongFormula = 10;
// Rocq counts in unary, so a formula with a greater period or rise is no quicker than its parts.
constexpr Number kSmallNumber = 64;

// What a step is asked.
struct Goal {
  Path path;
  Depth depth;
  Context context;

  [[nodiscard]] Goal at(Path other, Depth deep) const {
    return {std::move(other), std::move(deep), context};
  }
};

Step wrapping(Rule rule, const Node& node, const Goal& goal, Depth depth, Step inner) {
  Step step{rule, &node, goal.path, std::move(depth)};
  step.children.push_back(std::move(inner));
  return step;
}

// A few successors of a short formula. They cost Rocq less than the side condition of a rewrite.
bool is_short_run(const Depth& depth) {
  const Depth* base = &depth;
  while (base->kind() == Depth::Kind::Succ) base = &base->operands().front();
  return base->size() <= kLongFormula && std::cmp_less_equal(depth.size(), kSmallNumber);
}

bool exceeds(const Access& access, const Depth& depth) {
  const std::optional<Sampled> excess =
      sample(Depth::of(Depth::Kind::Sub, {access.depth, depth}), access.context.positive);
  return !excess || !excess->most.from(access.context.first).is_zero();
}

class Deriver {
 public:
  Deriver(const DepthReader& reader, const Setting& setting) : reader_(reader), setting_(setting) {}

  Derivation run(const Form& form, const Path& component) {
    for (const LocalPtr& arg : form.args) {
      out_.args.push_back(arg ? std::optional(bind(*arg)) : std::nullopt);
    }
    const bool has_depth = at(form.body->shape, component).has_codata();
    out_.root = visit(*form.body, {component, has_depth ? Depth::level() : 0, {}});
    return std::move(out_);
  }

 private:
  std::size_t new_input(const Shape& shape, const Source& source) {
    out_.inputs.push_back({shape, source});
    return out_.inputs.size() - 1;
  }

  Location root_location(const Shape& shape, const Source& source) {
    if (!shape.is(Shape::Kind::Pair)) return {shape, new_input(shape, source)};
    Location pair{shape};
    for (const Shape& inner : shape.parts) pair.parts.push_back(root_location(inner, source));
    return pair;
  }

  Location bind(const Local& local) {
    return locations_[local.number] = root_location(local.shape, local.source);
  }

  // Binds a function's parameter, all of which is related to the input's one depth.
  void bind_within(const Local& local, std::size_t input) {
    locations_[local.number] = field_location({Shape{}, input}, 0, local.shape);
  }

  // A input for such parameters. It has the shape of a list, as it is read from depth 0 on.
  std::size_t parameter_input(const Source& source) {
    return new_input({Shape::Kind::List, nullptr, {{Shape::Kind::Leaf}}}, source);
  }

  void require(const Location& location, Depth depth, const Context& context, const Span& span) {
    for (Number layer = 0; layer < location.layers; ++layer) depth = succ(depth);
    out_.inputs[location.input].accesses.push_back({std::move(depth), context, span});
  }

  // Supposes that `depth` is positive. False if it never is.
  static bool suppose(const Depth& depth, Context& context) {
    const std::optional<Periodic>& table = depth.closed();
    if (!table) {
      context.positive.push_back(depth);
      return true;
    }
    const std::optional<Number> first = table->from(context.first).first_positive();
    if (first) context.first = *first;
    return first.has_value();
  }

  [[nodiscard]] Depth shortened(const Goal& goal) const {
    const Depth& depth = goal.depth;
    if (depth.size() <= kLongFormula) return depth;
    if (!depth.closed()) return depth.over_args() ? simplified_if_long(depth) : depth;
    if (setting_.written == Written::AsFormula && is_short_run(depth)) return depth;
    const Periodic map = depth.closed()->monotone();
    if (setting_.written == Written::AsTable) return Depth::table(map, Depth::level());
    const bool is_small = map.period() <= kSmallNumber && map.rise() <= kSmallNumber;
    return is_small ? Depth::formula(map, goal.context.first) : depth;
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
    if (const Depth shorter = shortened(goal); shorter.size() < goal.depth.size()) {
      return wrapping(Rule::Rewrite, node, goal, goal.depth,
                      visit(node, goal.at(goal.path, shorter)));
    }
    if (!shape.is(Shape::Kind::Leaf)) return by_node(node, goal);

    const Context before = goal.context;
    if (std::ranges::count(before.positive, goal.depth) > 0) return by_node(node, goal);
    if (!suppose(goal.depth, goal.context)) return {Rule::Never, &node, goal.path, goal.depth};
    const bool is_new = goal.context.first > before.first || !goal.depth.closed();
    Step step = by_node(node, goal);
    return is_new ? wrapping(Rule::Layers, node, goal, goal.depth, std::move(step)) : step;
  }

  // What is asked of one component of a value. `AskedAt` gives that for each in turn.
  struct Asked {
    Depth depth;
    std::optional<Depth> reading;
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
    if (!asked->reading) return visit(node, goal);
    const bool looked = suppose(*asked->reading, goal.context);
    return wrapping(Rule::When, node, goal, *asked->reading,
                    looked ? visit(node, goal) : Step{Rule::Never, &node, path, *asked->reading});
  }

  Step provide(const Node& node, const Demands& needs, const Context& context,
               const std::function<Depth(const Depth&)>& instance) {
    auto need = needs.begin();
    return provide(node, {}, context, [&]() -> std::optional<Asked> {
      const std::optional<Demand>& own = *need++;
      if (!own) return std::nullopt;
      return Asked{instance(own->depth),
                   own->from > 0 ? std::optional(instance(own->reading())) : std::nullopt};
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

  static void apply(const RuledOut& /*node*/, Step& /*step*/, const Goal& /*goal*/) {}

  void apply(const Replaced& replaced, Step& step, const Goal& goal) {
    child(step, replaced.by, goal);
  }

  void apply(const Use& use, Step& step, const Goal& goal) {
    step.locations = {locations_.at(use.local->number)};
    const Location* location = &step.locations.front();
    for (const Side side : goal.path) location = &location->parts[side == Side::First ? 0 : 1];
    require(*location, location->shape.has_codata() ? goal.depth : 0, goal.context,
            step.node->span);
  }

  void apply(const Read& read, Step& step, const Goal& goal) {
    child(step, read.value, goal.at({}, 0));
    child(step, read.body, goal);
  }

  void apply(const Share& share, Step& step, const Goal& goal) {
    step.locations = {bind(*share.local)};
    Step body = visit(*share.body, goal);
    Demands needs;
    for (const std::size_t input : inputs_of(step.locations.front())) {
      needs.push_back(least_demand(out_.inputs[input], goal.context));
      out_.inputs[input].provided = needs.back();
    }
    step.children.push_back(
        provide(*share.value, needs, goal.context, [](const Depth& same) { return same; }));
    step.children.push_back(std::move(body));
  }

  void apply(const Call& call, Step& step, const Goal& goal) {
    if (call.definition != nullptr) return call_definition(call, step, goal);
    Depth depth = pred(goal.depth);
    if (call.to == Call::To::Destructor) depth = call.result.is_data() ? 1 : succ(goal.depth);
    if (call.to == Call::To::Assumed) {
      depth = supposing(reader_.stated(call.assumed->expression), setting_.sizes).at(goal.depth);
    }
    for (const Call::Argument& argument : call.arguments) {
      if (argument.node) child(step, argument.node, goal.at({}, depth));
    }
  }

  void call_definition(const Call& call, Step& step, const Goal& goal) {
    const std::vector<Path> paths = components(call.result);
    const auto component =
        static_cast<std::size_t>(std::ranges::find(paths, goal.path) - paths.begin());
    const Depth depth = at(call.result, goal.path).has_codata() ? goal.depth : 0;
    if (call.to == Call::To::Member) {
      step.member_call = out_.calls.size();
      out_.calls.push_back({&call, component, {depth, goal.context, step.node->span}});
    }
    const auto instance = [&](const Depth& demand, const Depth& level) {
      return supposing(reader_.at_call(demand, level, call), setting_.sizes);
    };
    const std::vector<Demands>& needs = setting_.summary_of(call)[component];
    for (std::size_t arg = 0; arg < call.arguments.size(); ++arg) {
      if (!call.arguments[arg].node) continue;
      step.children.push_back(
          provide(*call.arguments[arg].node, needs[arg], goal.context,
                  [&](const Depth& demand) { return instance(demand, depth); }));
    }
    for (std::size_t i = 0; i < call.witnesses.size(); ++i) {
      const Depth assumed = setting_.assumed(*call.definition, call.definition->assumed[i]);
      step.witnesses.push_back(follow(call.witnesses[i], instance(assumed, Depth::level())));
    }
  }

  // The witness has a level of its own, and so none of the context.
  Step follow(const Witness& witness, const Depth& assumed) {
    if (!witness.body) return {Rule::Unread};
    const std::size_t input = parameter_input({});
    out_.inputs[input].provided = Demand{assumed};
    for (const LocalPtr& parameter : witness.parameters) {
      if (parameter) bind_within(*parameter, input);
    }
    Step body = visit(*witness.body, {{}, Depth::level(), {}});
    for (const Access& access : out_.inputs[input].accesses) {
      if (assumed.closed() && access.depth.closed() && exceeds(access, assumed)) {
        out_.beyond_assumed.push_back(access);
      }
    }
    return body;
  }

  // Visits the functions among the arguments, and gives the inputs of their parameters.
  std::pair<std::size_t, std::size_t> visit_functions(const Builtin& builtin, Step& step,
                                                      const Goal& goal) {
    const auto source = [&](bool in_result) {
      const auto found = std::ranges::find_if(builtin.variables, [&](const auto& variable) {
        return variable.in_result == in_result && variable.shape.has_codata();
      });
      return found == builtin.variables.end() ? Source{} : found->source;
    };
    const std::size_t of_result = parameter_input(source(true));
    const std::size_t of_others = parameter_input(source(false));
    out_.inputs[of_result].provided = Demand{step.result_depth};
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

  void give_up(const std::optional<Unbounded>& unbounded) {
    if (!out_.unbounded) out_.unbounded = unbounded;
  }

  std::optional<Demand> least_demand(const Input& input, const Context& context) {
    const Provision found = provision(input, context.first, setting_.written);
    give_up(found.unbounded);
    return found.demand;
  }

  Depth depth_for(const Input& input, const Context& context) {
    const std::optional<Demand> need = least_demand(input, context);
    if (!need) return 0;
    // A formula means nothing before the first level that reads, and there it may ask for more
    // than the tables from which a recursive group's demand was found.
    const std::optional<Periodic>& table = need->depth.closed();
    const bool must_be_exact = setting_.is_recursive && setting_.written == Written::AsFormula;
    return must_be_exact && need->from > 0 && table
               ? Depth::formula(table->from(need->from), context.first)
               : need->depth;
  }

  void apply(const Builtin& builtin, Step& step, const Goal& goal) {
    step.children.resize(builtin.premises.size());
    step.result_depth = goal.depth;
    auto [of_result, of_others] = visit_functions(builtin, step, goal);
    // A test may read the elements more deeply than the result is read. A fold may not.
    const auto reads_deeper = [&](std::size_t input) {
      return std::ranges::any_of(out_.inputs[input].accesses, [&](const Access& access) {
        return exceeds(access, step.result_depth);
      });
    };
    if (reads_deeper(of_result)) {
      out_.inputs[of_result].accesses.push_back({goal.depth, goal.context, step.node->span});
      step.result_depth = depth_for(out_.inputs[of_result], goal.context);
      std::tie(of_result, of_others) = visit_functions(builtin, step, goal);
      if (reads_deeper(of_result)) give_up({{out_.inputs[of_result].source, step.node->span}});
    }
    step.other_depth = depth_for(out_.inputs[of_others], goal.context);
    out_.inputs[of_others].provided = Demand{step.other_depth};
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

  void inspect(const Position& position, const Location& location, const Step& step,
               const Context& context) {
    locations_[position.local->number] = location;
    if (!position.inspected) return;
    if (location.parts.empty())
      require(location, first_level(location.shape), context, step.node->span);
    for (const std::vector<Position>& fields : position.fields) {
      for (std::size_t i = 0; i < fields.size(); ++i) {
        if (!fields[i].local) continue;
        inspect(fields[i], field_location(location, i, fields[i].local->shape), step, context);
      }
    }
  }

  void apply(const Cases& cases, Step& step, const Goal& goal) {
    for (const Cases::Subject& subject : cases.subjects) {
      step.locations.push_back(locations_.at(subject.variable->number));
      inspect(subject.position, step.locations.back(), step, goal.context);
    }
    Goal inner = goal;
    for (const core::TermPtr& subject : cases.term->parts) {
      inner.context.tested.insert(subject->free.begin(), subject->free.end());
    }
    const std::vector<bool> possible = reader_.possible_rows(*cases.term, setting_.sizes);
    for (std::size_t row = 0; row < cases.rows.size(); ++row) {
      if (possible[row]) child(step, cases.rows[row], inner);
    }
  }

  const DepthReader& reader_;
  const Setting& setting_;
  Derivation out_;
  std::unordered_map<std::size_t, Location> locations_;  // By the number of the local.
};

}  // namespace

Derivation derive(const Form& form, const Path& component, const DepthReader& reader,
                  const Setting& setting) {
  return Deriver(reader, setting).run(form, component);
}

}  // namespace cocogen::productivity
