#include "rocq/module.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "rocq/collisions.hpp"
#include "rocq/definitions.hpp"
#include "rocq/types/emit_types.hpp"
#include "text/templates.hpp"
#include "typing/print.hpp"
#include "typing/scope.hpp"

namespace cocogen::rocq {
namespace {

using Fields = std::map<std::string, Code, std::less<>>;

// Fills each `@name@` of a template. A paragraph that is left empty is dropped.
Code fill(std::string_view text, const Fields& fields) {
  std::vector<Code> filled;
  std::vector<Code> paragraph;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.empty() || text.empty()) {
      filled.push_back(lines(paragraph));
      paragraph.clear();
    }
    const bool is_indented = line.starts_with("  ");
    line.remove_prefix(is_indented ? 2 : 0);
    std::vector<Code> parts;
    for (bool is_field = false; !line.empty(); is_field = !is_field) {
      const std::string_view piece = line.substr(0, line.find('@'));
      parts.push_back(is_field ? fields.find(piece)->second : Code(std::string(piece)));
      line.remove_prefix(std::min(piece.size() + 1, line.size()));
    }
    paragraph.push_back(is_indented ? Code(parts).indented() : Code(parts));
  }
  filled.push_back(lines(paragraph));
  return {paragraphs(filled), "\n"};
}

// The library's files that the text names, outside comments and strings. Loading is most of the
// time that a small module takes, so it requires no others.
std::set<std::string> library_files_in(const std::string& text) {
  std::set<std::string> files;
  const auto in_name = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '.';
  };
  int comments = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = std::string_view(text).substr(at);
    in_string = in_string != (rest.front() == '"');
    if (in_string) continue;
    comments += rest.starts_with("(*") ? 1 : comments > 0 && rest.starts_with("*)") ? -1 : 0;
    if (comments > 0 || !rest.starts_with("CHP.") || (at > 0 && in_name(text[at - 1]))) continue;
    const std::string_view name(rest.begin(), std::ranges::find_if_not(rest, in_name));
    const std::size_t folder_end = name.find('.', std::string_view("CHP.").size());
    const std::size_t file_end = name.find('.', std::min(folder_end, name.size()) + 1);
    if (file_end != std::string_view::npos) files.emplace(name.substr(0, file_end));
  }
  return files;
}

Code require_library(const Located& library) {
  // Rocq 9 moved these out of `Lists`; their last name finds them in every version.
  static const std::set<std::string, std::less<>> kMoved = {"Streams", "StreamMemo"};
  for (const std::string_view root : {"Coq.", "Stdlib."}) {
    if (!library.value.starts_with(root)) continue;
    const std::string last = library.value.substr(library.value.rfind('.') + 1);
    const std::string name = kMoved.contains(last) ? last : library.value.substr(root.size());
    return Code{"From Coq Require Export ", name, "."}.at(library.span);
  }
  return Code{"Require Export ", library.value, "."}.at(library.span);
}

Code requirements(const typing::Module& module, const Options& options, const std::string& text) {
  std::vector<Code> files;
  for (const std::string& file : library_files_in(text)) files.emplace_back(file);
  std::vector<Code> sentences;
  if (!files.empty()) sentences.push_back({"Require", Code{"\n", lines(files)}.indented(), "."});
  for (const typing::Module* imported : module.imports) {
    sentences.push_back({"From ", options.prefix, " Require Export ", imported->name, "."});
  }
  // A later import may have exported `List` over the `hd` of an earlier one's `Streams`.
  if (module.imports.size() > 1) {
    for (const Located* library : module.scope->libraries_of_standard_names())
      sentences.push_back(require_library(*library));
  }
  for (const Located& library : module.source->libraries)
    sentences.push_back(require_library(library));
  // `List` may have come after a spec that has its own `filter`.
  std::set<const typing::Module*> exported = {&module};
  for (const typing::Module* owner : module.scope->owners_of_standard_names()) {
    if (!exported.insert(owner).second) continue;
    sentences.push_back({"Export ", options.prefix, ".", owner->name, ".", owner->name, "."});
  }
  return lines(sentences);
}

Code checks(const typing::Module& module, bool sealed) {
  std::vector<Code> all;
  all.reserve(module.checks.size());
  for (const typing::TermPtr& check : module.checks) {
    const Code name = module.name + "'check" + std::to_string(all.size() + 1);
    all.push_back(Code{"Local Lemma ", name, " : ", typing::print(check, module.facts),
                       ".\nProof. ", chp("Tactics.Check.computes"), ". Qed."}
                      .at(check->span));
  }
  if (!sealed || all.empty()) return lines(all);
  // Sealed names do not compute.
  const Code name = module.name + "'checks";
  return {"Module ", name, ".", Code{"\nImport ", module.name, "Impl.\n", lines(all)}.indented(),
          "\nEnd ",  name, "."};
}

// The flags of a preamble must not reach our own sentences, but must hold again after them.
Code shielded(const Code& sentences, const typing::Module& module) {
  if (sentences.empty() || !module.source->preamble) return sentences;
  const Code name = module.name + "'types";
  const Code inside{"\n", std::string(template_text("flags.v.in")), "\n", sentences};
  return {"Module Export ", name, ".", inside.indented(), "\nEnd ", name, "."};
}

Code user_text(const std::optional<Located>& text) {
  return text ? Code::verbatim(*text) : Code();
}

}  // namespace

Printed emit(const typing::Module& module, const productivity::Analysis& analysis,
             const Options& options, Diagnostics& diagnostics) {
  report_collisions(module, analysis, diagnostics);
  const Extraction extraction = options.lazy_extraction ? Extraction::Lazy : Extraction::Plain;
  std::vector<Sections> parts;
  for (const auto& types : module.type_groups) parts.push_back(emit_types(types, diagnostics));
  for (const typing::Group& members : module.groups) {
    const productivity::GroupAnalysis& group = *analysis.group_of.at(members.members.front());
    const bool is_ranked = group.rule == productivity::GroupAnalysis::Rule::Ranked;
    Sections& sections = parts.emplace_back(is_ranked ? emit_ranked(group, extraction, diagnostics)
                                                      : emit_plain(group, extraction));
    const Span& place = members.members.front()->source->name.span;
    sections.signature = sections.signature.at(place);
    sections.impl = sections.impl.at(place);
  }
  const auto all = [&](Code Sections::*section) {
    std::vector<Code> codes;
    codes.reserve(parts.size());
    for (const Sections& sections : parts) codes.push_back(sections.*section);
    return paragraphs(codes);
  };

  const spec::Spec& spec = *module.source;
  Fields fields = {
      {"source", comment_text(spec.path.filename().string())},
      {"doc", spec.doc ? doc_comment(spec.doc->value) : Code()},
      {"module", module.name},
      {"preamble", user_text(spec.preamble)},
      {"before", shielded(all(&Sections::before), module)},
      {"flags", spec.preamble ? Code(std::string(template_text("flags.v.in"))) : Code()},
      {"signature", all(&Sections::signature)},
      {"impl", paragraphs({all(&Sections::impl), all(&Sections::closing)})},
      {"ascription", options.seal ? ":" : "<:"},
      {"after", options.seal ? Code() : all(&Sections::after)},
      {"checks", checks(module, options.seal)},
      {"postamble", user_text(spec.postamble)}};
  const Code named{fields["before"], "\n", fields["impl"], "\n", fields["checks"]};
  fields["requires"] = requirements(module, options, named.str());
  return fill(template_text("module.v.in"), fields).print();
}

}  // namespace cocogen::rocq
