#include "pipeline/blame.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "diagnostics/suggest.hpp"
#include "pipeline/files.hpp"
#include "pipeline/rocq_output.hpp"
#include "source/sentences.hpp"

namespace cocogen::pipeline {
namespace {

constexpr DiagnosticKind kRocqError{"rocq-error", Outcome::RocqFailed};
constexpr DiagnosticKind kRocqWarning{"rocq-warning", Outcome::Done};
constexpr DiagnosticKind kRocqTimeout{"rocq-timeout", Outcome::RocqFailed};
constexpr DiagnosticKind kRocqCrashed{"rocq-crashed", Outcome::RocqFailed};
constexpr DiagnosticKind kRocqCannotWrite{"rocq-cannot-write", Outcome::RocqFailed};

constexpr std::size_t kLongestMessage = 4000;
constexpr Seconds kSearchTime{20};

// Rocq puts the conclusion last, after an environment of any length.
std::string shortened(const std::string& text) {
  if (text.size() <= kLongestMessage) return text;
  const std::size_t head = text.find_last_of(" \n", kLongestMessage / 4);
  const std::size_t tail = text.find_first_of(" \n", text.size() - kLongestMessage * 3 / 4);
  if (head == std::string::npos || tail == std::string::npos) return text;
  return text.substr(0, head) + "\n[...]\n" + text.substr(tail + 1);
}

// Where the user's names are all in scope: in a Rocq file before the sentence at fault, and in a
// spec's module after the preamble.
std::size_t end_of_context(const GeneratedModule& module, const RocqMessage& message) {
  const std::string& text = module.printed.text;
  if (!module.source->rocq) return text.find("\nModule Type " + module.name() + "Type");
  std::size_t end = 0;
  for (const source::Sentence& sentence : source::sentences(text)) {
    if (sentence.tokens.empty() || !message.range || sentence.end() > message.range->begin) break;
    end = sentence.end();
  }
  return end;
}

// Asks Rocq what is in scope after `context`. It does not matter that the file then fails.
std::vector<std::string> host_names(const std::string& context, const Prover& prover) {
  const TemporaryFolder folder;
  write_file(folder.path() / "Names.v",
             context + "\nSet Search Output Name Only.\nRedirect \"names\" Search _.\n");
  Process search = prover.compilation(folder.path(), "Names.v");
  search.time_limit = kSearchTime;
  run(search);
  std::istringstream listed(read_file(folder.path() / "names.out").value_or(""));
  std::vector<std::string> names;
  for (std::string name; listed >> name;) names.push_back(name);
  std::ranges::sort(names);
  return names;
}

std::vector<std::string> spec_names(const spec::Spec& spec) {
  std::vector<std::string> names;
  const auto add = [&](const std::vector<spec::Entry>& entries) {
    for (const spec::Entry& entry : entries) names.push_back(entry.name.value);
  };
  add(spec.context);
  for (const spec::Type& type : spec.types) {
    names.push_back(type.name.value);
    for (const spec::Constructor& constructor : type.constructors) {
      names.push_back(constructor.name.value);
      if (type.constructors.size() == 1) add(constructor.fields);
    }
  }
  for (const spec::Definition& definition : spec.definitions) {
    names.push_back(definition.name.value);
    add(definition.params);
    add(definition.args);
  }
  return names;
}

// Why Rocq could not write its files, if that is what stopped it.
std::optional<std::string> lack_of_room(const ProcessResult& result) {
  if (result.succeeded()) return std::nullopt;
  for (const char* cause : {"No space left on device", "Disk quota exceeded", "File too large",
                            "Read-only file system"}) {
    if (result.err.find(cause) != std::string::npos) return cause;
  }
  return std::nullopt;
}

std::string next_step(const RocqMessage& message, const GeneratedModule& module,
                      const Prover& prover) {
  const auto says = [&](const char* words) {
    return message.text.find(words) != std::string::npos;
  };
  if (const std::optional<std::string> name = missing_name(message)) {
    std::vector<std::string> candidates = spec_names(*module.source);
    const std::string context = module.printed.text.substr(0, end_of_context(module, message));
    for (std::string& host : host_names(context, prover)) candidates.push_back(std::move(host));
    std::erase(candidates, *name);
    return did_you_mean(
        *name, candidates,
        module.source->rocq
            ? "define it earlier in the file, or require its library"
            : "define it in a spec or the `preamble`, or add its library to `requires`");
  }
  if (says("Cannot find a physical path") || says("Unable to locate library")) {
    return "check the library's name; if it is yours, compile it and pass `-Q FOLDER NAME`";
  }
  if (says("inconsistent assumptions") || says("bad version number") ||
      says("compiled with OCaml")) {
    return "compile that library again, with this Rocq";
  }
  if (!message.error) return "the module is accepted; the warning is about the marked text";
  return "correct the marked text, which only Rocq can check";
}

}  // namespace

std::vector<Diagnostic> blame(const GeneratedModule& module, const ProcessResult& result,
                              const Prover& prover, const std::filesystem::path& shown_as) {
  if (const std::optional<std::string> cause = lack_of_room(result)) {
    return {{kRocqCannotWrite, module.source->module.span,
             fmt::format("Rocq could not write `{}o`: {}", module.file_name(), *cause),
             "make room in the output folder, and run the command again"}};
  }
  const std::string& text = module.printed.text;
  std::vector<Diagnostic> found;
  const auto report = [&](DiagnosticKind kind, std::optional<Range> range, const std::string& cause,
                          const std::string& help) {
    const std::optional<Span> origin = range ? origin_of(module.printed, *range) : std::nullopt;
    Diagnostic diagnostic{kind, origin.value_or(module.source->module.span), cause, help};
    // The same text can stand in both the module type and the module.
    const bool repeated = std::ranges::any_of(found, [&](const Diagnostic& earlier) {
      return earlier.text == cause && earlier.span.begin == diagnostic.span.begin;
    });
    if (repeated) return;
    if (range && !origin && !shown_as.empty()) {
      const auto file = std::make_shared<const SourceFile>(SourceFile{shown_as, text});
      diagnostic.notes.push_back({{file, range->begin, range->end}, "in the generated file"});
    }
    found.push_back(std::move(diagnostic));
  };

  bool explained = result.succeeded();
  for (const RocqMessage& message : parse_messages(result.err, text)) {
    // The output folder's mapping is meant to win over a project's, and `-w` comes too late.
    if (!message.error && message.text.find("[overriding-logical-loadpath") != std::string::npos) {
      continue;
    }
    report(message.error ? kRocqError : kRocqWarning, message.range,
           "Rocq: " + shortened(message.text), next_step(message, module, prover));
    explained = explained || message.error;
  }
  if (explained) return found;

  const std::size_t begin = current_sentence(result.out, text);
  std::optional<Range> sentence;
  if (begin > 0) sentence = {begin, std::min(text.find(".\n", begin), text.size())};
  if (result.timed_out) {
    report(kRocqTimeout, sentence,
           fmt::format("Rocq was still working on this after {:g} s", prover.time_limit.count()),
           "allow more with `--time-limit SECONDS`, or ask for less computation");
  } else {
    report(kRocqCrashed, sentence,
           fmt::format("Rocq stopped with status {}{}{}", result.status,
                       result.err.empty() ? "" : ": ",
                       shortened(result.err.substr(0, result.err.find_last_not_of('\n') + 1))),
           "check that Rocq runs with these options and has enough memory");
  }
  return found;
}

}  // namespace cocogen::pipeline
