#include "productivity/amount.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace cocogen::productivity {
namespace {

using Kind = Amount::Kind;

// No spec can hold these characters.
constexpr char kOpen = '\x01';
constexpr char kClose = '\x02';
constexpr std::size_t kHugeSize = std::size_t{1} << 30;

// `(factor * level + offset) / divisor`, if that is `map` from level `first` on.
std::optional<Amount> as_line(const Periodic& map, Number first) {
  const Number common = std::gcd(map.rise(), map.period());
  const Number factor = map.rise() / common;
  const Number divisor = map.period() / common;
  const Number late = std::max(map.start(), first) + map.period();
  Number offset = divisor * map(late) - factor * late;
  for (Number level = late; level < late + map.period(); ++level) {
    offset = std::max(offset, divisor * map(level) - factor * level);
  }
  Amount line = times(factor, Amount::level());
  line = offset < 0 ? minus(line, -offset) : plus(line, offset);
  if (divisor > 1) line = Amount::of(Kind::Div, {line, divisor});
  const std::optional<Periodic>& table = line.closed();
  return table && table->from(first) == map.from(first) ? std::optional(line) : std::nullopt;
}

}  // namespace

struct Amount::Node {
  Kind kind = Kind::Constant;
  Number value = 0;
  std::vector<Amount> operands = {};
  Atom atom = {};
  Periodic map = {};
  std::size_t size = 1;
  bool has_atoms = false;
  bool over_args = true;
  mutable bool tabulated = false;
  mutable std::optional<Periodic> table = {};
};

std::string placeholder(std::size_t arg) {
  return kOpen + std::to_string(arg) + kClose;
}

std::string level_placeholder() {
  return {kOpen, kClose};
}

std::string filled(const std::string& text,
                   const std::function<std::string(std::optional<std::size_t>)>& text_for) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t open = text.find(kOpen); open != std::string::npos;
       open = text.find(kOpen, done)) {
    const std::size_t close = text.find(kClose, open);
    const std::string arg = text.substr(open + 1, close - open - 1);
    result += text.substr(done, open - done);
    result += text_for(arg.empty() ? std::nullopt : std::optional(std::stoul(arg)));
    done = close + 1;
  }
  return result + text.substr(done);
}

Amount::Amount(Node node) {
  for (const Amount& operand : node.operands) {
    node.size = std::min(node.size + operand.size(), kHugeSize);
    node.has_atoms = node.has_atoms || operand.has_atoms();
    node.over_args = node.over_args && operand.over_args();
  }
  node_ = std::make_shared<const Node>(std::move(node));
}

Amount::Amount(Number value) : Amount(Node{.value = value}) {}

Amount Amount::level() {
  static const Amount kLevel(Node{.kind = Kind::Level});
  return kLevel;
}

Amount Amount::atom(Atom atom, std::optional<Amount> level) {
  Node node{.kind = Kind::Atom, .has_atoms = true, .over_args = atom.over_args};
  node.atom = std::move(atom);
  if (level) node.operands = {*level};
  return Amount(std::move(node));
}

Amount Amount::of(Kind kind, std::vector<Amount> operands) {
  const bool is_constant =
      std::ranges::all_of(operands, [](const Amount& operand) { return !!operand.constant(); });
  Amount amount(Node{.kind = kind, .operands = std::move(operands)});
  if (!is_constant) return amount;
  const std::optional<Periodic>& table = amount.closed();
  return table ? Amount((*table)(0)) : amount;
}

Amount Amount::table(Periodic map, const Amount& operand) {
  return Amount(Node{.kind = Kind::Table, .operands = {operand}, .map = std::move(map)});
}

Amount Amount::formula(const Periodic& map, Number first) {
  if (const std::optional<Amount> line = as_line(map, first)) return *line;
  // Otherwise a sum with a term for each run of equal steps, then one for each step of the period.
  const auto step = [&](Number level) { return map(level) - map(level - 1); };
  const Number regular = std::max(map.start(), first);
  Amount sum = map(first);
  for (Number begin = first, end = first; begin < regular; begin = end) {
    while (end < regular && step(end + 1) == step(begin + 1)) ++end;
    sum = plus(sum, times(step(end), of(Kind::Min, {end - begin, minus(level(), begin)})));
  }
  const Number period = map.period();
  for (Number at = regular + 1; at <= regular + period; ++at) {
    const Amount past = at < period ? plus(level(), period - at) : minus(level(), at - period);
    sum = plus(sum, times(step(at), period == 1 ? past : of(Kind::Div, {past, period})));
  }
  return sum;
}

Kind Amount::kind() const {
  return node_->kind;
}
const std::vector<Amount>& Amount::operands() const {
  return node_->operands;
}
const Atom& Amount::as_atom() const {
  return node_->atom;
}
std::size_t Amount::size() const {
  return node_->size;
}
bool Amount::has_atoms() const {
  return node_->has_atoms;
}
bool Amount::over_args() const {
  return node_->over_args;
}

std::optional<Number> Amount::constant() const {
  return kind() == Kind::Constant ? std::optional(node_->value) : std::nullopt;
}

const std::optional<Periodic>& Amount::closed() const {
  if (!node_->tabulated && !has_atoms()) node_->table = tabulate();
  node_->tabulated = true;
  return node_->table;
}

std::optional<Periodic> Amount::tabulate() const {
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

void Amount::collect_atoms(std::map<std::string, Atom>& atoms) const {
  if (!has_atoms()) return;
  if (kind() == Kind::Atom) atoms.emplace(as_atom().text, as_atom());
  for (const Amount& operand : operands()) operand.collect_atoms(atoms);
}

Amount Amount::at(const Amount& level, const AtomMap& atom_for) const {
  if (kind() == Kind::Level) return level;
  if (kind() == Kind::Constant || (level.kind() == Kind::Level && !has_atoms())) return *this;
  std::vector<Amount> replaced;
  for (const Amount& operand : operands()) replaced.push_back(operand.at(level, atom_for));
  if (kind() == Kind::Table) return table(node_->map, replaced.front());
  if (kind() != Kind::Atom) return of(kind(), std::move(replaced));
  const Amount own =
      atom(as_atom(), replaced.empty() ? std::nullopt : std::optional(replaced.front()));
  return atom_for ? atom_for(own) : own;
}

bool Amount::operator==(const Amount& other) const {
  return node_ == other.node_ ||
         (kind() == other.kind() && size() == other.size() && node_->value == other.node_->value &&
          as_atom().text == other.as_atom().text && node_->map == other.node_->map &&
          operands() == other.operands());
}

Amount succ(const Amount& amount) {
  return Amount::of(Kind::Succ, {amount});
}

Amount pred(const Amount& amount) {
  return Amount::of(Kind::Pred, {amount});
}

Amount plus(const Amount& left, const Amount& right) {
  if (left.constant() == 0) return right;
  return right.constant() == 0 ? left : Amount::of(Kind::Add, {left, right});
}

Amount minus(const Amount& left, const Amount& right) {
  return right.constant() == 0 ? left : Amount::of(Kind::Sub, {left, right});
}

Amount times(Number factor, const Amount& amount) {
  if (factor == 0) return 0;
  return factor == 1 ? amount : Amount::of(Kind::Mul, {factor, amount});
}

}  // namespace cocogen::productivity
