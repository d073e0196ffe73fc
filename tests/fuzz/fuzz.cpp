// A libFuzzer target. Each input is read as a spec, as a Rocq file and as a term.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "../unit/reprinted.hpp"
#include "asking/corecursive_sentence.hpp"
#include "asking/rejection.hpp"
#include "diagnostics/render.hpp"
#include "pipeline/compilation.hpp"
#include "rewriting/plan.hpp"
#include "source/dependencies.hpp"
#include "spec/located.hpp"
#include "spec/parse.hpp"
#include "spec/rocq_file.hpp"
#include "syntax/parser.hpp"

namespace cocogen {
namespace {

// Stands for whatever a spec imports, so that the examples reach the later stages.
constexpr std::string_view kImported = R"(
module: Imported
requires: [Coq.Lists.List]
preamble: Export ListNotations.
types:
  - {name: stream, params: [A], constructors: [scons: [shead: A, stail: stream A]]}
definitions:
  - name: smap
    params: [A, B]
    args: [g: A -> B, x: stream A]
    type: stream B
    body: scons (g (shead x)) (smap g (stail x))
)";

void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "violated: %s\n", what);
  std::abort();
}

void check_messages(const Diagnostics& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    const Span& span = diagnostic.span;
    require(span.file != nullptr, "a message has a place");
    require(span.begin <= span.end && span.end <= span.file->text.size(), "a place is in its file");
    require(render(diagnostic).find('\x1b') == std::string::npos, "a message is plain text");
  }
}

void read_as_spec(std::string_view bytes) {
  Diagnostics diagnostics;
  std::optional<spec::Spec> read = spec::parse("input", bytes, diagnostics);
  require(read || diagnostics.failed(), "a spec is read or refused");
  if (read) {
    std::vector<spec::Spec> specs;
    if (!read->imports.empty()) {
      specs.push_back(spec::parse("imported", kImported, diagnostics).value());
      read->imports.resize(1);
      read->imported = {0};
    }
    specs.push_back(std::move(*read));
    const pipeline::Compilation compilation(std::move(specs), diagnostics);
    require(!compilation.emit({}, diagnostics).empty() || diagnostics.failed(),
            "a spec is generated or refused");
  }
  check_messages(diagnostics);
}

void read_as_rocq_file(std::string_view bytes) {
  Diagnostics diagnostics;
  const std::optional<spec::Spec> read = spec::parse("Input.v", bytes, diagnostics);
  require(read || diagnostics.failed(), "a Rocq file is read or refused");
  check_messages(diagnostics);
  if (!read || !read->rocq) return;
  const rewriting::Plan plan(*read->rocq, {});
  require(plan.end() <= read->rocq->statements.size(), "a plan ends inside its file");
  const std::string& text = read->rocq->file->text;
  source::requirements(text);
  source::loaded_files(text);
  for (const spec::Statement& statement : read->rocq->statements) {
    std::vector<source::Extent> parts = source::notation_clauses(statement.sentence);
    if (const auto bypass = source::guard_bypass(statement.sentence)) parts.push_back(*bypass);
    for (const auto [begin, end] : parts) {
      require(
          statement.sentence.begin() <= begin && begin <= end && end <= statement.sentence.end(),
          "a part is inside its sentence");
    }
    if (statement.role != source::Role::Corecursive) continue;
    try {
      const source::Extent extent = statement.extent();
      const asking::CorecursiveSentence split(
          spec::verbatim({read->rocq->file, extent.begin, extent.end}));
    } catch (const asking::Rejected& rejected) {
      diagnostics.report(rejected.diagnostic);
    }
  }
  check_messages(diagnostics);
}

syntax::TermPtr parse_text(const std::string& text, Diagnostics& diagnostics) {
  const auto file = std::make_shared<const SourceFile>(SourceFile{"input", text});
  return syntax::parse_term({text, {file, 0, text.size()}, {}}, diagnostics);
}

void read_as_term(std::string_view bytes) {
  Diagnostics diagnostics;
  const syntax::TermPtr term = parse_text(std::string(bytes), diagnostics);
  require(term || diagnostics.failed(), "a term is read or refused");
  check_messages(diagnostics);
  if (!term) return;
  const std::string printed = test::printed(term);
  const syntax::TermPtr again = parse_text(printed, diagnostics);
  require(again && test::printed(again) == printed, "a printed term reads as itself");
}

}  // namespace
}  // namespace cocogen

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  cocogen::read_as_spec(bytes);
  cocogen::read_as_rocq_file(bytes);
  cocogen::read_as_term(bytes);
  return 0;
}
