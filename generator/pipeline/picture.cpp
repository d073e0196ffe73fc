#include "pipeline/picture.hpp"

#include "pipeline/files.hpp"
#include "pipeline/process.hpp"

namespace cocogen::pipeline {
namespace {

constexpr DiagnosticKind kGraphvizFailed{"graphviz-failed", Outcome::BadInput};

constexpr Seconds kDrawingTime{120};

}  // namespace

std::string svg_of(const std::string& dot, Diagnostics& diagnostics) {
  const auto program = find_program("dot");
  if (!program) {
    diagnostics.report({kGraphvizFailed,
                        {},
                        "Graphviz was not found: `dot` is not on the PATH",
                        "install Graphviz, or use `--format dot`"});
    return "";
  }
  const TemporaryFolder folder;
  write_file(folder.path() / "diagram.dot", dot);
  const ProcessResult result =
      run({{*program, "-Tsvg", "diagram.dot"}, folder.path(), kDrawingTime});
  if (result.succeeded()) return result.out;
  diagnostics.report({kGraphvizFailed,
                      {},
                      result.timed_out ? "Graphviz took too long" : "Graphviz: " + result.err,
                      "name a single definition to draw, or use `--format dot`"});
  return "";
}

}  // namespace cocogen::pipeline
