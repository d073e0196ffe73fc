#include "rewriting/plan.hpp"

#include <algorithm>

#include "spec/located.hpp"

namespace cocogen::rewriting {

using source::Role;

namespace {

bool is_declaration(const spec::Statement& statement) {
  std::set<std::string, std::less<>> declared;
  source::add_declared_names(statement.sentence, declared);
  const std::string_view keyword = statement.sentence.word(0);
  return !declared.empty() || statement.role != Role::Other || keyword == "Goal" ||
         keyword == "Instance" || keyword == "Next" || keyword == "Obligation";
}

}  // namespace

Plan::Plan(const spec::RocqFile& file, const Wanted& is_wanted) : statements_(file.statements) {
  follow_blocks();
  for (std::size_t i = 0; i < statements_.size(); ++i) {
    if (statements_[i].hinted()) schedule_hints(i);
    if (!statements_[i].hinted() && is_wanted) schedule_wanted(i, file, is_wanted);
    if (statements_[i].role != Role::Corecursive) continue;
    // The switch can go only if nothing else under it needs it.
    const std::optional<std::size_t> off = unchecked_at(i);
    end_ = std::max(end_, off ? unchecked_[*off].end : i + 1);
  }
  if (!due_.empty()) end_ = std::max(end_, due_.rbegin()->first + 1);
}

void Plan::follow_blocks() {
  std::vector<std::size_t> open;
  std::size_t module = 0;
  bool is_off = false;
  std::size_t off_in = 0;  // The module in which the checker was switched off.
  for (std::size_t i = 0; i < statements_.size(); ++i) {
    const spec::Statement& statement = statements_[i];
    source::add_declared_names(statement.sentence, modules_[module].names);
    module_of_.push_back(module);
    const bool closes = statement.role == Role::End && !open.empty();
    const bool closes_module = closes && statements_[open.back()].role == Role::Module;
    if (is_off && (statement.role == Role::GuardOn || statement.role == Role::GuardOff ||
                   (closes_module && off_in == module))) {
      unchecked_.back().end = i;
      is_off = false;
    }
    if (statement.role == Role::GuardOff) {
      unchecked_.push_back({i, statements_.size()});
      is_off = true;
      off_in = module;
    }
    if (statement.role == Role::Section || statement.role == Role::Module) open.push_back(i);
    if (statement.role == Role::Module) {
      modules_.push_back({module});
      module = modules_.size() - 1;
    }
    if (closes_module) module = modules_[module].parent;
    if (closes) {
      block_ends_[open.back()] = i;
      open.pop_back();
    }
  }
}

void Plan::schedule_hints(std::size_t statement) {
  for (const spec::Definition& hint : statements_[statement].definitions) {
    due_[last_needed(statement, {hint.equation, hint.demand_lemma})].definitions.push_back(&hint);
  }
  for (const spec::Type& hint : statements_[statement].types) {
    due_[last_needed(statement, {hint.equality, hint.equality_lemma, hint.extensionality})]
        .types.push_back(&hint);
  }
}

void Plan::schedule_wanted(std::size_t statement, const spec::RocqFile& file,
                           const Wanted& is_wanted) {
  const Role role = statements_[statement].role;
  if (role != Role::Corecursive && role != Role::Function) return;
  for (const source::Token& name : source::defined_names(statements_[statement].sentence)) {
    if (!is_wanted(std::string(name.text), role == Role::Corecursive)) continue;
    wanted_.emplace_back().name = spec::verbatim({file.file, name.begin, name.end()});
    due_[end_of_proof(statement)].definitions.push_back(&wanted_.back());
  }
}

// A lemma about a definition can only come after it, so a hint may name what is defined later.
std::size_t Plan::last_needed(std::size_t statement,
                              const std::vector<std::optional<Located>>& terms) const {
  Names wanted;
  for (const std::optional<Located>& term : terms) {
    if (!term) continue;
    for (auto token = source::next_token(term->value, 0); token;
         token = source::next_token(term->value, token->end())) {
      if (declares(std::string(token->text), statement)) wanted.emplace(token->text);
    }
  }
  std::size_t last = statement;
  for (std::size_t i = statement; i < statements_.size() && !wanted.empty(); ++i) {
    if (module_of_[i] != module_of_[statement]) continue;
    Names declared;
    source::add_declared_names(statements_[i].sentence, declared);
    for (const std::string& name : declared) last = wanted.erase(name) > 0 ? i : last;
  }
  return end_of_proof(last);
}

std::size_t Plan::end_of_proof(std::size_t statement) const {
  if (!is_declaration(statements_[statement]) || statements_[statement].role == Role::Corecursive)
    return statement;
  // No proof has a declaration in it, unless proofs are nested.
  for (std::size_t i = statement + 1; i < statements_.size(); ++i) {
    if (source::ends_proof(statements_[i].sentence)) return i;
    if (is_declaration(statements_[i])) break;
  }
  return statement;
}

std::size_t Plan::start_of_proof(std::size_t statement) const {
  if (!source::ends_proof(statements_[statement].sentence)) return statement;
  while (statement > 0 && !is_declaration(statements_[statement])) --statement;
  return statement;
}

std::optional<std::size_t> Plan::unchecked_at(std::size_t statement) const {
  const auto next = std::ranges::upper_bound(unchecked_, statement, {}, &Unchecked::begin);
  if (next == unchecked_.begin() || std::prev(next)->end <= statement) return std::nullopt;
  return next - unchecked_.begin() - 1;
}

std::size_t Plan::after(std::size_t statement) const {
  if (statements_[statement].role != Role::Section) return end_of_proof(statement) + 1;
  const auto end = block_ends_.find(statement);
  return end == block_ends_.end() ? statements_.size() : end->second + 1;
}

const Plan::Due* Plan::due_after(std::size_t statement) const {
  const auto found = due_.find(statement);
  return found == due_.end() ? nullptr : &found->second;
}

bool Plan::declares(const std::string& name, std::size_t statement) const {
  for (std::size_t module = module_of_[statement];; module = modules_[module].parent) {
    if (modules_[module].names.contains(name)) return true;
    if (module == 0) return false;
  }
}

}  // namespace cocogen::rewriting
