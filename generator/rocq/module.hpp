#pragma once

#include <unordered_map>

#include "rocq/collisions.hpp"
#include "rocq/emitter.hpp"
#include "text/printed.hpp"

namespace cocogen::rocq {

// Writes the file of each module of a run, after those of its imports.
class ModuleWriter {
 public:
  explicit ModuleWriter(const productivity::Analysis& analysis) : emitter_(analysis) {}

  // The text of `<module>.v`. Every definition of the module must have been accepted. Reports the
  // user's names that collide with generated ones.
  Printed write(const core::Module& module, const Options& options, Diagnostics& diagnostics);
  // Of a module that has been written.
  [[nodiscard]] const DeclaredNames& names_of(const core::Module& module) const {
    return names_.at(&module);
  }

 private:
  Emitter emitter_;
  std::unordered_map<const core::Module*, DeclaredNames> names_;
};

}  // namespace cocogen::rocq
