#include "productivity/refusal.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cocogen::productivity {
namespace {

using combinators::Shape;

constexpr DiagnosticKind kStalls{"not-productive", Outcome::NotProductive};
constexpr DiagnosticKind kNeededWhole{"call-needed-whole", Outcome::NotProductive};
constexpr DiagnosticKind kDemandTooSmall{"demand-too-small", Outcome::NotProductive};
constexpr DiagnosticKind kDemandUnbounded{"demand-unbounded", Outcome::NotProductive};
constexpr DiagnosticKind kBeyondAssumed{"reads-beyond-assumed", Outcome::NotProductive};
constexpr DiagnosticKind kTooIrregular{"demand-too-irregular", Outcome::BadInput};

// Whether values of the type are sequences, whose layers a user calls elements.
bool is_sequence(const Shape& shape) {
  if (shape.is(Shape::Kind::Function)) return is_sequence(shape.parts.front());
  if (!shape.is(Shape::Kind::Leaf)) return false;
  return std::ranges::all_of(shape.codata->constructors, [&](const auto& constructor) {
    int next = 0;
    for (const core::Binding& field : constructor.fields) {
      const Shape inner = combinators::field_shape(field, *shape.codata);
      next += inner.is_data() ? 0 : inner.is(Shape::Kind::Leaf) ? 1 : 2;
    }
    return next <= 1;
  });
}

std::string level_name(const Shape& shape, Number level) {
  if (!shape.has_codata()) return "the value";
  if (level == 0) return "the outer structure";
  return fmt::format("{} {}", is_sequence(shape) ? "element" : "layer", level);
}

std::string dimension_name(const Member& member, std::size_t dimension) {
  return combinators::component_name(member.definition->name, member.dimensions[dimension].path);
}

std::string advice(const Stall& stall) {
  const Stall::Link& first = stall.links.front();
  const auto any = [&](const auto& test) { return std::ranges::any_of(stall.links, test); };
  if (any([](const auto& link) { return link.call->access.depth.has_atoms(); })) {
    return "how far the call is read depends on data, and some values of it stall; rule those out "
           "with `hypotheses` or a `domain`";
  }
  if (first.caller->definition->args.empty() || stall.links.back().needed > first.level) {
    return "put more constructors before the call, or read less of its result";
  }
  if (any([](const auto& link) { return link.caller->has_measure(); })) {
    return "give a `measure` to every definition that these calls go through. If each has one, "
           "put more constructors before one of the calls";
  }
  return "no constructor comes before this call. If only finitely many such calls can follow one "
         "another, give a `measure`, a number that falls at each; if that holds only for some "
         "arguments, say which with a `domain`";
}

}  // namespace

Diagnostic stalls(const GroupAnalysis& group, const Stall& stall) {
  const Stall::Link& first = stall.links.front();
  const Shape& shape = first.caller->dimensions[first.dimension].shape;
  const Number needed = stall.links.back().needed;
  std::string cause =
      fmt::format("{} needs {}", level_name(shape, first.level), level_name(shape, needed));
  if (first.level == 1 && needed == 1) {
    cause = fmt::format("its first {0} needs its first {0} ({1})",
                        is_sequence(shape) ? "element" : "layer", cause);
  }
  Diagnostic diagnostic{kStalls, first.call->access.span,
                        fmt::format("`{}` is not shown productive: {}",
                                    dimension_name(*first.caller, first.dimension), cause),
                        advice(stall)};
  if (stall.links.size() == 1) return diagnostic;
  for (const Stall::Link& link : stall.links) {
    const Member& callee = group.member(*link.call->call->definition);
    diagnostic.notes.push_back(
        {link.call->access.span,
         fmt::format("{} of `{}` needs {} of `{}`",
                     level_name(link.caller->dimensions[link.dimension].shape, link.level),
                     dimension_name(*link.caller, link.dimension),
                     level_name(callee.dimensions[link.call->component].shape, link.needed),
                     dimension_name(callee, link.call->component))});
  }
  return diagnostic;
}

Diagnostic needs_itself_whole(const Member& member, const combinators::WholeUse& call) {
  Diagnostic refusal{
      kNeededWhole, call.span,
      fmt::format("`{}` is not shown productive: any amount of this recursive call may be read",
                  member.definition->name),
      "the call is stored as an element, or passed to a function that may read all of it. Say how "
      "much that function reads: with `assume` if it is an argument, and else with its `demand`"};
  if (!call.reader || !call.reader->global || call.reader->global->builds_data) return refusal;
  const std::string& function = call.reader->global->name;
  refusal.text += fmt::format(" by `{}`", function);
  refusal.help = fmt::format(
      "`{0}` is opaque, or its definition cannot be followed. Make it transparent, or describe it "
      "with the key `equation`, which names a lemma that unfolds it",
      function);
  refusal.notes.push_back(
      {call.reader->span, fmt::format("how much `{}` reads is not known", function)});
  return refusal;
}

Diagnostic exceeds_stated(const Excess& excess) {
  const core::Definition& definition = *excess.member->definition;
  return {kDemandTooSmall, excess.member->stated(excess.arg)->expression->span,
          fmt::format("the demand of `{}` on `{}` is not shown to suffice: level {} reads {} "
                      "layers, and the demand allows {}",
                      definition.name, definition.args[excess.arg].name(), excess.level,
                      excess.read, excess.stated),
          "raise the demand, or leave it out to have it inferred"};
}

Diagnostic stated_but_whole(const Member& member, std::size_t arg, const Span& use) {
  const core::Definition& definition = *member.definition;
  return {kDemandUnbounded,
          member.stated(arg)->expression->span,
          fmt::format("the demand of `{}` on `{}` is not shown to suffice: any amount may be read",
                      definition.name, definition.args[arg].name()),
          "leave the demand out, or tell how much the function that gets it reads",
          {{use, "it is needed whole here"}}};
}

Diagnostic exceeds_assumed(const Member& member, const Access& access) {
  return {kBeyondAssumed, access.span,
          fmt::format("`{}` is not shown productive: this function reads more than `assume` "
                      "allows in the definition that it is passed to",
                      member.definition->name),
          "pass a function that reads less, or allow more in that `assume`"};
}

Diagnostic too_irregular(const Member& member) {
  return {kTooIrregular, member.definition->span,
          fmt::format("a demand in `{}` has no period within {} levels, or passes {} layers",
                      member.definition->name, kMaxTable, kMaxValue),
          "move a part of the body to a definition of its own, and state a simpler `demand` there"};
}

}  // namespace cocogen::productivity
