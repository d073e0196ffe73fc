#include "pipeline/generated.hpp"

namespace cocogen::pipeline {

OutputFile file_of(const GeneratedModule& module, const std::filesystem::path& output) {
  return {module.path(output), module.printed.text, spec::kModuleMark, module.source->module.span};
}

}  // namespace cocogen::pipeline
