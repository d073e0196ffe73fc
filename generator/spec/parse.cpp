#include "spec/parse.hpp"

#include "spec/decode.hpp"
#include "spec/errors.hpp"
#include "spec/located.hpp"
#include "spec/model.hpp"
#include "spec/rocq_file.hpp"
#include "spec/xml.hpp"
#include "spec/yaml.hpp"

namespace cocogen::spec {
namespace {

// The content decides, so any extension works. Only a merge key starts YAML with `<`.
bool is_xml(std::string_view text) {
  const std::size_t first = text.find_first_not_of(kSpaces);
  return first != std::string_view::npos && text[first] == '<' && text.substr(first, 2) != "<<";
}

}  // namespace

std::optional<Spec> parse(const std::filesystem::path& path, std::string_view bytes,
                          Diagnostics& diagnostics) {
  Errors errors;
  std::optional<Spec> spec;
  try {
    if (is_rocq_file(path, bytes)) {
      spec = read_rocq_file(path, bytes, errors);
    } else {
      const auto file = decode(path.string(), bytes, errors);
      const NodePtr root = is_xml(file->text) ? read_xml(file, errors) : read_yaml(file, errors);
      spec = read_model(*root, errors);
    }
    spec->path = path;
  } catch (const Abandoned&) {
    spec.reset();
  }
  errors.flush(diagnostics);
  return spec;
}

}  // namespace cocogen::spec
