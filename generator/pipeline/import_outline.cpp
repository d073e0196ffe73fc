#include "pipeline/import_outline.hpp"

#include "asking/module_text.hpp"
#include "asking/outline.hpp"
#include "gallina/printer.hpp"
#include "rocq/module.hpp"

namespace cocogen::pipeline {
namespace {

// The libraries and the preamble, as the module's file has them.
Printed header_of(const core::Module& module, const productivity::Analysis& analysis,
                  const std::string& prefix) {
  core::Module bare{module.name, module.span, module.source_name};
  bare.libraries = module.libraries;
  bare.exported_again = module.exported_again;
  bare.preamble = module.preamble;
  Diagnostics none;
  Printed header = rocq::ModuleWriter(analysis).write(bare, {.prefix = prefix}, none);
  header.text.erase(header.text.rfind("\nModule Type " + module.name + "Type.") + 1);
  std::erase_if(header.origins,
                [&](const Origin& origin) { return origin.end > header.text.size(); });
  return header;
}

}  // namespace

Printed outline_text(const core::Module& module, const productivity::Analysis& analysis,
                     const std::string& prefix) {
  gallina::Sentences body =
      module.declarations.empty() ? gallina::Sentences() : asking::outline_of(module);
  if (module.postamble)
    body.push_back(gallina::user_text(asking::without_lemmas(*module.postamble)));
  gallina::LibraryFiles used;
  const Printed declared = gallina::print(body, used);

  gallina::Sentences opening{gallina::command("Require", {gallina::name("CHP.Generated")})};
  for (const std::string_view file : used.paths) {
    opening.push_back(gallina::command("Require", {gallina::name(std::string(file))}));
  }
  for (const core::Module* const imported : module.imports) {
    opening.push_back(gallina::command("Export", {gallina::name(prefix + "." + imported->name)}));
  }
  Printed text = gallina::print(opening, used);
  text.append(header_of(module, analysis, prefix));
  text.append(declared);
  return asking::as_module_body(text, prefix, {});
}

}  // namespace cocogen::pipeline
