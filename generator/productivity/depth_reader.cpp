#include "productivity/depth_reader.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::productivity {
namespace {

using core::Application;
using core::as_application;
using core::Kind;
using core::Known;
using core::TermPtr;

std::optional<Number> numeral(const core::Term& term) {
  if (term.global && term.global->known == Known::Zero) return 0;
  return term.number && *term.number <= kMaxValue ? term.number : std::nullopt;
}

std::optional<Depth::Kind> operation(const Application& parts) {
  static const std::map<std::pair<Known, std::size_t>, Depth::Kind> kOperations = {
      {{Known::Succ, 1}, Depth::Kind::Succ}, {{Known::Pred, 1}, Depth::Kind::Pred},
      {{Known::Add, 2}, Depth::Kind::Add},   {{Known::Sub, 2}, Depth::Kind::Sub},
      {{Known::Mul, 2}, Depth::Kind::Mul},   {{Known::Div, 2}, Depth::Kind::Div},
      {{Known::Mod, 2}, Depth::Kind::Mod},   {{Known::Min, 2}, Depth::Kind::Min},
      {{Known::Max, 2}, Depth::Kind::Max}};
  const auto found = kOperations.find({parts.global().known, parts.arguments.size()});
  return found == kOperations.end() ? std::nullopt : std::optional(found->second);
}

// The pattern of the predecessor or of the tail, if the pattern is a successor or a cons.
TermPtr smaller_part(const Application& pattern) {
  const Known head = pattern.global().known;
  const bool is_step = head == Known::Succ || head == Known::Cons;
  return is_step && !pattern.arguments.empty() ? pattern.arguments.back() : nullptr;
}

// Whether a pattern matches the numbers or the lists of a size.
enum class Fit { Never, Maybe, Always };

Fit fit(const TermPtr& pattern, std::optional<Number> size) {
  if (pattern->is(Kind::Alias)) return fit(pattern->parts.front(), size);
  if (pattern->is_hole() || pattern->is(Kind::Variable)) return Fit::Always;
  if (!size) return Fit::Maybe;
  const Application parts = as_application(pattern);
  std::optional<Number> exact = parts.global().known == Known::Nil ? 0 : numeral(*pattern);
  if (pattern->is(Kind::List)) exact = pattern->parts.size();
  if (exact && exact != size) return Fit::Never;
  if (exact) return pattern->is(Kind::List) && *exact > 0 ? Fit::Maybe : Fit::Always;
  const TermPtr rest = smaller_part(parts);
  if (!rest) return Fit::Maybe;
  if (*size == 0) return Fit::Never;
  const Fit head = parts.arguments.size() == 1 ? Fit::Always : fit(parts.arguments.front(), {});
  return std::min(head, fit(rest, *size - 1));
}

}  // namespace

Depth supposing(const Depth& depth, const Sizes& sizes) {
  if (sizes.empty()) return depth;
  return depth.at(Depth::level(), [&](const Depth& own) {
    const Atom& atom = own.as_atom();
    const auto size = atom.is_size ? sizes.find(atom.term->variable.id) : sizes.end();
    return size == sizes.end() ? own : Depth(size->second);
  });
}

DepthReader::DepthReader(const core::Definition& definition, const TermPtr& body,
                         const combinators::NeededWhole& whole)
    : definition_(&definition), whole_(&whole) {
  for (const core::Binding& arg : definition.args) {
    const bool is_list =
        arg.type->former == core::Former::List && combinators::shape_of(arg.type).is_data();
    if (is_list || arg.type->is_nat()) {
      sizes_.emplace(arg.variable.id, Depth::atom({arg.use(), is_list, true}));
    }
  }
  core::for_each_node(body, [&](const TermPtr& node) {
    for (const core::Row& row : node->rows) {
      for (std::size_t column = 0; column < row.patterns.size(); ++column) {
        if (const std::optional<Depth> size = known_size(node->parts[column])) {
          learn_pattern(row.patterns[column], *size);
        }
      }
    }
  });
}

std::optional<Depth> DepthReader::size_of(const core::Binding& arg) const {
  return known_size(arg.use());
}

std::optional<Depth> DepthReader::known_size(const TermPtr& term) const {
  const auto found = sizes_.find(core::bare(term)->variable.id);
  return found == sizes_.end() ? std::nullopt : std::optional(found->second);
}

void DepthReader::learn_pattern(const TermPtr& pattern, const Depth& size) {
  if (pattern->variable.id != 0) sizes_.emplace(pattern->variable.id, size);
  if (pattern->is(Kind::Alias)) learn_pattern(pattern->parts.front(), size);
  if (const TermPtr rest = smaller_part(as_application(pattern)))
    learn_pattern(rest, minus(size, 1));
}

Depth DepthReader::stated(const TermPtr& expression) const {
  const TermPtr level = core::make_variable(level_variable(), expression->type);
  return number(core::substitute(expression, {{definition_->level.id, level}}));
}

Depth DepthReader::number(const TermPtr& term) const {
  const TermPtr& inner = core::bare(term);
  if (const std::optional<Number> value = numeral(*inner)) return *value;
  if (const std::optional<Depth> size = known_size(inner)) return *size;
  if (inner->variable.id == level_variable().id) return Depth::level();
  const Application parts = as_application(inner);
  if (parts.global().known == Known::Length && parts.arguments.size() == 1) {
    return length(parts.arguments.front());
  }
  const std::optional<Depth::Kind> kind = operation(parts);
  if (!kind) return atom({inner});
  std::vector<Depth> operands;
  operands.reserve(parts.arguments.size());
  for (const TermPtr& operand : parts.arguments) operands.push_back(number(operand));
  return Depth::of(*kind, std::move(operands));
}

Depth DepthReader::length(const TermPtr& term) const {
  const TermPtr& inner = core::bare(term);
  if (inner->is(Kind::List)) return static_cast<Number>(inner->parts.size());
  if (const std::optional<Depth> size = known_size(inner)) return *size;
  const Application parts = as_application(inner);
  const core::Terms& arguments = parts.arguments;
  const auto is = [&](Known head, std::size_t count) {
    return parts.global().known == head && arguments.size() == count;
  };
  if (is(Known::Nil, 0)) return 0;
  if (is(Known::Cons, 2)) return succ(length(arguments[1]));
  // These lengths are not convertible with their values, so each keeps an atom that is zero.
  Depth whole = atom({inner, true});
  const auto equal_to = [&](const Depth& value) {
    return Depth::of(Depth::Kind::Add, {value, Depth::of(Depth::Kind::Mul, {0, whole})});
  };
  if (is(Known::Append, 2)) return equal_to(plus(length(arguments[0]), length(arguments[1])));
  if (is(Known::Map, 2) || is(Known::Reverse, 1)) return equal_to(length(arguments.back()));
  if (is(Known::Repeat, 2) || is(Known::Sequence, 2)) return equal_to(number(arguments.back()));
  return whole;
}

Depth DepthReader::atom(Atom made) const {
  const auto is_fixed = [&](core::Id id) {
    const auto has_id = [&](const core::Binding& each) { return each.variable.id == id; };
    const auto arg = std::ranges::find_if(definition_->args, has_id);
    if (arg == definition_->args.end()) {
      return id == level_variable().id || std::ranges::any_of(definition_->params, has_id);
    }
    return whole_->contains(combinators::source_of(*arg)) ||
           combinators::shape_of(arg->type).is_data();
  };
  made.over_args = std::ranges::all_of(made.term->free, is_fixed) &&
                   std::ranges::count(made.term->calls, definition_) == 0;
  const bool has_level = made.term->mentions(level_variable().id);
  return Depth::atom(std::move(made), has_level ? std::optional(Depth::level()) : std::nullopt);
}

Depth DepthReader::at_call(const Depth& demand, const Depth& depth,
                           const combinators::Call& call) const {
  if (call.definition == nullptr || !demand.has_atoms()) return demand.at(depth);
  core::Substitution values;
  for (const core::Binding& param : call.definition->params) {
    values[param.variable.id] = core::make_hole();
  }
  for (std::size_t arg = 0; arg < call.arguments.size(); ++arg) {
    values[call.definition->args[arg].variable.id] = call.arguments[arg].term;
  }
  // The atoms of `depth` are the caller's own, so it is put in last.
  const Depth instance = demand.at(Depth::level(), [&](const Depth& own) {
    const Atom& callees = own.as_atom();
    const TermPtr given = core::substitute(callees.term, values);
    if (callees.is_size) return callees.is_length ? length(given) : number(given);
    return atom({.term = given,
                 .is_length = callees.is_length,
                 .callee = call.definition,
                 .original = callees.term,
                 .values = values});
  });
  return instance.at(depth);
}

std::vector<bool> DepthReader::possible_rows(const core::Term& match, const Sizes& sizes) const {
  std::vector<bool> possible(match.rows.size(), true);
  bool decided = false;
  for (std::size_t row = 0; row < match.rows.size() && !sizes.empty(); ++row) {
    const core::Terms& patterns = match.rows[row].patterns;
    Fit worst = patterns.empty() ? Fit::Maybe : Fit::Always;
    for (std::size_t column = 0; column < patterns.size(); ++column) {
      const std::optional<Depth> size = known_size(match.parts[column]);
      worst = std::min(
          worst, fit(patterns[column], size ? supposing(*size, sizes).constant() : std::nullopt));
    }
    possible[row] = !decided && worst != Fit::Never;
    decided = decided || worst == Fit::Always;
  }
  return possible;
}

}  // namespace cocogen::productivity
