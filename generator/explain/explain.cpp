#include "explain/explain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>

#include "diagnostics/position.hpp"
#include "explain/diagram.hpp"
#include "explain/verdicts.hpp"
#include "explain/words.hpp"
#include "productivity/verdict.hpp"
#include "refinement/copy.hpp"
#include "rocq/paper/style.hpp"

namespace cocogen::explain {
namespace {

using productivity::GroupAnalysis;
using productivity::Member;

constexpr std::size_t kDeepestIndent = 60;

void for_each_member(const core::Module& module, const productivity::Analysis& analysis,
                     const std::string& name,
                     const std::function<void(const GroupAnalysis&, const Member&)>& action) {
  for (const auto& group : analysis.groups()) {
    for (const Member& member : group->members) {
      const core::Definition& definition = *member.definition;
      if (name.empty() ? definition.module == &module : definition.name == name)
        action(*group, member);
    }
  }
}

std::string dimension_name(const Member& member, std::size_t dimension) {
  return combinators::component_name(member.definition->name, member.dimensions[dimension].path);
}

std::string on_line(const Span& span) {
  return span.file ? fmt::format(", on line {}", position(span.file->text, span.begin).line) : "";
}

void write_tree(const Box& box, std::size_t indent, std::string& out) {
  out += fmt::format("{:{}}{}{}{}\n", "", std::min(indent, kDeepestIndent), box.label,
                     box.demand.empty() ? "" : "  [" + box.demand + "]",
                     box.stalls && box.is_call ? "  <- stalls" : "");
  for (const Box& input : box.inputs) write_tree(input, indent + 2, out);
}

void add_meanings(const Box& box, std::set<std::string_view>& meanings) {
  if (!box.meaning.empty()) meanings.insert(box.meaning);
  for (const Box& input : box.inputs) add_meanings(input, meanings);
}

std::string tree_title(const Member& member, std::size_t dimension) {
  return fmt::format("combinator form of {}, with the [layers] read of each part{}:",
                     dimension_name(member, dimension),
                     member.dimensions[dimension].shape.has_codata()
                         ? fmt::format(" to give {}", level_name(*member.definition))
                         : "");
}

// Where the public demand of a lone recursive function is not the best that its callers can get.
std::vector<std::string> finer_demands(const GroupAnalysis& group, std::size_t dimension,
                                       const productivity::Analysis& analysis) {
  if (group.members.size() > 1) return {};
  const Member& member = group.members.front();
  const std::vector<std::string> stated = demands(member, dimension);
  if (stated.empty() || !group.group.recursive || group.refined ||
      group.rule == GroupAnalysis::Rule::Refused || member.by_hand || member.form.explodes) {
    return {};
  }
  const auto copy = refinement::copy_of(group, [&] { return member.definition->name; });
  const core::Group again = refinement::group_of(*copy, true);
  const productivity::Verdict closer =
      judge(again, productivity::as_written(again), analysis, productivity::Look::Solved);
  if (!closer.refusals.empty()) return {};
  std::vector<std::string> finer = demands(closer.group->members.front(), dimension);
  std::erase_if(finer,
                [&](const std::string& each) { return std::ranges::count(stated, each) > 0; });
  return finer;
}

std::string quoted(const std::string& text) {
  std::string out = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') out += '\\';
    out += letter == '&' ? "&amp;" : letter == '\n' ? "\\n" : std::string(1, letter);
  }
  return out + '"';
}

class Picture {
 public:
  std::string add(const std::string& label, const std::string& style) {
    std::string id = fmt::format("n{}", nodes_++);
    out_ += fmt::format("    {} [label={}{}];\n", id, quoted(label), style);
    return id;
  }

  // `result` is the node of what the calls stand for.
  void add(const Box& box, const std::string& output, const std::string& result) {
    const std::string colour =
        box.stalls ? ", color=firebrick, fontcolor=firebrick, penwidth=2" : "";
    const std::string id = add(box.label, (box.is_call ? ", fillcolor=lightyellow" : "") + colour);
    out_ +=
        fmt::format("    {} -> {} [label={}{}];\n", id, output, quoted(" " + box.demand), colour);
    if (box.stalls && box.is_call) {
      out_ += fmt::format("    {} -> {} [style=dashed, constraint=false{}];\n", result, id, colour);
    }
    for (const Box& input : box.inputs) add(input, id, result);
  }

  void open(const std::string& title) {
    out_ += fmt::format("  subgraph cluster{} {{\n    label={};\n", nodes_, quoted(title));
  }
  void close() { out_ += "  }\n"; }

  [[nodiscard]] std::string finished() const {
    return "digraph cocogen {\n"
           "  graph [fontname=Helvetica, fontsize=11, color=gray70, ranksep=0.3, labelloc=b];\n"
           "  node [fontname=Helvetica, fontsize=11, shape=box, style=\"rounded,filled\", "
           "fillcolor=white, height=0.3];\n"
           "  edge [fontname=Helvetica, fontsize=10, fontcolor=navy];\n" +
           out_ + "}\n";
  }

 private:
  std::string out_;
  std::size_t nodes_ = 0;
};

}  // namespace

std::string text(const core::Module& module, const productivity::Analysis& analysis,
                 const std::string& name, bool point_free) {
  std::string out;
  std::set<std::string_view> meanings;
  for_each_member(module, analysis, name, [&](const GroupAnalysis& group, const Member& member) {
    const Verdict verdict = verdict_of(group, member);
    out += fmt::format("{}{}: {}{}\n  {}\n", out.empty() ? "" : "\n", verdict.name,
                       verdict.accepted ? "accepted" : "refused",
                       verdict.conditions.empty() ? "" : ", if Rocq proves its conditions",
                       verdict.rule);
    if (const std::string form = point_free ? rocq::paper::point_free(group, analysis) : "";
        !form.empty()) {
      out += fmt::format("  point-free form: {}\n", form);
    }
    for (const Note& condition : verdict.conditions) {
      out += fmt::format("  condition{}: {}\n", on_line(condition.span), condition.text);
    }
    for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
      const std::string part = dimension_name(member, dimension);
      for (const std::string& demand : demands(member.as_seen(), dimension))
        out += fmt::format("  {} {}\n", part, demand);
      for (const std::string& demand : finer_demands(group, dimension, analysis))
        out += fmt::format("  on a closer look, {} {}\n", part, demand);
      out += fmt::format("  {}\n", tree_title(member, dimension));
      const Box tree = diagram(group, member, dimension);
      write_tree(tree, 4, out);
      add_meanings(tree, meanings);
    }
  });
  if (!meanings.empty()) out += '\n';
  for (const std::string_view meaning : meanings) out += fmt::format("{}.\n", meaning);
  return out;
}

std::string dot(const core::Module& module, const productivity::Analysis& analysis,
                const std::string& name) {
  Picture picture;
  for_each_member(module, analysis, name, [&](const GroupAnalysis& group, const Member& member) {
    picture.open(group.reason);
    for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
      std::string label = dimension_name(member, dimension);
      for (const std::string& demand : demands(member.as_seen(), dimension)) label += "\n" + demand;
      const std::string result = picture.add(label, ", fillcolor=lightblue");
      picture.add(diagram(group, member, dimension), result, result);
    }
    picture.close();
  });
  return picture.finished();
}

}  // namespace cocogen::explain
