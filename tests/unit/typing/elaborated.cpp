#include "typing/elaborated.hpp"

#include <stdexcept>

#include "gallina/printer.hpp"
#include "lowering/lower.hpp"
#include "rocq/written.hpp"
#include "spec/parse.hpp"
#include "syntax/tree.hpp"

namespace cocogen::typing::test {
namespace {

constexpr const char* kBase = R"yaml(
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

}  // namespace

Elaborated::Elaborated(const std::string& keys) {
  for (const std::string& text : {std::string(kBase), "module: Main\n" + keys}) {
    const auto spec = spec::parse("test.yaml", text, diagnostics_);
    if (!spec || diagnostics_.failed()) throw std::invalid_argument("unreadable spec: " + errors());
    specs_.push_back(*spec);
  }
  specs_.back().imported = {0};
  program_ = elaborate(specs_, diagnostics_);
}

std::string Elaborated::errors() const {
  std::string ids;
  for (const Diagnostic& error : diagnostics_.all()) {
    ids.append(ids.empty() ? "" : " ").append(error.kind.id);
  }
  return ids;
}

const Definition& Elaborated::definition(const std::string& name) const {
  if (diagnostics_.failed()) throw std::invalid_argument("refused: " + errors());
  for (const auto& definition : module().definitions) {
    if (definition->name == name) return *definition;
  }
  throw std::invalid_argument("no definition " + name);
}

std::string Elaborated::body(const std::string& name) const {
  const Definition& found = definition(name);
  syntax::for_each_node(*found.body, [&](const syntax::Term& node) {
    if (!found.facts.at(&node).type) throw std::logic_error("a node has no type");
  });
  Diagnostics ignored;
  const core::Program lowered = lowering::lower(program_, ignored);
  const auto& all = lowered.modules.back()->definitions;
  const core::TermPtr body = std::ranges::find(all, name, &core::Definition::name)->body;
  return one_line(gallina::to_string(rocq::written(body)));
}

const Fact& Elaborated::fact(const std::string& text) const {
  const syntax::Term* first = nullptr;
  syntax::for_each_node(*definition().body, [&](const syntax::Term& node) {
    if (first == nullptr && node.text == text) first = &node;
  });
  return definition().facts.at(first);
}

std::string entry(const std::string& name, const std::string& args, const std::string& type,
                  const std::string& body, const std::string& more) {
  return "  - {name: " + name + ", args: [" + args + "], type: " + type + ", body: \"" + body +
         "\", " + more + "}\n";
}

std::string only(const std::string& args, const std::string& type, const std::string& body,
                 const std::string& more) {
  return "definitions:\n" + entry("f", args, type, body, more);
}

std::string one_line(std::string text) {
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n')) {
    text.replace(at, text.find_first_not_of(' ', at + 1) - at, " ");
  }
  return text;
}

}  // namespace cocogen::typing::test
