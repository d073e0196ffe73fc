#include "explain/diagram.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "explain/words.hpp"

namespace cocogen::explain {
namespace {

using namespace combinators;  // NOLINT(google-build-using-namespace)
using productivity::Step;

constexpr std::size_t kLongestLabel = 32;

std::string source_text(const Span& span) {
  if (!span.file) return "_";
  std::string text;
  for (const char letter : span.file->text.substr(span.begin, span.end - span.begin)) {
    const bool is_blank = letter == ' ' || letter == '\n';
    const bool continues = (static_cast<unsigned char>(letter) & 0xC0U) == 0x80U;
    if (text.size() >= kLongestLabel && !continues) return text + "...";
    if (!is_blank || !text.ends_with(' ')) text += is_blank ? ' ' : letter;
  }
  return text;
}

std::string call_name(const Call& call) {
  return call.head->global ? call.head->global->name : call.head->variable.name;
}

std::string_view meaning(const Node& node) {
  return std::visit(
      Overloaded{
          [](const Fixed&) {
            return "`const` is a term that needs no codata argument and no call";
          },
          [](const Read&) {
            return "`uncurry` takes data, such as a head, from its first part for use in its last";
          },
          [](const Call& call) {
            return call.to == Call::To::Member ? "`self` is a recursive call" : "";
          },
          [](const Replaced&) { return "`unfold` replaces a call by the function's body"; },
          [](const RuledOut&) { return "`ruled out` is a branch that the hypotheses exclude"; },
          [](const Lambda&) { return "`cecurry a` is `fun a => ...`"; },
          [](const Apply&) { return "`ceapp` applies a function to data"; },
          [](const Cases& cases) {
            return cases.subjects.empty()
                       ? "`cnif` is an `if` or a `match` on data"
                       : "`fcopair` is an `if` or a `match` on a value that holds codata";
          },
          [](const auto&) { return ""; }},
      node.is);
}

class Drawer {
 public:
  Drawer(const productivity::GroupAnalysis& group, const productivity::Member& member,
         std::size_t dimension)
      : group_(group), member_(member), derivation_(member.dimensions[dimension].derivation) {}

  // `first` is the first level at which the step is reached.
  Box draw(const Step& step, productivity::Number first) const {
    if (step.node == nullptr) return {"?", "unknown"};
    if (step.rule == Step::Rule::Unread || step.rule == Step::Rule::Never) {
      return {source_text(step.node->span), "nothing"};
    }
    if (step.rule == Step::Rule::When || step.rule == Step::Rule::Layers) {
      const auto& table = step.depth.closed();
      return draw(step.children.front(),
                  table ? table->from(first).first_positive().value_or(first) : first);
    }
    if (step.rule == Step::Rule::Rewrite) return draw(step.children.front(), first);

    const bool has_depth =
        at(step.node->shape, step.path).has_codata() && step.rule != Step::Rule::Both;
    Box box{step.rule == Step::Rule::Both ? "fpair" : label(*step.node),
            has_depth                       ? spelt_out(step.depth, first, *member_.definition)
            : step.rule == Step::Rule::Both ? ""
                                            : "all"};
    box.meaning = step.rule == Step::Rule::Both
                      ? "`fpair` is a pair whose halves are read to different depths"
                      : meaning(*step.node);
    for (const Step& child : step.children) box.inputs.push_back(draw(child, first));
    const auto* call = std::get_if<Call>(&step.node->is);
    box.is_call = call != nullptr && call->to == Call::To::Member && step.rule == Step::Rule::Node;
    if (call != nullptr && step.rule == Step::Rule::Node && !step.path.empty()) {
      box.label = component_name(box.label, step.path);
    }
    box.stalls =
        std::ranges::any_of(box.inputs, &Box::stalls) || (box.is_call && is_on_cycle(step));
    return box;
  }

 private:
  [[nodiscard]] bool is_on_cycle(const Step& step) const {
    return group_.stall &&
           std::ranges::count(group_.stall->links, &derivation_.calls[step.member_call],
                              &productivity::Stall::Link::call) > 0;
  }

  static std::string label(const Node& node) {
    return std::visit(
        Overloaded{[&](const Fixed&) { return "const " + source_text(node.span); },
                   [&](const Use&) { return source_text(node.span); },
                   [](const Read&) { return std::string("uncurry"); },
                   [&](const Share&) {
                     const std::string text = source_text(node.span);
                     return text.starts_with("let ") ? text.substr(0, text.find(" :=")) : "let";
                   },
                   [](const Call& call) {
                     return call.to == Call::To::Member ? "self " + call_name(call)
                                                        : call_name(call);
                   },
                   [](const Builtin& builtin) { return builtin.function->name; },
                   [&](const Replaced&) { return "unfold " + source_text(node.span); },
                   [](const RuledOut&) { return std::string("ruled out"); },
                   [](const Elements&) { return std::string("list"); },
                   [](const Tuple&) { return std::string("pair"); },
                   [](const Project& projection) {
                     return std::string(projection.side == Side::First ? "fst" : "snd");
                   },
                   [](const Lambda& function) { return "cecurry " + function.variable.name; },
                   [](const Apply&) { return std::string("ceapp"); },
                   [](const Cases& cases) {
                     return (cases.subjects.empty() ? "cnif " : "fcopair ") +
                            source_text(cases.term->parts.front()->span);
                   }},
        node.is);
  }

  const productivity::GroupAnalysis& group_;
  const productivity::Member& member_;
  const productivity::Derivation& derivation_;
};

}  // namespace

Box diagram(const productivity::GroupAnalysis& group, const productivity::Member& member,
            std::size_t dimension) {
  return Drawer(group, member, dimension).draw(member.dimensions[dimension].derivation.root, 0);
}

std::vector<std::string> demands(const productivity::Member& member, std::size_t dimension) {
  const core::Definition& definition = *member.definition;
  std::vector<std::string> all;
  for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
    const std::string& name = definition.args[arg].name();
    if (member.whole[arg]) all.push_back(fmt::format("reads all of {}", name));
    const productivity::Demands& needs = member.summary[dimension][arg];
    const std::vector<Path> paths = components(shape_of(definition.args[arg].type));
    for (std::size_t i = 0; i < needs.size(); ++i) {
      const std::string part = component_name(name, paths[i]);
      const std::optional<productivity::Demand>& need = needs[i];
      if (!need) {
        all.push_back(fmt::format("reads nothing of {}", part));
        continue;
      }
      const auto first =
          std::max(need->from, productivity::first_level(member.dimensions[dimension].shape));
      all.push_back(
          fmt::format("reads {} to depth {}{}", part, spelt_out(need->depth, first, definition),
                      need->from > 0 ? fmt::format(", from level {} on", need->from) : ""));
    }
  }
  return all;
}

}  // namespace cocogen::explain
