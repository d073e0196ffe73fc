#include "rewriting/walk.hpp"

#include <algorithm>
#include <utility>

#include "asking/corecursive_sentence.hpp"
#include "asking/rejection.hpp"
#include "asking/user_text.hpp"
#include "spec/located.hpp"

namespace cocogen::rewriting {

using gallina::command;
using source::Role;

Walk::Walk(const spec::RocqFile& rocq, const Plan& plan, asking::Session& session,
           core::Module& module, const Context& context, Diagnostics& diagnostics)
    : rocq_(rocq),
      plan_(plan),
      session_(session),
      module_(module),
      context_(context),
      diagnostics_(diagnostics),
      elaborator_(
          session, module, context.analysis,
          [this](const std::string& name) { return plan_.declares(name, at_); }, asked_),
      writer_(context, module,
              [this](const std::string& name) { return plan_.declares(name, at_); }) {}

Findings Walk::run() {
  for (const Context::Spec& spec : context_.specs) {
    const std::string library = context_.options.prefix + "." + spec.module->name;
    // A spec's module is read by the names that it exports.
    const asking::Session::State empty = session_.mark();
    if (session_.run(command("Require Import", {gallina::name(library)})).ok) {
      elaborator_.adopt(*spec.module, library);
    }
    session_.back_to(empty);
  }
  // The checker can be switched only outside proofs and sections, so each of those is one try.
  Checkpoint start = checkpoint();
  std::size_t end_of_try = 0;
  while (at_ < plan_.end()) {
    if (at_ >= end_of_try || at_ <= start.statement) {
      start = checkpoint();
      end_of_try = plan_.after(at_);
    }
    const Step outcome = step();
    if (outcome == Step::Failed) break;
    if (outcome == Step::Done) ++at_;
    if (outcome == Step::NeedsGuardOff) {
      findings_.needing.emplace(plan_.unchecked_at(at_).value_or(0), at_);
      go_back(start);
      session_.run(command("Unset Guard Checking"));
      for (; at_ < end_of_try; ++at_) {
        const asking::Reply reply = session_.run(text(statement().extent()));
        if (reply.ok) continue;
        reject(reply);
        return {};
      }
      session_.run(command("Set Guard Checking"));
    }
  }
  module_.declarations.insert(module_.declarations.begin(), closed_.begin(), closed_.end());
  return std::move(findings_);
}

Walk::Checkpoint Walk::checkpoint() const {
  return {at_,
          session_.mark(),
          blocks_.size(),
          findings_.additions.size(),
          module_.declarations.size(),
          writer_.renaming()};
}

void Walk::go_back(const Checkpoint& point) {
  for (; blocks_.size() > point.blocks; blocks_.pop_back()) elaborator_.leave_scope();
  at_ = point.statement;
  session_.back_to(point.state);
  findings_.additions.resize(point.additions);
  module_.declarations.resize(point.declarations);
  writer_.restore(point.renaming);
  replaced_.erase(replaced_.lower_bound(at_), replaced_.end());
}

Walk::Step Walk::step() {
  const Role role = statement().role;
  if (role == Role::GuardOff) return Step::Done;
  Step outcome = Step::Done;
  if (role == Role::Section || role == Role::Module) {
    outcome = open_block();
  } else {
    outcome = role == Role::Corecursive ? corecursive() : run_statement();
  }
  if (outcome != Step::Done) return outcome;
  // A proof cannot introduce a name that a section variable has, so our own give way to those.
  if (outermost_section())
    source::add_section_variables(statement().sentence, module_.primed_names);
  if (role == Role::End && !blocks_.empty()) {
    const Checkpoint opening = std::move(blocks_.back());
    blocks_.pop_back();
    elaborator_.leave_scope();
    writer_.restore(opening.renaming);
    std::vector<core::Declaration>& open = module_.declarations;
    closed_.insert(closed_.end(), open.begin() + static_cast<std::ptrdiff_t>(opening.declarations),
                   open.end());
    open.resize(opening.declarations);
    for (const Addition& addition : findings_.additions) {
      const bool was_outermost =
          addition.section == opening.statement && addition.statement > opening.statement;
      if (was_outermost) session_.run_printed(addition.insertion.hints);
    }
  }
  return apply_hints();
}

Walk::Step Walk::run_statement() {
  const asking::Reply reply = session_.run(text(statement().extent()));
  if (reply.ok) return Step::Done;
  return plan_.unchecked_at(at_) ? Step::NeedsGuardOff : reject(reply);
}

Walk::Step Walk::open_block() {
  for (const std::string& path : std::set(to_hoist_)) {
    if (!session_.run(command("Check", {gallina::explicitly(gallina::name(path))})).ok) continue;
    to_hoist_.erase(path);
    spec::Type entry;
    const Span place = text(statement().extent()).span;
    entry.name = {path, place, std::vector(path.size() + 1, place.begin)};
    entry.existing = true;
    if (!add(elaborator_.describe(entry), Addition::Place::Before)) return Step::Failed;
  }
  blocks_.push_back(checkpoint());
  elaborator_.enter_scope();
  return run_statement();
}

Walk::Step Walk::corecursive() {
  const Located written = text(statement().extent());
  const std::optional<source::Extent> bypass = source::guard_bypass(statement().sentence);
  const Located checked = bypass ? asking::edited(written, {{bypass->begin - written.span.begin,
                                                             bypass->end - written.span.begin, ""}})
                                 : written;
  const asking::Session::State before = session_.mark();
  if (session_.run(checked).ok) return Step::Done;
  if (hoists_types(checked)) return Step::Again;
  if ((bypass || plan_.unchecked_at(at_)) && keeps_switch(checked)) {
    return bypass ? run_statement() : Step::NeedsGuardOff;
  }

  const asking::Elaborator::Added added = elaborator_.corecursive(checked, statement().definitions);
  replaced_.insert(at_);
  if (!add(added, Addition::Place::Instead)) return Step::Failed;
  // After a refusal, a definition that means nothing lets the later ones be examined.
  if (session_.mark() == before && diagnostics_.failed()) {
    try {
      asking::CorecursiveSentence(checked).run(session_);
    } catch (const asking::Rejected&) {
      return Step::Failed;
    }
  }
  return Step::Done;
}

// Under a switch Rocq accepts a definition that is no corecursive equation, or has one only as a
// part. That is left as it is unless it can be proved.
bool Walk::keeps_switch(const Located& text) {
  const asking::Elaborator::Preview seen = elaborator_.preview(text, statement().definitions);
  if (seen.is_productive || statement().hinted()) return false;
  return seen.definitions != source::defined_names(statement().sentence).size();
}

// A type's lemmas belong beside it, where they outlast the section or module that first needs them.
bool Walk::hoists_types(const Located& text) {
  // A try that is given up could not take the type back.
  if (plan_.unchecked_at(at_)) return false;
  if (blocks_.empty() || findings_.additions.size() > blocks_.front().additions ||
      diagnostics_.failed() || !looked_ahead_.insert(blocks_.front().statement).second) {
    return false;
  }
  const std::vector<std::string> types = elaborator_.preview(text, {}).types;
  if (types.empty()) return false;
  to_hoist_ = {types.begin(), types.end()};
  go_back(Checkpoint(blocks_.front()));
  return true;
}

Walk::Step Walk::apply_hints() {
  const Plan::Due* const due = plan_.due_after(at_);
  if (due == nullptr) return Step::Done;
  for (const spec::Type* const hint : due->types) {
    if (!add(elaborator_.describe(*hint), Addition::Place::After)) return Step::Failed;
  }
  for (const spec::Definition* const hint : due->definitions) {
    const auto is_its = [&](std::size_t i) {
      const source::Extent extent = rocq_.statements[i].extent();
      return extent.begin <= hint->name.span.begin && hint->name.span.begin < extent.end;
    };
    if (std::ranges::any_of(replaced_, is_its)) continue;
    if (!add(elaborator_.describe(*hint), Addition::Place::After)) return Step::Failed;
  }
  return Step::Done;
}

// False if the walk cannot go on.
bool Walk::add(const asking::Elaborator::Added& added, Addition::Place place) {
  const Diagnostics asked = std::exchange(asked_, {});
  for (const Diagnostic& diagnostic : asked.all()) diagnostics_.report(diagnostic);
  if (!added) return false;
  for (const core::Declaration& declaration : *added) {
    if (const auto* const group = std::get_if<core::Group>(&declaration))
      context_.analysis.add(*group, diagnostics_);
  }
  return diagnostics_.failed() || added->empty() || add_text(*added, place);
}

bool Walk::add_text(const std::vector<core::Declaration>& added, Addition::Place place) {
  const std::optional<std::size_t> section = outermost_section();
  const Addition& addition = findings_.additions.emplace_back(
      Addition{at_, place,
               writer_.write(added, place == Addition::Place::Instead ? std::optional(replaced())
                                                                      : std::nullopt),
               blocks_.empty() ? plan_.start_of_proof(at_) : blocks_.front().statement,
               section.value_or(at_)});
  // The last addition is left for the compiler to check.
  if (place != Addition::Place::Before && at_ + 1 == plan_.end() && plan_.due_after(at_) == nullptr)
    return true;
  const Insertion& insertion = addition.insertion;
  Printed all = require(insertion.libraries);
  all.append(section ? insertion.text : insertion.trusting);
  if (!section) all.append(insertion.hints);
  const asking::Reply reply = session_.run_printed(all);
  if (!reply.ok) reject(reply);
  return reply.ok;
}

Replaced Walk::replaced() {
  const source::Sentence& sentence = statement().sentence;
  Replaced found;
  for (const source::Token& name : source::defined_names(sentence))
    found.names.emplace_back(name.text);
  source::Extent prefix{sentence.begin(), sentence.tokens[sentence.command].begin};
  if (const std::optional<source::Extent> bypass = source::guard_bypass(sentence)) {
    found.prefix = source::copy_of(rocq_.file, {prefix.begin, bypass->begin});
    prefix.begin = bypass->end;
  }
  found.prefix.append(source::copy_of(rocq_.file, prefix));
  found.is_let = sentence.word(0) == "Let";
  for (const source::Extent clause : source::notation_clauses(sentence)) {
    found.notations.push_back(source::copy_of(rocq_.file, clause));
  }
  found.has_automatic_implicits =
      session_.run(command("Test Implicit Arguments")).text.find("is off") == std::string::npos;
  return found;
}

Walk::Step Walk::reject(const asking::Reply& reply) {
  // After a refusal, the error may be no more than its consequence.
  if (!diagnostics_.failed()) {
    diagnostics_.report(asking::rejection(reply, text(statement().extent()).span, session_));
  }
  return Step::Failed;
}

Located Walk::text(source::Extent extent) const {
  return spec::verbatim({rocq_.file, extent.begin, extent.end});
}

std::optional<std::size_t> Walk::outermost_section() const {
  const auto found = std::ranges::find_if(blocks_, [&](const Checkpoint& block) {
    return rocq_.statements[block.statement].role == Role::Section;
  });
  return found == blocks_.end() ? std::nullopt : std::optional(found->statement);
}

}  // namespace cocogen::rewriting
