#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"

namespace cocogen::pipeline {

struct OutputFile {
  std::filesystem::path path;
  std::string text;
  // A file that is already there is replaced only if it starts with this; never, if this is empty.
  std::string_view mark = {};
  Span span = {};  // Where a problem with the file is reported.
};

// Writes every file whose text differs, or reports an error and leaves everything as it was.
void write_all(const std::vector<OutputFile>& files, Diagnostics& diagnostics);

// Reports each file that `write_all` would write.
void check_all(const std::vector<OutputFile>& files, Diagnostics& diagnostics);

// Reports a file that an earlier run has left.
void report_leftover(const std::filesystem::path& file, Diagnostics& diagnostics);

// Reports each file that is one of the inputs, by whatever path.
void protect_inputs(const std::vector<OutputFile>& files, const std::vector<spec::Spec>& inputs,
                    Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
