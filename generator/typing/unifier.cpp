#include "typing/unifier.hpp"

#include <algorithm>

#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

constexpr std::size_t kMaxTypeNodes = 4 * syntax::kMaxNodes;
constexpr std::size_t kMaxSteps = 20 * kMaxTypeNodes;

bool is_named(Former former) {
  return former == Former::Host || former == Former::Codata || former == Former::Functor;
}

}  // namespace

void Unifier::step(std::size_t depth) {
  if (++steps_ > kMaxSteps || nodes_.size() > kMaxTypeNodes || depth > 2 * syntax::kMaxDepth)
    throw TypesTooLarge{};
}

TypeId Unifier::literal() {
  const TypeId type = unknown();
  nodes_[type].literal = true;
  return type;
}

TypeId Unifier::make(Former former, std::vector<TypeId> args, std::string name) {
  step(0);
  nodes_.push_back({former, std::move(name), std::move(args)});
  return nodes_.size() - 1;
}

TypeId Unifier::lookup(Substitution& substitution, const std::string& parameter) {
  const auto [entry, added] = substitution.try_emplace(parameter);
  if (added) entry->second = unknown();
  return entry->second;
}

TypeId Unifier::instantiate(const TypePtr& type, Substitution* substitution) {
  if (type->former == Former::Parameter && substitution != nullptr) {
    return type->args.empty() ? lookup(*substitution, type->name) : unknown();
  }
  std::vector<TypeId> args;
  args.reserve(type->args.size());
  for (const TypePtr& arg : type->args) args.push_back(instantiate(arg, substitution));
  // Whether a spec's type acts as a functor depends on its instance, so `resolve` decides.
  const Codata* const codata = type->former == Former::Functor ? scope_.type(type->name) : nullptr;
  const bool is_codata = codata != nullptr && !codata->source->inductive;
  return make(is_codata ? Former::Codata : type->former, std::move(args), type->name);
}

TypeId Unifier::root(TypeId type) const {
  for (auto next = nodes_[type].solution; next; next = nodes_[type].solution) type = *next;
  return type;
}

// Visits each node once, since `let` can share a type exponentially often.
template <typename Test>
bool Unifier::reaches(TypeId type, const Test& test) {
  ++visit_;
  for (std::vector<TypeId> pending{type}; !pending.empty();) {
    step(0);
    const TypeId next = root(pending.back());
    pending.pop_back();
    Node& node = nodes_[next];
    if (std::exchange(node.visited, visit_) == visit_) continue;
    if (test(next)) return true;
    pending.insert(pending.end(), node.args.begin(), node.args.end());
  }
  return false;
}

bool Unifier::has_codata(TypeId type) {
  return reaches(type, [&](TypeId part) { return nodes_[part].former == Former::Codata; });
}

bool Unifier::is_certain(TypeId type) const {
  const Node& node = (*this)[type];
  switch (node.former) {
    case Former::Unknown:
      return node.literal;
    case Former::Host:
      return is_base_type(node.name) && !scope_.redefines(node.name);
    case Former::Parameter:
      return node.args.empty() && fixed_.contains(node.name);
    case Former::Functor:
      return scope_.type(node.name) != nullptr;
    default:
      return true;
  }
}

Fit Unifier::mismatch(TypeId left, TypeId right) {
  if (!is_certain(left) || !is_certain(right)) return Fit::Fits;
  return has_codata(left) || has_codata(right) ? Fit::Clashes : Fit::Differs;
}

Fit Unifier::solve(TypeId unknown, TypeId solution) {
  const Former former = nodes_[solution].former;
  const bool has_literals =
      former == Former::Unknown || former == Former::Host || former == Former::Parameter;
  if (nodes_[unknown].literal && !has_literals) return mismatch(unknown, solution);
  if (reaches(solution, [&](TypeId part) { return part == unknown; })) return Fit::Differs;
  nodes_[unknown].solution = solution;
  solved_.push_back(unknown);
  return Fit::Fits;
}

Fit Unifier::unify_roots(TypeId left, TypeId right, std::size_t depth) {
  step(depth);
  if (left == right) return Fit::Fits;
  // Solving the newer unknown keeps chains of solutions short.
  if (left < right) std::swap(left, right);
  const Node& one = nodes_[left];
  const Node& other = nodes_[right];
  if (one.former == Former::Unknown && !one.literal) return solve(left, right);
  if (other.former == Former::Unknown) return solve(right, left);
  if (one.former == Former::Unknown) return solve(left, right);
  const bool same_former =
      one.former == other.former || (is_named(one.former) && is_named(other.former));
  if (!same_former || one.name != other.name || one.args.size() != other.args.size()) {
    return mismatch(left, right);
  }
  if (one.args.empty() || !compared_.emplace(left, right).second) return Fit::Fits;
  Fit worst = Fit::Fits;
  for (std::size_t i = 0; i < one.args.size(); ++i) {
    worst = std::max(worst, unify_roots(root(one.args[i]), root(other.args[i]), depth + 1));
  }
  // A host former may ignore its arguments, or take values.
  return is_certain(left) ? worst : Fit::Fits;
}

Fit Unifier::unify(TypeId left, TypeId right) {
  compared_.clear();
  return unify_roots(root(left), root(right), 0);
}

bool Unifier::unify_all(const std::vector<std::pair<TypeId, TypeId>>& pairs) {
  const std::size_t before = solved_.size();
  const auto fits = [&](const auto& pair) { return unify(pair.first, pair.second) == Fit::Fits; };
  if (std::all_of(pairs.begin(), pairs.end(), fits)) return true;
  for (; solved_.size() > before; solved_.pop_back()) nodes_[solved_.back()].solution.reset();
  return false;
}

TypePtr Unifier::resolve(TypeId type, std::size_t depth) {
  step(depth);
  if (std::exchange(resolved_at_, solved_.size()) != solved_.size()) resolved_.clear();
  type = root(type);
  if (const auto found = resolved_.find(type); found != resolved_.end()) return found->second;
  const Node& node = nodes_[type];
  static const TypePtr kUnknown = std::make_shared<const Type>();
  if (node.former == Former::Unknown) return kUnknown;
  Type result{node.former, node.name};
  for (const TypeId arg : node.args) result.args.push_back(resolve(arg, depth + 1));
  if (node.former == Former::Codata && !node.args.empty() && scope_.is_functor(node.name) &&
      has_codata(node.args.back())) {
    result.former = Former::Functor;
  }
  if (result.former == Former::Functor) result.instance = scope_.instance_of(node.name);
  return resolved_[type] = std::make_shared<const Type>(std::move(result));
}

// `context` is how tightly the surrounding text binds, from 0 to 4 for an argument.
std::string Unifier::show(TypeId type, int context, std::size_t depth) const {
  constexpr std::size_t kShownDepth = 6;
  constexpr int kArgument = 4;
  const Node& node = (*this)[type];
  if (node.former == Former::Unknown) return "_";
  if (depth > kShownDepth) return "...";
  const auto part = [&](std::size_t index, int inner) {
    return show(node.args[index], inner, depth + 1);
  };
  std::string text = node.name;
  int own = kArgument - 1;
  if (node.former == Former::Arrow) {
    text = part(0, 1) + " -> " + part(1, 0);
    own = 0;
  } else if (node.former == Former::Sum || node.former == Former::Pair) {
    own = node.former == Former::Sum ? 1 : 2;
    text = part(0, own) + (own == 1 ? " + " : " * ") + part(1, own + 1);
  } else {
    if (node.former == Former::List) text = "list";
    if (node.former == Former::Option) text = "option";
    if (node.args.empty()) return text;
    for (std::size_t i = 0; i < node.args.size(); ++i) text += " " + part(i, kArgument);
  }
  return own < context ? "(" + text + ")" : text;
}

}  // namespace cocogen::typing
