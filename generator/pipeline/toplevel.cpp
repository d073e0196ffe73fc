#include "pipeline/toplevel.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "pipeline/rocq_output.hpp"
#include "source/sentences.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

constexpr DiagnosticKind kNoToplevel{"rocq-toplevel-not-found", Outcome::RocqFailed};
constexpr DiagnosticKind kNoAnswer{"rocq-no-answer", Outcome::RocqFailed};

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::string_view kPromptBegin = "<prompt>";
constexpr std::string_view kPromptEnd = "</prompt>";
// These follow each sentence, and fail without changing anything. The last one's error shows that
// Rocq has finished. The first is there for a syntax error to swallow.
constexpr std::string_view kProbes = "\nCheck cocogen'probe.\nCheck cocogen'probe'last.\n";
constexpr std::string_view kProbe = "cocogen'probe";
constexpr std::string_view kLastProbe = "cocogen'probe'last";

[[noreturn]] void fail_to_answer(const ProcessResult& result, Seconds time_limit,
                                 const Span& place) {
  if (result.timed_out) {
    throw asking::Unanswered{
        {kNoAnswer, place,
         fmt::format("Rocq was asked about this, and had not answered after {:g} s",
                     time_limit.count()),
         "allow more with `--time-limit SECONDS`, or ask for less computation"}};
  }
  constexpr std::size_t kShown = 1000;
  std::string said = result.out + result.err;
  if (const std::size_t prompt = said.rfind(kPromptEnd); prompt != kNone) {
    said.erase(0, prompt + kPromptEnd.size());
  }
  said = said.substr(0, std::min(said.find_last_not_of(" \n") + 1, kShown));
  throw asking::Unanswered{{kNoAnswer, place,
                            fmt::format("Rocq was asked about this, and stopped with status {}{}{}",
                                        result.status, said.empty() ? "" : ": ", said),
                            "check that Rocq runs with these options and has enough memory"}};
}

std::vector<std::string> toplevel_command(const fs::path& program) {
  if (program.filename() == "rocq") return {program, "repl"};
  return {program};
}

// The toplevel of the same installation as the compiler.
std::vector<std::string> find_toplevel(const Prover& prover, const Span& place) {
  const fs::path compiler = prover.command.front();
  if (compiler.filename() == "rocq") return toplevel_command(compiler);
  std::error_code ignored;
  for (const fs::path& path : {compiler, fs::canonical(compiler, ignored)}) {
    std::string name = path.filename();
    if (!name.starts_with("coqc")) continue;
    name.replace(0, std::string_view("coqc").size(), "coqtop");
    if (const auto beside = find_program(path.parent_path() / name)) return {*beside};
  }
  // The compiler may be a script that runs the one on the PATH.
  const ProcessResult version = run({{compiler, "--version"}, ".", prover.time_limit});
  if (!version.succeeded()) fail_to_answer(version, prover.time_limit, place);
  for (const char* const name : {"coqtop", "rocq"}) {
    const std::optional<fs::path> found = find_program(name);
    if (found && run({{*found, "--version"}, ".", prover.time_limit}).out == version.out) {
      return toplevel_command(*found);
    }
  }
  throw asking::Unanswered{
      {kNoToplevel, place,
       fmt::format("Rocq has to be asked about this, but `{}` has no `coqtop` beside it",
                   compiler.string()),
       "name the `coqc` or the `rocq` of a whole installation with `--rocq`"}};
}

Process toplevel_process(const Prover& prover, const std::string& top, const Span& place) {
  Process process{find_toplevel(prover, place), ".", prover.time_limit};
  process.merge_errors = true;
  std::vector<std::string>& command = process.command;
  // Some options are the compiler's alone.
  for (auto word = prover.command.begin() + 1; word != prover.command.end(); ++word) {
    if (*word == "-dump-glob" && word + 1 != prover.command.end()) {
      ++word;
    } else if (*word != "compile" && *word != "-noglob" && *word != "-no-glob" && *word != "-vos" &&
               *word != "-vok" && *word != "-verbose" && *word != "-time") {
      command.push_back(*word);
    }
  }
  for (const LoadPath& path : prover.load_paths) {
    if (fs::exists(path.folder))
      command.insert(command.end(), {path.option, path.folder, path.name});
  }
  command.insert(command.end(), {"-q", "-quiet", "-emacs", "-color", "no", "-top", top});
  return process;
}

// Without warnings and remarks, which the compiler gives again.
std::string without_asides(std::string text) {
  for (const std::string tag : {"warning>", "infomsg>"}) {
    for (std::size_t begin = 0; (begin = text.find("<" + tag, begin)) != kNone;) {
      const std::size_t end = text.find("</" + tag, begin);
      if (end == kNone) break;
      const std::size_t place = text.rfind("Toplevel input", begin);
      if (tag == "warning>" && place != kNone) begin = place;
      text.erase(begin, end + tag.size() + 2 - begin);
    }
  }
  return text.erase(0, text.find_first_not_of('\n'));
}

// `printed` starts with `Toplevel input, characters 6-18:`, if Rocq knows where the error is.
Range error_range(const std::string& printed, std::size_t size) {
  constexpr std::string_view kPlace = "Toplevel input, characters ";
  const std::size_t place = printed.find(kPlace);
  if (place == kNone) return {0, size};
  char* rest = nullptr;
  constexpr int kDecimal = 10;
  const std::size_t begin = std::strtoul(&printed[place + kPlace.size()], &rest, kDecimal);
  const std::size_t end = *rest == '-' ? std::strtoul(rest + 1, nullptr, kDecimal) : begin;
  return begin < size && begin <= end ? Range{begin, std::min(end, size)} : Range{0, size};
}

std::optional<std::string> error_text(const std::string& printed) {
  constexpr std::string_view kError = "\nError:";
  const std::string text = "\n" + printed;
  const std::size_t error = text.find(kError);
  if (error == kNone) return std::nullopt;
  const std::size_t begin =
      std::min(text.find_first_not_of(" \n", error + kError.size()), text.size());
  return text.substr(begin, text.find_last_not_of(" \n") + 1 - begin);
}

bool is_finished(const source::Sentence& sentence) {
  const source::Token& last = sentence.tokens.back();
  return last.kind == source::Token::Kind::Stop ||
         (last.kind == source::Token::Kind::Symbol && last.text.find_first_of("-+*{}") == 0 &&
          (last.text == "{" || sentence.tokens.front().text == last.text));
}

}  // namespace

Toplevel::Toplevel(const Prover& prover, const std::string& top, Span place)
    : place_(std::move(place)),
      time_limit_(prover.time_limit),
      child_(toplevel_process(prover, top, place_)) {
  run(gallina::command("Set Silent"));
}

bool Toplevel::exchange(std::string_view sentence) {
  child_.send(sentence);
  child_.send(kProbes);
  return child_.wait_until([](const ProcessResult& result) {
    if (!result.out.ends_with(kPromptEnd)) return false;
    const std::size_t before =
        result.out.rfind(kPromptEnd, result.out.size() - kPromptEnd.size() - 1);
    return before != kNone && result.out.find(kLastProbe, before) != kNone;
  });
}

asking::Reply Toplevel::run_printed(const Printed& sentences) {
  asking::Reply reply;
  for (const source::Sentence& sentence : source::sentences(sentences.text)) {
    if (sentence.tokens.empty()) continue;
    const std::size_t begin = sentence.begin();
    const std::size_t size = sentence.end() - begin;
    const auto place_of = [&](Range range) {
      return origin_of(sentences, {begin + range.begin, begin + range.end});
    };
    if (!is_finished(sentence)) {
      return {false, "Syntax error: this sentence is never ended.", place_of({0, size})};
    }
    if (!exchange(std::string_view(sentences.text).substr(begin, size))) {
      fail_to_answer(child_.output(), time_limit_, place_of({0, size}).value_or(place_));
    }
    std::string rest = std::exchange(child_.output().out, {});
    // A prompt is `<prompt>Coq < 12 |open proofs| 0 < </prompt>`, where 12 is the state.
    for (std::size_t prompt = 0; (prompt = rest.find(kPromptBegin)) != kNone;) {
      const std::string printed = without_asides(rest.substr(0, prompt));
      const State state = std::strtoul(&rest[rest.find(" < ", prompt) + 2], nullptr, 10);
      rest.erase(0, rest.find(kPromptEnd, prompt) + kPromptEnd.size());
      const bool unchanged = std::exchange(state_, state) == state;
      const std::optional<std::string> error = unchanged ? error_text(printed) : std::nullopt;
      if (!error) {
        reply.text += printed;
      } else if (error->find(kProbe) == kNone) {
        return {false, *error, place_of(error_range(printed, size))};
      }
    }
  }
  return reply;
}

void Toplevel::back_to(State state) {
  if (state != state_) run(gallina::command("BackTo", {gallina::token(std::to_string(state))}));
}

}  // namespace cocogen::pipeline
