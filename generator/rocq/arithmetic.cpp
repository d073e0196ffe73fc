#include "rocq/arithmetic.hpp"

#include <algorithm>
#include <stdexcept>

#include "gallina/library.hpp"
#include "productivity/group.hpp"
#include "rocq/names.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::Atom;
using productivity::Depth;
using Kind = Depth::Kind;

// The atoms of a definition's demands that are more than a variable.
std::vector<Atom> abbreviated_atoms(const core::Definition& definition,
                                    const productivity::Analysis& analysis) {
  std::vector<Atom> atoms;
  const productivity::Member& member = analysis.group_of(definition).member(definition).as_seen();
  for (const auto& dimension : member.summary) {
    for (const productivity::Demands& demands : dimension) {
      for (const auto& demand : demands) {
        if (demand) demand->depth.collect_atoms(atoms);
      }
    }
  }
  for (const core::StatedDemand& assumed : definition.assumed) {
    member.reader.stated(assumed.expression).collect_atoms(atoms);
  }
  std::erase_if(atoms, [](const Atom& atom) { return atom.term->is(core::Kind::Variable); });
  return atoms;
}

std::string abbreviation_name(const core::Definition& owner, std::size_t position) {
  return internal_name(owner, "demand" + std::to_string(position + 1));
}

// The variables that an abbreviation takes.
std::vector<core::Variable> parameters_of(const core::Term& term, const core::Definition& owner) {
  std::vector<core::Variable> all;
  for (const auto* bindings : {&owner.params, &owner.args}) {
    for (const core::Binding& each : *bindings) all.push_back(each.variable);
  }
  all.push_back(productivity::level_variable());
  std::erase_if(all, [&](const core::Variable& each) { return !term.mentions(each.id); });
  return all;
}

// Whether the callee's own text means the same among the caller's variables.
bool can_copy(const Atom& atom, const core::Definition& caller) {
  bool is_hidden = atom.callee->module != caller.module;
  core::for_each_node(atom.original, [&](const core::TermPtr& node) {
    const auto hides = [&](const core::Binding& each) { return each.name() == node->global->name; };
    is_hidden = is_hidden || (node->global && (std::ranges::any_of(caller.params, hides) ||
                                               std::ranges::any_of(caller.args, hides)));
  });
  return !is_hidden;
}

class DepthWriter {
 public:
  DepthWriter(const core::Definition& definition, Term level,
              const productivity::Analysis& analysis)
      : definition_(definition), level_(std::move(level)), analysis_(analysis) {}

  // In any scope.
  [[nodiscard]] Term write(const Depth& depth) const {
    const Term inner = operand(depth);
    if (depth.constant()) return scoped(inner, "nat");
    return infix_of(depth.kind()) ? scoped(inner, "chp") : inner;
  }

  [[nodiscard]] Term value_of(const Atom& atom, const Term& level) const {
    const Override replace = [&](const core::Term& node) {
      return node.variable.id == productivity::level_variable().id ? std::optional(level)
                                                                   : std::nullopt;
    };
    if (atom.callee != nullptr && !can_copy(atom, definition_)) {
      const std::vector<Atom> all = abbreviated_atoms(*atom.callee, analysis_);
      for (std::size_t i = 0; i < all.size(); ++i) {
        if (!core::same_term(all[i].term, atom.original)) continue;
        const auto given = [&](const core::Variable& each) {
          const auto value = atom.values.find(each.id);
          return value == atom.values.end() ? level : written(value->second, replace);
        };
        return name(abbreviation_name(*atom.callee, i))(
            each_of(parameters_of(*atom.original, *atom.callee), given));
      }
    }
    const Term text = written(atom.term, replace);
    return atom.term->is(core::Kind::Variable) ? text : scoped(text, "nat");
  }

 private:
  static std::optional<Operator> infix_of(Kind kind) {
    constexpr int kSum = 50;
    constexpr int kProduct = 40;
    if (kind == Kind::Add || kind == Kind::Sub) {
      return Operator{kind == Kind::Add ? "+" : "-", kSum, Operator::Groups::Left};
    }
    if (kind != Kind::Mul && kind != Kind::Div) return std::nullopt;
    return Operator{kind == Kind::Mul ? "*" : "/", kProduct, Operator::Groups::Left};
  }

  // In the library's scope of arithmetic.
  [[nodiscard]] Term operand(const Depth& depth) const {
    const std::vector<Depth>& operands = depth.operands();
    if (const std::optional<Operator> used = infix_of(depth.kind())) {
      return infix(*used, operand(operands[0]), operand(operands[1]));
    }
    const Terms arguments = each_of(operands, [&](const Depth& each) { return write(each); });
    switch (depth.kind()) {
      case Kind::Level:
        return level_;
      case Kind::Constant:
        return token(std::to_string(depth.constant().value_or(0)));
      case Kind::Atom: {
        const Term value =
            value_of(depth.as_atom(), arguments.empty() ? level_ : arguments.front());
        return depth.as_atom().is_length ? datatypes("length")(value) : value;
      }
      case Kind::Succ:
        return datatypes("S")(arguments);
      case Kind::Pred:
        return nat_function("pred")(arguments);
      case Kind::Mod:
        return nat_function("modulo")(arguments);
      case Kind::Min:
        return nat_function("min")(arguments);
      case Kind::Max:
        return nat_function("max")(arguments);
      default:
        throw std::logic_error("a table of inference reached a certificate");
    }
  }

  const core::Definition& definition_;
  Term level_;
  const productivity::Analysis& analysis_;
};

// A run of successors, or of predecessors, as one step.
std::optional<Term> reflected_run(const Depth& depth) {
  const Depth* inner = &depth;
  long long count = 0;
  for (; inner->kind() == depth.kind(); inner = &inner->operands().front()) ++count;
  const std::optional<Term> rest = reflected(*inner);
  if (!rest) return std::nullopt;
  const bool rises = depth.kind() == Kind::Succ;
  if (inner->kind() == Kind::Level) return chp::kDemand[rises ? "above" : "below"](numeral(count));
  return chp::kDemand[rises ? "succs" : "preds"](numeral(count), *rest);
}

}  // namespace

Term arithmetic(const Depth& depth, const core::Definition& definition, const Term& level,
                const productivity::Analysis& analysis) {
  return DepthWriter(definition, level, analysis).write(depth);
}

Term numeral(long long value) {
  return token(std::to_string(value));
}

std::optional<Term> reflected(const Depth& depth) {
  const std::vector<Depth>& operands = depth.operands();
  // Each operand is a demand (d) or a constant (k).
  const auto as = [&](const char* constructor, std::string_view kinds) -> std::optional<Term> {
    Terms parts;
    for (std::size_t i = 0; i < kinds.size(); ++i) {
      const auto constant = operands[i].constant();
      const std::optional<Term> part = kinds[i] == 'd' ? reflected(operands[i])
                                       : constant      ? std::optional(numeral(*constant))
                                                       : std::nullopt;
      if (!part) return std::nullopt;
      parts.push_back(*part);
    }
    return chp::kDemand[constructor](parts);
  };
  switch (depth.kind()) {
    case Kind::Level:
      return as("Level", "");
    case Kind::Constant:
      return chp::kDemand["Const"](numeral(depth.constant().value_or(0)));
    case Kind::Succ:
    case Kind::Pred:
      return reflected_run(depth);
    case Kind::Add:
      return as("Plus", "dd");
    case Kind::Sub:
      return as("Minus", "dk");
    case Kind::Mul:
      return operands.front().constant() ? as("Times", "kd") : as("TimesBy", "dk");
    case Kind::Div:
      return as("Div", "dk");
    case Kind::Min:
      return as("Min", "kd");
    default:
      return std::nullopt;
  }
}

Sentences demand_abbreviations(const core::Definition& definition,
                               const productivity::Analysis& analysis) {
  Sentences all;
  for (const Atom& atom : abbreviated_atoms(definition, analysis)) {
    const Term level = name("the'level");
    const Terms parameters = each_of(parameters_of(*atom.term, definition), [&](const auto& each) {
      return each.id == productivity::level_variable().id ? level : name(each.name);
    });
    const Term value = DepthWriter(definition, level, analysis).value_of(atom, level);
    all.push_back(
        abbreviation("Notation", abbreviation_name(definition, all.size()), parameters, value));
  }
  return all;
}

}  // namespace cocogen::rocq
