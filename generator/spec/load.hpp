#pragma once

#include <filesystem>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec {

// Reads the named specs and their imports, each once, with imports before their users. An import
// that is a bare name, such as `stream`, is one of the ready specs in `ready_folder`.
std::vector<Spec> load(const std::vector<std::filesystem::path>& paths,
                       const std::filesystem::path& ready_folder, Diagnostics& diagnostics);

}  // namespace cocogen::spec
