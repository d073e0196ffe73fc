#include "rocq/laws/termination.hpp"

#include <algorithm>
#include <cstdint>
#include <set>

namespace cocogen::rocq::laws {
namespace {

using core::Global;
using core::Kind;
using core::TermPtr;

constexpr std::size_t kNone = SIZE_MAX;

bool is_member(const core::Definition* definition, const core::Group& group) {
  return std::ranges::count(group.members, definition) > 0;
}

bool calls(const TermPtr& term, const core::Group& group) {
  return std::ranges::any_of(term->calls, [&](auto* callee) { return is_member(callee, group); });
}

bool any_part(const TermPtr& term, const std::function<bool(const TermPtr&)>& holds) {
  bool found = false;
  core::for_each_part(*term, [&](const TermPtr& part) { found = found || holds(part); });
  return found;
}

bool holds_codata(const core::TypePtr& type) {
  return type->former == core::Former::Codata || std::ranges::any_of(type->args, holds_codata);
}

bool gives_children(const Global& destructor) {
  return holds_codata(destructor.codata->constructors.front().fields[destructor.position].type);
}

// The variables that matches bind to parts of `whole`, or to parts of those.
std::set<core::Id> parts_of(const core::Variable& whole, const TermPtr& body) {
  std::set<core::Id> parts;
  const auto add = [&](const TermPtr& node) {
    if (node->variable.id != 0) parts.insert(node->variable.id);
  };
  core::for_each_node(body, [&](const TermPtr& match) {
    for (const core::Row& row : match->rows) {
      for (std::size_t i = 0; i < row.patterns.size(); ++i) {
        const core::Id subject = core::bare(match->parts[i])->variable.id;
        if (subject != whole.id && !parts.contains(subject)) continue;
        const TermPtr& pattern = row.patterns[i];
        if (!pattern->is(Kind::Apply) && !pattern->is(Kind::List)) continue;
        core::for_each_node(pattern, add);
      }
    }
  });
  return parts;
}

}  // namespace

std::size_t Termination::first_matched(const core::Definition& definition) {
  const auto [known, is_new] = first_matched_.try_emplace(&definition, kNone);
  if (is_new) {
    const std::vector<ArgumentCase> cases = argument_cases(definition);
    if (!cases.empty()) known->second = cases.front().choices.front().arg;
  }
  return known->second;
}

bool Termination::is_safe(const core::Group& group, const core::Definition& definition,
                          const ArgumentCase& taken) {
  const std::set<core::Id> smaller =
      parts_of(definition.args[taken.choices.front().arg].variable, definition.body);
  const std::function<bool(const TermPtr&)> may_loop = [&](const TermPtr& term) {
    if (!calls(term, group)) return false;
    const core::Application call = core::as_application(term);
    if (!is_member(call.global().definition, group)) return any_part(term, may_loop);
    const std::size_t arg = first_matched(*call.global().definition);
    if (arg >= call.arguments.size()) return true;
    const TermPtr head = core::as_application(core::bare(call.arguments[arg])).head;
    return !smaller.contains(head->variable.id) || std::ranges::any_of(call.arguments, may_loop);
  };
  return std::ranges::none_of(taken.rest, may_loop);
}

// `in_child` says that a constructor of the result stands above `term`.
bool Termination::reads_ahead(const TermPtr& term, const core::Definition& within, bool in_child) {
  const core::Application call = core::as_application(term);
  const Global& head = call.global();
  const auto in_part = [&](const TermPtr& part) { return reads_ahead(part, within, in_child); };
  if (head.kind == Global::Kind::Destructor) {
    const auto is_arg = [&](const core::Binding& arg) {
      return arg.variable.id == core::bare(call.arguments.front())->variable.id;
    };
    return call.arguments.empty() || std::ranges::none_of(within.args, is_arg) ||
           (gives_children(head) && !in_child) || std::ranges::any_of(call.arguments, in_part);
  }
  if (head.kind == Global::Kind::Constructor && head.codata == within.result.type->codata) {
    return std::ranges::any_of(call.arguments, [&](const TermPtr& field) {
      return reads_ahead(field, within, in_child || holds_codata(field->type));
    });
  }
  if (head.definition != nullptr && reads_ahead(*head.definition)) return true;
  // A function that is an argument may stand for a destructor.
  const auto is_codata = [](const TermPtr& argument) { return holds_codata(argument->type); };
  if (!call.head->is(Kind::Global) && std::ranges::any_of(call.arguments, is_codata)) return true;
  return any_part(term, in_part);
}

bool Termination::reads_ahead(const core::Definition& definition) {
  if (const auto known = reads_ahead_.find(&definition); known != reads_ahead_.end()) {
    return known->second;
  }
  // It reads ahead if anything that it reaches does so in its own body.
  std::vector<const core::Definition*> assumed{&definition};
  reads_ahead_[&definition] = false;
  for (std::size_t i = 0; i < assumed.size(); ++i) {
    for (const core::Definition* const callee : assumed[i]->body->calls) {
      if (reads_ahead_.try_emplace(callee, false).second) assumed.push_back(callee);
    }
  }
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (const core::Definition* const each : assumed) {
      if (reads_ahead_[each] || !reads_ahead(each->body, *each, false)) continue;
      reads_ahead_[each] = has_changed = true;
    }
  }
  return reads_ahead_[&definition];
}

bool Termination::leaves_calls_unread(const TermPtr& term, const core::Group& group) {
  if (!calls(term, group)) return true;
  if (term->is(Kind::Let) && calls(term->parts.front(), group)) return false;
  const core::Application call = core::as_application(term);
  const Global& head = call.global();
  const bool may_read = !call.head->is(Kind::Global) || head.kind == Global::Kind::Destructor ||
                        (head.definition != nullptr && reads_ahead(*head.definition));
  const auto has_call = [&](const TermPtr& argument) { return calls(argument, group); };
  if (may_read && std::ranges::any_of(call.arguments, has_call)) return false;
  return !any_part(term, [&](const TermPtr& part) { return !leaves_calls_unread(part, group); });
}

bool Termination::is_safe(const core::Group& group, const core::Definition& definition,
                          std::size_t field) {
  const std::vector<core::Binding>& fields =
      definition.result.type->codata->constructors.front().fields;
  const auto position = static_cast<std::size_t>(
      std::count_if(fields.begin(), fields.begin() + static_cast<std::ptrdiff_t>(field),
                    [](const core::Binding& each) { return !each.implicit; }));
  const std::function<bool(const TermPtr&)> is_safe_in = [&](const TermPtr& written) {
    const TermPtr& term = core::bare(written);
    if (!calls(term, group)) return true;
    if (term->is(Kind::Let)) return !calls(term->parts[0], group) && is_safe_in(term->parts[1]);
    if (term->is(Kind::Match)) {
      const auto has_call = [&](const TermPtr& subject) { return calls(subject, group); };
      return std::ranges::none_of(term->parts, has_call) &&
             std::ranges::all_of(term->rows, is_safe_in, &core::Row::body);
    }
    const core::Application built = core::as_application(term);
    return built.global().kind == Global::Kind::Constructor && !fields[field].implicit &&
           position < built.arguments.size() &&
           leaves_calls_unread(built.arguments[position], group);
  };
  return is_safe_in(definition.body);
}

}  // namespace cocogen::rocq::laws
