#include "spec/reading.hpp"

#include <fmt/core.h>

#include <fstream>
#include <sstream>
#include <stdexcept>

#include "diagnostics/position.hpp"
#include "diagnostics/render.hpp"
#include "spec/parse.hpp"

namespace cocogen::spec::test {
namespace {

std::string show(const Located& text) {
  return text.value;
}

std::string show(const Entry& entry) {
  return (entry.implicit ? "implicit " : "") + entry.name.value + ": " + entry.value.value;
}

std::string field(std::string_view key, const std::optional<Located>& text) {
  return text ? fmt::format(" {}=<{}>", key, text->value) : "";
}

template <typename T>
std::string field(std::string_view key, const std::vector<T>& items) {
  std::string all;
  for (const T& item : items) all += fmt::format(" {}=<{}>", key, show(item));
  return all;
}

std::string describe_type(const Type& type) {
  std::string out = "type " + type.name.value + field("doc", type.doc) +
                    field("param", type.params) + field("index", type.indices) +
                    (type.existing ? " existing" : "") + (type.inductive ? " inductive" : "") +
                    field("equality", type.equality) + field("lemma", type.equality_lemma) +
                    field("extensionality", type.extensionality) + "\n";
  for (const Constructor& c : type.constructors) {
    out += "| " + c.name.value + field("field", c.fields) + field("builds", c.builds) + "\n";
  }
  return out;
}

std::string describe_definition(const Definition& d) {
  return "definition " + d.name.value + field("doc", d.doc) + field("param", d.params) +
         field("arg", d.args) + field("type", d.type) + field("body", d.body) +
         field("struct", d.structural) + field("measure", d.measure) + field("demand", d.demand) +
         field("assume", d.assume) + field("hypothesis", d.hypotheses) + field("domain", d.domain) +
         field("until", d.until) + field("bound", d.bound) + field("seed", d.seed) +
         field("lemmas", d.lemmas) + field("proof", d.proof) + (d.existing ? " existing" : "") +
         field("demand_lemma", d.demand_lemma) + field("equation", d.equation) + "\n";
}

}  // namespace

Spec accepted(std::string_view bytes) {
  Diagnostics diagnostics;
  const std::optional<Spec> spec = parse("spec", bytes, diagnostics);
  if (!spec || !diagnostics.all().empty()) throw std::runtime_error(render(diagnostics));
  return *spec;
}

std::string summary(const Diagnostics& diagnostics) {
  std::string all;
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    all.append(all.empty() ? "" : " ").append(diagnostic.kind.id);
    if (!diagnostic.span.file) continue;
    const Position at = position(diagnostic.span.file->text, diagnostic.span.begin);
    all += fmt::format("@{}:{}", at.line, at.column);
  }
  return all;
}

std::string errors_of(std::string_view bytes) {
  Diagnostics diagnostics;
  parse("spec", bytes, diagnostics);
  return summary(diagnostics);
}

std::string describe(const Spec& spec) {
  std::string out = "module " + spec.module.value + field("doc", spec.doc) +
                    field("import", spec.imports) + field("require", spec.libraries) +
                    field("preamble", spec.preamble) + field("postamble", spec.postamble) +
                    field("context", spec.context) + field("check", spec.checks) + "\n";
  for (const Functor& f : spec.functors) {
    out += "functor " + f.name.value + field("instance", f.instance) + field("map", f.map) + "\n";
  }
  for (const Type& type : spec.types) out += describe_type(type);
  for (const Definition& definition : spec.definitions) out += describe_definition(definition);
  return out;
}

std::string contents(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

std::string repeat(std::string_view text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

}  // namespace cocogen::spec::test
