#include "rewriting/output.hpp"

#include <algorithm>
#include <set>

#include "diagnostics/position.hpp"
#include "spec/located.hpp"

namespace cocogen::rewriting {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using source::Extent;

constexpr DiagnosticKind kGuardStaysOff{"guard-stays-off", Outcome::Done};

constexpr LibraryFile kVersion{"CHP.Version"};

Printed text_of(const Sentences& all) {
  LibraryFiles unused;
  return print(all, unused);
}

class Assembly {
 public:
  Assembly(const spec::RocqFile& rocq, const Plan& plan, const Findings& findings,
           Diagnostics& diagnostics)
      : rocq_(rocq), plan_(plan), findings_(findings), diagnostics_(diagnostics) {}

  Printed assemble(const std::string& file_name) {
    const std::string header =
        std::string(spec::kModuleMark) + " from " + comment_text(file_name) + ". Do not edit. *)\n";
    edits_.push_back({{}, {header, {}}});
    // Edits at one place keep this order.
    for (const Addition& addition : findings_.additions) add_requirements(addition);
    for (const std::size_t section : under_kept_switches())
      before(section, text_of({command("Local Set Guard Checking")}));
    for (const Addition& addition : findings_.additions) add(addition);
    for (const Addition& addition : findings_.additions) {
      if (addition.section != addition.statement)
        after(last_of(addition.section), addition.insertion.hints);
    }
    for (const std::size_t section : under_kept_switches()) {
      after(last_of(section), text_of({command("Local Unset Guard Checking")}));
    }
    settle_switches();
    settle_bypasses();
    return source::edited(rocq_.file, std::move(edits_));
  }

 private:
  [[nodiscard]] const source::Sentence& sentence(std::size_t statement) const {
    return rocq_.statements[statement].sentence;
  }

  [[nodiscard]] Span span(Extent extent) const { return {rocq_.file, extent.begin, extent.end}; }

  [[nodiscard]] Extent extent(std::size_t statement) const {
    return rocq_.statements[statement].extent();
  }

  [[nodiscard]] std::size_t last_of(std::size_t statement) const {
    return rocq_.statements[statement].role == source::Role::Section ? plan_.after(statement) - 1
                                                                     : statement;
  }

  void before(std::size_t statement, Printed text) {
    const std::size_t at = extent(statement).begin;
    edits_.push_back({{at, at}, std::move(text)});
  }

  // The user's own line end follows it.
  static Printed without_line_end(Printed text) {
    if (text.text.ends_with('\n')) text.text.pop_back();
    for (Origin& origin : text.origins) origin.end = std::min(origin.end, text.text.size());
    return text;
  }

  void after(std::size_t statement, const Printed& text) {
    if (text.text.empty()) return;
    const std::size_t at = extent(statement).end;
    edits_.push_back({{at, at}, {"\n", {}}});
    edits_.push_back({{at, at}, without_line_end(text)});
  }

  // Rocq warns of a `Require` in a section or a module.
  void add_requirements(const Addition& addition) {
    const bool is_first = required_.empty();
    std::set<std::string_view> missing;
    for (const std::string_view file : addition.insertion.libraries.paths) {
      if (required_.insert(file).second) missing.insert(file);
    }
    if (is_first && !missing.empty()) {
      // With a library of another version, the file fails here.
      missing.insert(kVersion.path);
      before(addition.outermost, require({missing}));
      before(addition.outermost,
             text_of(
                 {define("Local Definition", {"library'version", {}, {}, kVersion["library_1"]})}));
    } else if (!missing.empty()) {
      before(addition.outermost, require({missing}));
    }
  }

  void add(const Addition& addition) {
    Printed text = addition.insertion.text;
    if (addition.section == addition.statement) text.append(addition.insertion.hints);
    switch (addition.place) {
      case Addition::Place::Before:
        return before(addition.statement, text);
      case Addition::Place::After:
        return after(addition.statement, text);
      case Addition::Place::Instead:
        replaced_.insert(addition.statement);
        return edits_.push_back({extent(addition.statement), without_line_end(text)});
    }
  }

  [[nodiscard]] bool is_replaced_in(const Plan::Unchecked& part) const {
    return std::ranges::any_of(findings_.additions, [&](const Addition& addition) {
      return addition.place == Addition::Place::Instead && part.begin < addition.statement &&
             addition.statement < part.end;
    });
  }

  [[nodiscard]] bool stays(std::size_t part) const {
    return findings_.needing.contains(part) || !is_replaced_in(plan_.unchecked()[part]);
  }

  // Where a switch stays, the checker is on again around our text. A section cannot switch it.
  [[nodiscard]] std::set<std::size_t> under_kept_switches() const {
    std::set<std::size_t> sections;
    for (const Addition& addition : findings_.additions) {
      const std::optional<std::size_t> part = plan_.unchecked_at(addition.statement);
      const bool opens_module = rocq_.statements[addition.section].role == source::Role::Module;
      if (part && stays(*part) && !opens_module) sections.insert(addition.section);
    }
    return sections;
  }

  void settle_switches() {
    for (std::size_t i = 0; i < plan_.unchecked().size(); ++i) {
      const Extent off = extent(plan_.unchecked()[i].begin);
      if (!stays(i)) {
        edits_.push_back({off});
        continue;
      }
      Diagnostic warning = still_off(off);
      if (const auto needing = findings_.needing.find(i); needing != findings_.needing.end()) {
        const source::Token& first = sentence(needing->second).tokens.front();
        warning.notes.push_back({span({first.begin, first.end()}), "this needs it"});
      }
      diagnostics_.report(std::move(warning));
    }
  }

  void settle_bypasses() {
    for (std::size_t i = 0; i < rocq_.statements.size(); ++i) {
      const std::optional<Extent> bypass = source::guard_bypass(sentence(i));
      if (bypass && !replaced_.contains(i) && !sentence(i).undone())
        diagnostics_.report(still_off(*bypass));
    }
  }

  [[nodiscard]] Diagnostic still_off(Extent where) const {
    return {kGuardStaysOff, span(where), "the guard checker stays off here",
            "what is defined here and not proved productive is assumed to be guarded; remove the "
            "switch to see why it is refused"};
  }

  const spec::RocqFile& rocq_;
  const Plan& plan_;
  const Findings& findings_;
  Diagnostics& diagnostics_;
  std::vector<source::Edit> edits_;
  std::set<std::string_view> required_;
  std::set<std::size_t> replaced_;
};

}  // namespace

Printed output(const spec::Spec& input, const Plan& plan, const Findings& findings,
               Diagnostics& diagnostics) {
  return Assembly(*input.rocq, plan, findings, diagnostics).assemble(input.path.filename());
}

Printed require(const LibraryFiles& files) {
  if (files.paths.empty()) return {};
  return text_of({command("Require", each_of(files.paths, [](std::string_view file) {
                            return name(std::string(file));
                          }))});
}

}  // namespace cocogen::rewriting
