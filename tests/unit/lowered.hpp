#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "gallina/printer.hpp"
#include "lowering/lower.hpp"
#include "rocq/written.hpp"
#include "spec/parse.hpp"
#include "typing/program.hpp"

namespace cocogen::test {

// A spec with the given keys in the core language. It imports `stream`, `colist` and `smap`.
class Lowered {
 public:
  explicit Lowered(const std::string& keys) {
    const std::string base = R"yaml(
module: Base
types:
  - {name: stream, params: [A], constructors: [scons: [shead: A, stail: stream A]]}
  - {name: colist, params: [A], constructors: [conil: [], cocons: [first: A, rest: colist A]]}
definitions:
  - name: smap
    params: [A, B]
    args: [g: A -> B, x: stream A]
    type: stream B
    body: scons (g (shead x)) (smap g (stail x))
)yaml";
    Diagnostics diagnostics;
    for (const std::string& text : {base, "module: Main\n" + keys}) {
      const auto spec = spec::parse("test.yaml", text, diagnostics);
      if (spec) specs_.push_back(*spec);
    }
    if (!diagnostics.failed()) {
      specs_.back().imported = {0};
      const typing::Program typed = typing::elaborate(specs_, diagnostics);
      if (!diagnostics.failed()) program_ = lowering::lower(typed, diagnostics);
    }
    if (diagnostics.failed())
      throw std::invalid_argument(std::string(diagnostics.all().front().kind.id));
  }

  [[nodiscard]] const core::Program& program() const { return program_; }

  // The group of the definition `f`, and that definition.
  [[nodiscard]] const core::Group& group() const {
    for (const core::Declaration& declaration : program_.modules.back()->declarations) {
      const auto* const group = std::get_if<core::Group>(&declaration);
      if (group != nullptr && std::ranges::any_of(group->members, is_f)) return *group;
    }
    throw std::invalid_argument("no definition f");
  }
  [[nodiscard]] const core::Definition& definition() const {
    return **std::ranges::find_if(group().members, is_f);
  }

 private:
  static bool is_f(const core::Definition* definition) { return definition->name == "f"; }

  std::vector<spec::Spec> specs_;
  core::Program program_;
};

// An entry of `definitions`. `more` is further keys, in flow style.
inline std::string entry(const std::string& name, const std::string& args, const std::string& type,
                         const std::string& body, const std::string& more = "") {
  return "  - {name: " + name + ", args: [" + args + "], type: " + type + ", body: \"" + body +
         "\", " + more + "}\n";
}

// The key `definitions` with one entry, `f`.
inline std::string only(const std::string& args, const std::string& type, const std::string& body,
                        const std::string& more = "") {
  return "definitions:\n" + entry("f", args, type, body, more);
}

// On one line, and without `qualifier`.
inline std::string text_of(const core::TermPtr& term, const std::string& qualifier) {
  std::string text = gallina::to_string(rocq::written(term));
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n')) {
    text.replace(at, text.find_first_not_of(' ', at + 1) - at, " ");
  }
  for (std::size_t at = text.find(qualifier); at != std::string::npos; at = text.find(qualifier)) {
    text.erase(at, qualifier.size());
  }
  return text;
}

}  // namespace cocogen::test
