#include "pipeline/open_goals.hpp"

#include <algorithm>

#include "pipeline/blame.hpp"
#include "pipeline/files.hpp"
#include "pipeline/rocq_output.hpp"
#include "pipeline/sentence_output.hpp"
#include "text/templates.hpp"

namespace cocogen::pipeline {
namespace {

constexpr DiagnosticKind kOpenGoal{"open-goal", Outcome::RocqFailed};
constexpr DiagnosticKind kProofOutput{"proof-output", Outcome::Done};

constexpr std::string_view kLibrary = "CHP.Tactics.Obligations.";
constexpr std::string_view kProofBegins = "CHP.Tactics.Obligations.handed_over";
constexpr std::string_view kProofEnd = "Qed.";
constexpr std::size_t kNowhere = std::string::npos;

// The end of the first proof that has `offset` in it or after it.
std::size_t end_of_proof(std::string_view text, std::size_t offset) {
  return std::min(text.find(kProofEnd, offset), text.size() - kProofEnd.size()) + kProofEnd.size();
}

// Whether a proof with obligations has `offset` in it.
bool in_obligations(std::string_view text, std::size_t offset) {
  const std::size_t last = text.rfind(kLibrary, end_of_proof(text, offset));
  return last != kNowhere && end_of_proof(text, last) > offset;
}

// Where the user's `proof` that has `offset` in it starts.
std::size_t start_of_script(std::string_view text, std::size_t offset) {
  const std::size_t start = text.rfind(kProofBegins, offset);
  return start != kNowhere && end_of_proof(text, start) > offset ? start : kNowhere;
}

// The first place at which `name` stands as a whole word, in the proof around `offset`.
std::size_t find_call(std::string_view text, const std::string& name, std::size_t offset) {
  return name.empty() ? kNowhere : text.rfind("(" + name + ")", end_of_proof(text, offset));
}

Span place_of(const Goal& goal, const GeneratedModule& module) {
  const std::string& text = module.printed.text;
  const std::size_t call = find_call(text, goal.call, goal.sentence);
  const std::size_t at = call == kNowhere ? goal.sentence : call;
  return origin_of(module.printed, {at, at + 1}).value_or(module.source->module.span);
}

void add_proof_output(const GeneratedModule& module, std::string_view out,
                      std::vector<Diagnostic>& found) {
  for (const SentenceOutput& sentence : output_by_sentence(out)) {
    if (start_of_script(module.printed.text, sentence.range.begin) == kNowhere) continue;
    found.push_back({kProofOutput,
                     origin_of(module.printed, sentence.range).value_or(module.source->module.span),
                     "this prints: " + sentence.text, "remove it once the proof is done"});
  }
}

// The copy ends with the last proof that has obligations.
ProcessResult check_scratch_copy(const Unit& unit, std::string_view copy, const Prover& prover) {
  const TemporaryFolder folder;
  const std::string file = unit.file.filename();
  write_file(folder.path() / file, std::string(copy));
  write_file(folder.path() / "scratch'prelude.v", std::string(template_text("scratch.v.in")));
  const std::string prefix = unit.library.substr(0, unit.library.rfind('.'));
  Process process = prover.with({"-Q", folder.path(), prefix}).compilation(folder.path(), file);
  process.command.insert(process.command.end() - 1, {"-time", "-l", "scratch'prelude.v"});
  return run(process);
}

// A `proof` that fails leaves no goals to list, so its error shows those that it was given.
void note_handed_goals(Diagnostic& error, const std::vector<Goal>& goals, std::size_t script,
                       const GeneratedModule& module) {
  const std::string& text = module.printed.text;
  std::size_t number = 0;
  for (const Goal& goal : goals) {
    if (goal.is_open || text.find(kProofBegins, goal.sentence) != script) continue;
    error.notes.push_back({place_of(goal, module), "goal " + std::to_string(++number) +
                                                       " of the proof is\n" + to_string(goal)});
  }
}

}  // namespace

Findings findings(const Unit& unit, const ProcessResult& result, const Prover& prover,
                  const std::filesystem::path& shown_as) {
  const GeneratedModule& module = *unit.module;
  const std::string_view text = module.printed.text;
  Findings found;
  // All that a Rocq file prints is shown anyway.
  if (!module.source->rocq) add_proof_output(module, result.out, found.diagnostics);
  const auto add = [&](const std::vector<Diagnostic>& more) {
    found.diagnostics.insert(found.diagnostics.end(), more.begin(), more.end());
  };
  const std::vector<RocqMessage> messages = parse_messages(result.err, text);
  const bool has_error = !messages.empty() && messages.back().error && messages.back().range;
  if (!has_error || !in_obligations(text, messages.back().range->begin)) {
    add(blame(module, result, prover, shown_as));
    return found;
  }

  const std::string_view copy = text.substr(0, end_of_proof(text, text.rfind(kLibrary)));
  const ProcessResult scratch = check_scratch_copy(unit, copy, prover);
  const std::vector<Goal> goals = read_goals(scratch.out);
  std::ranges::copy_if(goals, std::back_inserter(found.open), &Goal::is_open);
  const std::vector<RocqMessage> later = parse_messages(scratch.err, copy);
  const bool has_failed = !later.empty() && later.back().error && later.back().range &&
                          later.back().range->begin < copy.size();
  if (found.open.empty() || has_failed) {
    add(blame(module, found.open.empty() ? result : scratch, prover, shown_as));
  }
  if (has_failed && !found.diagnostics.empty()) {
    note_handed_goals(found.diagnostics.back(), goals,
                      start_of_script(text, later.back().range->begin), module);
  }
  return found;
}

Diagnostic as_error(const Goal& goal, const GeneratedModule& module) {
  const std::string cause =
      goal.kind == "measure"      ? "cannot show that the measure falls at this call"
      : goal.kind == "hypothesis" ? "cannot show what this call assumes"
      : goal.kind == "demand"     ? "cannot show that this reads no more layers than it may"
                                  : "the proof leaves a goal open";
  const bool has_proof = start_of_script(module.printed.text, goal.sentence) != kNowhere;
  return {kOpenGoal, place_of(goal, module), cause + ":\n" + to_string(goal),
          std::string(has_proof ? "the key `proof` leaves this goal open"
                                : "prove it with the key `proof`") +
              "; `cocogen obligations` prints it as a lemma"};
}

}  // namespace cocogen::pipeline
