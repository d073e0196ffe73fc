#include "pipeline/goals.hpp"

#include <algorithm>
#include <set>
#include <sstream>

#include "pipeline/rocq_output.hpp"
#include "pipeline/sentence_output.hpp"
#include "text/reversed.hpp"

namespace cocogen::pipeline {
namespace {

constexpr std::string_view kMark = "<cocogen ";

using Assumption = Goal::Assumption;
using Names = std::set<std::string_view>;

// Rocq has broken its lines to suit the mark that stood before them.
std::string on_one_line(std::string_view text) {
  std::istringstream words{std::string(text)};
  std::string line;
  for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + word;
  return line;
}

// Rocq puts each term of a message in parentheses, unless it is one word.
std::string unwrapped(const std::string& term) {
  int depth = 0;
  for (std::size_t i = 0; i < term.size(); ++i) {
    depth += term[i] == '(' ? 1 : term[i] == ')' ? -1 : 0;
    if (depth == 0) return i > 0 && i + 1 == term.size() ? term.substr(1, i - 1) : term;
  }
  return term;
}

void add_part(Goal& goal, std::string_view label, const std::string& text) {
  const std::string first = text.substr(0, text.find(' '));
  const std::string rest = text.substr(std::min(first.size() + 1, text.size()));
  if (label == "call") {
    goal.call = first;
    goal.kind = rest.substr(rest.rfind('.') + 1);
  } else if (label == "variable" || label == "fact") {
    goal.assumptions.push_back({first, unwrapped(rest), "", label == "fact"});
  } else if (label == "value" && !goal.assumptions.empty()) {
    goal.assumptions.back().value = unwrapped(text);
  } else if (label == "conclusion") {
    goal.conclusion = unwrapped(text);
  }
}

// Generated names have a `'` and a suffix. A plain `x'` may be the user's.
bool is_internal(const std::string& name) {
  const std::size_t mark = name.find('\'');
  return name.find_first_not_of('\'', mark) != std::string::npos;
}

// Keeps the user's facts, the generated facts about nothing else, and the variables of those.
void keep_relevant(Goal& goal) {
  Names used;
  const auto use = [&](const std::string& term) {
    for (const std::string_view name : identifiers(term)) used.insert(name);
  };
  use(goal.conclusion);
  Names variables;
  for (const Assumption& each : goal.assumptions) {
    if (!each.is_fact) variables.insert(each.name);
    if (each.is_fact && !is_internal(each.name)) use(each.type);
  }
  for (const Assumption& each : Reversed(goal.assumptions)) {
    if (each.is_fact || !used.contains(each.name)) continue;
    use(each.type);
    use(each.value);
  }
  const auto is_relevant = [&](const Assumption& each) {
    if (!each.is_fact) return used.contains(each.name);
    return std::ranges::none_of(identifiers(each.type), [&](std::string_view name) {
      return variables.contains(name) && !used.contains(name);
    });
  };
  std::vector<Assumption> kept;
  std::ranges::copy_if(goal.assumptions, std::back_inserter(kept), is_relevant);
  goal.assumptions = std::move(kept);
}

}  // namespace

std::vector<Goal> read_goals(std::string_view out) {
  std::vector<Goal> goals;
  Goal goal;
  for (const SentenceOutput& sentence : output_by_sentence(out)) {
    const std::string_view text = sentence.text;
    for (std::size_t begin = text.find(kMark); begin != std::string_view::npos;) {
      const std::size_t end = text.find(kMark, begin + 1);
      const std::string_view part = text.substr(begin, end - begin).substr(kMark.size());
      const std::string_view label = part.substr(0, part.find('>'));
      const std::string content = on_one_line(part.substr(std::min(label.size() + 1, part.size())));
      begin = end;
      if (label == "goal") {
        goal = {};
        goal.is_open = content == "0";
        goal.sentence = sentence.range.begin;
      }
      add_part(goal, label, content);
      if (label != "end") continue;
      keep_relevant(goal);
      const auto is_same = [&](const Goal& earlier) {
        return earlier.is_open == goal.is_open && earlier.call == goal.call &&
               earlier.conclusion == goal.conclusion && earlier.assumptions == goal.assumptions;
      };
      if (std::ranges::none_of(goals, is_same)) goals.push_back(goal);
    }
  }
  return goals;
}

std::string to_string(const Goal& goal) {
  std::string text;
  for (const Assumption& each : goal.assumptions) {
    text += "  " + each.name + (each.value.empty() ? "" : " := " + each.value) + " : " + each.type +
            "\n";
  }
  return text + "  ============================\n  " + goal.conclusion;
}

}  // namespace cocogen::pipeline
