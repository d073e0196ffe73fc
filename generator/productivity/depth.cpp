#include "productivity/depth.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace cocogen::productivity {
namespace {

using Kind = Depth::Kind;

constexpr std::size_t kHugeSize = std::size_t{1} << 30;

// `(factor * level + offset) / divisor`, if that is `map` from level `first` on.
std::optional<Depth> as_line(const Periodic& map, Number first) {
  const Number common = std::gcd(map.rise(), map.period());
  const Number factor = map.rise() / common;
  const Number divisor = map.period() / common;
  const Number late = std::max(map.start(), first) + map.period();
  Number offset = divisor * map(late) - factor * late;
  for (Number level = late; level < late + map.period(); ++level) {
    offset = std::max(offset, divisor * map(level) - factor * level);
  }
  Depth line = times(factor, Depth::level());
  line = offset < 0 ? minus(line, -offset) : plus(line, offset);
  if (divisor > 1) line = Depth::of(Kind::Div, {line, divisor});
  const std::optional<Periodic>& table = line.closed();
  return table && table->from(first) == map.from(first) ? std::optional(line) : std::nullopt;
}

}  // namespace

struct Depth::Node {
  Kind kind = Kind::Constant;
  Number value = 0;
  std::vector<Depth> operands = {};
  std::shared_ptr<const Atom> atom = {};
  Periodic map = {};
  std::size_t size = 1;
  bool has_atoms = false;
  bool over_args = true;
  mutable bool tabulated = false;
  mutable std::optional<Periodic> table = {};
};

const core::Variable& level_variable() {
  static const core::Variable kLevel = core::new_variable("level");
  return kLevel;
}

Depth::Depth(Node node) {
  for (const Depth& operand : node.operands) {
    node.size = std::min(node.size + operand.size(), kHugeSize);
    node.has_atoms = node.has_atoms || operand.has_atoms();
    node.over_args = node.over_args && operand.over_args();
  }
  node_ = std::make_shared<const Node>(std::move(node));
}

Depth::Depth(Number value) : Depth(Node{.value = value}) {}

Depth Depth::level() {
  static const Depth kLevel(Node{.kind = Kind::Level});
  return kLevel;
}

Depth Depth::atom(Atom atom, std::optional<Depth> level) {
  Node node{.kind = Kind::Atom, .has_atoms = true, .over_args = atom.over_args};
  node.atom = std::make_shared<const Atom>(std::move(atom));
  if (level) node.operands = {*level};
  return Depth(std::move(node));
}

Depth Depth::of(Kind kind, std::vector<Depth> operands) {
  const bool is_constant =
      std::ranges::all_of(operands, [](const Depth& operand) { return !!operand.constant(); });
  Depth depth(Node{.kind = kind, .operands = std::move(operands)});
  if (!is_constant) return depth;
  const std::optional<Periodic>& table = depth.closed();
  return table ? Depth((*table)(0)) : depth;
}

Depth Depth::table(Periodic map, const Depth& operand) {
  return Depth(Node{.kind = Kind::Table, .operands = {operand}, .map = std::move(map)});
}

Depth Depth::formula(const Periodic& map, Number first) {
  if (const std::optional<Depth> line = as_line(map, first)) return *line;
  // Otherwise a sum with a term for each run of equal steps, then one for each step of the period.
  const auto step = [&](Number level) { return map(level) - map(level - 1); };
  const Number regular = std::max(map.start(), first);
  Depth sum = map(first);
  for (Number begin = first, end = first; begin < regular; begin = end) {
    while (end < regular && step(end + 1) == step(begin + 1)) ++end;
    sum = plus(sum, times(step(end), of(Kind::Min, {end - begin, minus(level(), begin)})));
  }
  const Number period = map.period();
  for (Number at = regular + 1; at <= regular + period; ++at) {
    const Depth past = at < period ? plus(level(), period - at) : minus(level(), at - period);
    sum = plus(sum, times(step(at), period == 1 ? past : of(Kind::Div, {past, period})));
  }
  return sum;
}

Kind Depth::kind() const {
  return node_->kind;
}
const std::vector<Depth>& Depth::operands() const {
  return node_->operands;
}
const Atom& Depth::as_atom() const {
  return *node_->atom;
}
std::size_t Depth::size() const {
  return node_->size;
}
bool Depth::has_atoms() const {
  return node_->has_atoms;
}
bool Depth::over_args() const {
  return node_->over_args;
}

std::optional<Number> Depth::constant() const {
  return kind() == Kind::Constant ? std::optional(node_->value) : std::nullopt;
}

const std::optional<Periodic>& Depth::closed() const {
  if (!node_->tabulated && !has_atoms()) node_->table = tabulate();
  node_->tabulated = true;
  return node_->table;
}

std::optional<Periodic> Depth::tabulate() const {
  if (kind() == Kind::Level) return Periodic::identity();
  if (kind() == Kind::Constant) return Periodic::constant(node_->value);
  const std::optional<Periodic>& first = operands().front().closed();
  const std::optional<Periodic>& last = operands().back().closed();
  if (!first || !last) return std::nullopt;
  switch (kind()) {
    case Kind::Succ:
      return *first + Periodic::constant(1);
    case Kind::Pred:
      return *first - Periodic::constant(1);
    case Kind::Add:
      return *first + *last;
    case Kind::Sub:
      return *first - *last;
    case Kind::Min:
      return min(*first, *last);
    case Kind::Max:
      return max(*first, *last);
    case Kind::Table:
      return node_->map.after(*first);
    default:
      break;
  }
  if (kind() == Kind::Mul && first->is_constant()) return *last * (*first)(0);
  if (!last->is_constant()) return std::nullopt;
  const Number by = (*last)(0);
  if (kind() == Kind::Mul) return *first * by;
  return kind() == Kind::Div ? *first / by : *first - *first / by * by;
}

void Depth::collect_atoms(std::vector<Atom>& atoms) const {
  if (!has_atoms()) return;
  if (kind() == Kind::Atom && std::ranges::count(atoms, as_atom()) == 0) atoms.push_back(as_atom());
  for (const Depth& operand : operands()) operand.collect_atoms(atoms);
}

Depth Depth::at(const Depth& level, const AtomMap& atom_for) const {
  if (kind() == Kind::Level) return level;
  if (kind() == Kind::Constant || (level.kind() == Kind::Level && !has_atoms())) return *this;
  std::vector<Depth> replaced;
  for (const Depth& operand : operands()) replaced.push_back(operand.at(level, atom_for));
  if (kind() == Kind::Table) return table(node_->map, replaced.front());
  if (kind() != Kind::Atom) return of(kind(), std::move(replaced));
  const Depth own =
      atom(as_atom(), replaced.empty() ? std::nullopt : std::optional(replaced.front()));
  return atom_for ? atom_for(own) : own;
}

bool Depth::operator==(const Depth& other) const {
  return node_ == other.node_ ||
         (kind() == other.kind() && size() == other.size() && node_->value == other.node_->value &&
          (kind() != Kind::Atom || as_atom() == other.as_atom()) &&
          node_->map == other.node_->map && operands() == other.operands());
}

Depth succ(const Depth& depth) {
  return Depth::of(Kind::Succ, {depth});
}

Depth pred(const Depth& depth) {
  return Depth::of(Kind::Pred, {depth});
}

Depth plus(const Depth& left, const Depth& right) {
  if (left.constant() == 0) return right;
  return right.constant() == 0 ? left : Depth::of(Kind::Add, {left, right});
}

Depth minus(const Depth& left, const Depth& right) {
  return right.constant() == 0 ? left : Depth::of(Kind::Sub, {left, right});
}

Depth times(Number factor, const Depth& depth) {
  if (factor == 0) return 0;
  return factor == 1 ? depth : Depth::of(Kind::Mul, {factor, depth});
}

}  // namespace cocogen::productivity
