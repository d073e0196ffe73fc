#include "cli/request.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/program_options.hpp>
#include <cctype>
#include <sstream>
#include <thread>

#include "diagnostics/suggest.hpp"
#include "pipeline/files.hpp"
#include "pipeline/project_file.hpp"
#include "pipeline/rocq_output.hpp"

namespace cocogen::cli {
namespace po = boost::program_options;
namespace {

constexpr DiagnosticKind kBadCommandLine{"bad-command-line", Outcome::BadInput};

constexpr unsigned kHelpWidth = 100;
constexpr std::size_t kMany = SIZE_MAX;

struct CommandInfo {
  Command command;
  const char* name;
  const char* operands;
  std::size_t fewest;
  std::size_t most;
  const char* summary;
};

constexpr std::array kCommands{
    CommandInfo{Command::Generate, "generate", "INPUT... -o DIR", 1, kMany,
                "Write a Rocq module for each input and each import."},
    CommandInfo{Command::Verify, "verify", "INPUT... -o DIR", 1, kMany,
                "Generate, run Rocq, and report its errors in the input."},
    CommandInfo{Command::Explain, "explain", "INPUT [NAME]", 1, 2,
                "Show combinator forms, demands, and why each is accepted or refused."},
    CommandInfo{Command::Eval, "eval", "INPUT TERM", 2, 2,
                "Print the value of a term, computed by Rocq."},
    CommandInfo{Command::Obligations, "obligations", "INPUT", 1, 1,
                "Print the goals that are left open, as lemmas to prove."},
    CommandInfo{Command::Flags, "flags", "", 0, 0,
                "Print the Rocq options that load the library CHP."},
    CommandInfo{Command::Init, "init", "DIR", 1, 1, "Start a project that builds with make."},
};

std::string overview() {
  std::string text =
      "cocogen proves the corecursive definitions that Rocq's guard checker refuses. An INPUT is "
      "a\n"
      "Rocq file, or a spec in YAML or XML.\n\n"
      "Usage: cocogen COMMAND [OPTIONS]\n\nCommands:\n";
  for (const CommandInfo& info : kCommands) {
    text +=
        fmt::format("  {:<26}{}\n", fmt::format("{} {}", info.name, info.operands), info.summary);
  }
  return text +
         "\n`cocogen COMMAND --help` lists a command's options, and `cocogen --version` prints "
         "the\n"
         "version.\n\n"
         "Exit codes: 0 done, 1 not shown productive, 2 wrong input or a file error, 3 Rocq "
         "failed.\n";
}

// Values that are checked or converted before they enter the request.
struct RawValues {
  int jobs = static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
  double seconds = pipeline::ProverOptions{}.time_limit.count();
  std::string project;
  std::vector<std::string> theories;
  bool no_project = false;
};

bool takes_input(Command command) {
  return command != Command::Flags && command != Command::Init;
}

template <class Value>
po::typed_value<Value>* value(Value& target, const char* name) {
  return po::value(&target)->value_name(name);
}

po::options_description options_of(Command command, Request& request, RawValues& raw) {
  po::options_description options("Options", kHelpWidth);
  auto add = options.add_options();
  if (command == Command::Generate || command == Command::Verify) {
    add("output,o", value(request.output, "DIR"), "the folder for the modules");
    add("prefix", value(request.prefix, "PATH"), "that folder's logical path (default: Gen)");
    add("seal", po::bool_switch(&request.seal), "hide the named specs behind their module types");
    add("lazy-extraction", po::bool_switch(&request.lazy_extraction),
        "extract fixed points to OCaml or Haskell as lazy knots");
    add("depfile", value(request.depfile, "FILE"), "also write the dependencies, as make rules");
    add("prune", po::bool_switch(&request.prune), "remove the modules in DIR that no input gives");
  }
  if (command == Command::Generate || command == Command::Verify || command == Command::Explain) {
    add("style", value(request.style, "STYLE"), "default, or paper for the paper's combinators");
  }
  if (command == Command::Generate) {
    add("check", po::bool_switch(&request.check), "write nothing; fail if a module is out of date");
  }
  if (takes_input(command)) {
    add(",Q", po::value<std::vector<std::string>>()->value_name("DIR NAME"),
        "load your own library, as in Rocq");
    add(",R", po::value<std::vector<std::string>>()->value_name("DIR NAME"),
        "the same, allowing short names");
    add("project", value(raw.project, "FILE"),
        "take load paths from it (default: the nearest _RocqProject or _CoqProject)");
    add("no-project", po::bool_switch(&raw.no_project), "take them from no such file");
    add("rocq", value(request.prover.program, "PROGRAM"), "the compiler (default: coqc, or rocq)");
    add("rocq-arg", value(request.prover.arguments, "ARG"), "one more argument for it; repeatable");
    add("time-limit", value(raw.seconds, "SECONDS"), "for each module (default: 600; 0 is none)");
  }
  if (command == Command::Obligations) {
    add("context", po::bool_switch(&request.context),
        "print a whole file, with all that the first definition's lemmas need");
  }
  if (command == Command::Verify || command == Command::Eval || command == Command::Obligations) {
    add("jobs,j", value(raw.jobs, "N"), "modules to check at once (default: one for each core)");
  }
  if (command == Command::Verify) {
    add("theories", value(raw.theories, "DIR NAME"), "like -Q, and also compile the files in it");
    add("quiet,q", po::bool_switch(&request.quiet), "show no progress");
  }
  if (command == Command::Explain) {
    add("format", value(request.format, "FORMAT"), "text (the default), dot, or svg");
  }
  if (command == Command::Flags) {
    add("path", po::bool_switch(&request.path), "print a folder for COQPATH or ROCQPATH instead");
  }
  add("json", po::bool_switch(), "print messages and results as JSON, on standard output");
  add("help,h", po::bool_switch(), "print this help");
  return options;
}

// Takes `-Q DIR NAME` off the front, since an option with exactly two values is beyond Boost.
std::vector<po::option> take_load_path(std::vector<std::string>& words, Request& request) {
  if (words.front() != "-Q" && words.front() != "-R" && words.front() != "--theories") return {};
  if (words.size() < 3) throw po::error("`" + words.front() + "` needs a folder and a name");
  const bool theories = words[0] == "--theories";
  const pipeline::LoadPath path{theories ? "-Q" : words[0], words[1], words[2]};
  if (theories) request.theories.push_back(path);
  if (!theories || std::filesystem::exists(path.folder)) request.prover.load_paths.push_back(path);
  std::vector<po::option> taken{po::option(theories ? "theories" : words[0], {words[1]})};
  words.erase(words.begin(), words.begin() + 3);
  return taken;
}

bool is_logical_path(const std::string& path) {
  std::string rejoined;
  for (const std::string_view part : pipeline::identifiers(path)) {
    if (std::isdigit(static_cast<unsigned char>(part[0])) != 0 || part[0] == '\'' || part == "_") {
      return false;
    }
    rejoined += (rejoined.empty() ? "" : ".") + std::string(part);
  }
  return !path.empty() && rejoined == path;
}

void validate(const CommandInfo& info, const Request& request, const RawValues& raw) {
  if (request.operands.size() < info.fewest) {
    throw po::error(fmt::format("`{}` needs {}", info.name, info.operands));
  }
  if (request.operands.size() > info.most) {
    throw po::error(fmt::format("`{}` is one argument too many", request.operands[info.most]));
  }
  if (std::ranges::count(request.operands, "") > 0) throw po::error("an argument is empty");
  if (info.most == kMany && request.output.empty()) {
    throw po::error(fmt::format("`{}` needs an output folder: `-o DIR`", info.name));
  }
  if (!is_logical_path(request.prefix)) {
    throw po::error(
        fmt::format("the prefix `{}` is not a logical path, such as `My.Gen`", request.prefix));
  }
  if (request.style != "default" && request.style != "paper") {
    throw po::error(fmt::format("the style is `default` or `paper`, not `{}`", request.style));
  }
  if (request.style == "paper" && request.lazy_extraction) {
    throw po::error("`--lazy-extraction` needs the default style");
  }
  if (request.format != "text" && request.format != "dot" && request.format != "svg") {
    throw po::error(fmt::format("the format is `text`, `dot` or `svg`, not `{}`", request.format));
  }
  if (raw.no_project && !raw.project.empty()) {
    throw po::error("`--project` and `--no-project` exclude each other");
  }
  if (raw.theories.size() != request.theories.size())
    throw po::error("write `--theories DIR NAME`, with no `=`");
  if (raw.jobs < 1) throw po::error("`--jobs` must be at least 1");
  if (!(raw.seconds >= 0)) throw po::error("`--time-limit` must be 0 or more seconds");
}

void read_projects(const CommandInfo& info, const RawValues& raw, Request& request) {
  if (raw.no_project || !takes_input(info.command)) return;
  std::vector<std::filesystem::path> files;
  for (std::size_t i = 0; i < (info.most == kMany ? request.operands.size() : 1); ++i) {
    const auto file = raw.project.empty() ? pipeline::nearest_project_file(request.operands[i])
                                          : std::optional(std::filesystem::path(raw.project));
    if (file && std::ranges::count(files, *file) == 0) files.push_back(*file);
  }
  for (const std::filesystem::path& file : files) {
    const std::optional<std::string> text = pipeline::read_file(file);
    if (!text && !raw.project.empty()) {
      throw po::error(fmt::format("cannot read the project file `{}`", raw.project));
    }
    for (auto& path : pipeline::read_load_paths(text.value_or(""), file.parent_path())) {
      request.prover.project_paths.push_back(std::move(path));
    }
  }
}

void parse_options(const CommandInfo& info, const std::vector<std::string>& words, Request& request,
                   Diagnostics& diagnostics) {
  RawValues raw;
  const po::options_description options = options_of(info.command, request, raw);
  const std::string see_help = fmt::format("see `cocogen {} --help`", info.name);
  try {
    const po::parsed_options parsed =
        po::command_line_parser(words)
            .options(options)
            .style(po::command_line_style::default_style & ~po::command_line_style::allow_guessing)
            .extra_style_parser(
                [&](std::vector<std::string>& rest) { return take_load_path(rest, request); })
            .run();
    po::variables_map values;
    po::store(parsed, values);
    po::notify(values);
    if (values["help"].as<bool>()) {
      std::ostringstream text;
      text << "Usage: cocogen " << info.name << " [OPTIONS] " << info.operands << "\n\n"
           << info.summary << "\n\n"
           << options;
      request.text = text.str();
      return;
    }
    request.operands = po::collect_unrecognized(parsed.options, po::include_positional);
    validate(info, request, raw);
    read_projects(info, raw, request);
    request.command = info.command;
    request.jobs = static_cast<unsigned>(raw.jobs);
    request.prover.time_limit = pipeline::Seconds(raw.seconds);
  } catch (const po::unknown_option& error) {
    std::vector<std::string> known;
    for (const auto& option : options.options()) known.push_back("--" + option->long_name());
    const std::string name = error.get_option_name();
    diagnostics.report({kBadCommandLine,
                        {},
                        fmt::format("`{}` has no option `{}`", info.name, name),
                        did_you_mean(name, known, see_help)});
  } catch (const po::error& error) {
    diagnostics.report({kBadCommandLine, {}, error.what(), see_help});
  }
}

}  // namespace

Request parse_request(const std::vector<std::string>& arguments, Diagnostics& diagnostics) {
  Request request;
  // Looked for first, so that a tool gets even a wrong command line reported as JSON.
  std::vector<std::string> words = arguments;
  const auto options_end = std::ranges::find(words, "--");
  const auto kept_end = std::remove(words.begin(), options_end, "--json");
  request.json = kept_end != options_end;
  words.erase(kept_end, options_end);

  if (words.empty()) {
    diagnostics.report({kBadCommandLine, {}, "no command was given", "see `cocogen --help`"});
    return request;
  }
  if (words.size() == 2 && words[0] == "help") words = {words[1], "--help"};
  const std::string& first = words.front();
  if (first == "--help" || first == "-h" || first == "help") {
    request.text = overview();
    return request;
  }
  if (first == "--version") {
    request.text = "cocogen " COCOGEN_VERSION "\n";
    return request;
  }
  std::vector<std::string> known{"--help", "--version"};
  for (const CommandInfo& info : kCommands) {
    known.emplace_back(info.name);
    if (first != info.name) continue;
    parse_options(info, {words.begin() + 1, words.end()}, request, diagnostics);
    return request;
  }
  diagnostics.report({kBadCommandLine,
                      {},
                      fmt::format("there is no command `{}`", first),
                      did_you_mean(first, known, "see `cocogen --help`")});
  return request;
}

}  // namespace cocogen::cli
