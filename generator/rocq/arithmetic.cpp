#include "rocq/arithmetic.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "rocq/script.hpp"

namespace cocogen::rocq {
namespace {

using productivity::Amount;
using Kind = Amount::Kind;

std::string shallow(const Amount& amount, const typing::Definition& definition,
                    const std::string& level) {
  std::vector<std::string> operands;
  for (const Amount& operand : amount.operands()) {
    operands.push_back(shallow(operand, definition, level));
  }
  const auto infix = [&](const char* symbol) {
    return fmt::format("({} {} {})", operands[0], symbol, operands[1]);
  };
  const auto prefix = [&](const char* function) {
    return fmt::format("({} {}{})", function, operands[0],
                       operands.size() > 1 ? " " + operands[1] : "");
  };
  switch (amount.kind()) {
    case Kind::Level:
      return level;
    case Kind::Constant:
      return std::to_string(amount.constant().value_or(0));
    case Kind::Atom:
      return productivity::filled(amount.as_atom().text, [&](std::optional<std::size_t> arg) {
        return arg ? definition.args[*arg].name : operands.front();
      });
    case Kind::Succ:
      return prefix("Datatypes.S");
    case Kind::Pred:
      return prefix("Nat.pred");
    case Kind::Add:
      return infix("+");
    case Kind::Sub:
      return infix("-");
    case Kind::Mul:
      return infix("*");
    case Kind::Div:
      return prefix("Nat.div");
    case Kind::Mod:
      return prefix("Nat.modulo");
    case Kind::Min:
      return prefix("Nat.min");
    case Kind::Max:
      return prefix("Nat.max");
    case Kind::Table:
      break;
  }
  throw std::logic_error("a table of inference reached a certificate");
}

}  // namespace

Code arithmetic(const Amount& amount, const typing::Definition& definition,
                const std::string& level) {
  const std::string text = shallow(amount, definition, level);
  return amount.kind() == Kind::Level ? text : text + "%nat";
}

std::optional<Code> reflected(const Amount& amount) {
  const std::vector<Amount>& operands = amount.operands();
  // Each operand is a demand (d) or a constant (k).
  const auto as = [&](const char* name, std::string_view kinds) -> std::optional<Code> {
    std::vector<Code> parts;
    for (std::size_t i = 0; i < kinds.size(); ++i) {
      const auto constant = operands[i].constant();
      const std::optional<Code> part = kinds[i] == 'd' ? reflected(operands[i])
                                       : constant      ? std::optional(number(*constant))
                                                       : std::nullopt;
      if (!part) return std::nullopt;
      parts.push_back(*part);
    }
    return call(chp(std::string("Certificate.Demand.") + name), parts);
  };
  switch (amount.kind()) {
    case Kind::Level:
      return as("Level", "");
    case Kind::Constant:
      return call(chp("Certificate.Demand.Const"), {number(amount.constant().value_or(0))});
    case Kind::Succ:
      return as("Succ", "d");
    case Kind::Pred:
      return as("Pred", "d");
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

}  // namespace cocogen::rocq
