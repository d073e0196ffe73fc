#pragma once

#include <optional>
#include <string>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "pipeline/prover.hpp"

namespace cocogen::cli {

enum class Command { Print, Generate, Verify, Explain, Eval, Obligations, Flags, Init };

// A command line, read and checked.
struct Request {
  Command command = Command::Print;
  std::string text;  // What `Print` prints: the help or the version.
  std::vector<std::string> operands;
  bool json = false;

  std::string output;
  std::string prefix = "Gen";
  std::string depfile;
  bool seal = false;
  bool lazy_extraction = false;
  bool check = false;
  bool prune = false;
  std::vector<pipeline::LoadPath> theories;

  pipeline::ProverOptions prover;
  unsigned jobs = 1;
  bool quiet = false;

  std::string style = "default";
  std::string format = "text";
  bool path = false;
  bool context = false;
};

// `arguments` are without the program's name. After an error, only `json` is meaningful.
Request parse_request(const std::vector<std::string>& arguments, Diagnostics& diagnostics);

}  // namespace cocogen::cli
