#include "diagnostics/json.hpp"

#include <nlohmann/json.hpp>

#include "diagnostics/position.hpp"
#include "diagnostics/utf8.hpp"

namespace cocogen {
namespace {

// Paths and Rocq's output need not be UTF-8, and JSON must be.
std::string well_formed(std::string_view text) {
  std::string out;
  for (std::size_t i = 0; i < text.size(); i += utf8::at(text, i).size) {
    out += utf8::encode(utf8::at(text, i).code);
  }
  return out;
}

nlohmann::json location(const Span& span) {
  if (!span.file) return nullptr;
  const Position begin = position(span.file->text, span.begin);
  const Position end = position(span.file->text, std::max(span.begin, span.end));
  return {{"file", well_formed(span.file->path)},
          {"line", begin.line},
          {"column", begin.column},
          {"end_line", end.line},
          {"end_column", end.column}};
}

}  // namespace

nlohmann::json to_json(const std::vector<Note>& notes) {
  nlohmann::json all = nlohmann::json::array();
  for (const Note& note : notes) {
    all.push_back({{"message", well_formed(note.text)}, {"location", location(note.span)}});
  }
  return all;
}

nlohmann::json to_json(const Diagnostic& diagnostic) {
  return {{"id", diagnostic.kind.id},
          {"severity", diagnostic.kind.outcome == Outcome::Done ? "warning" : "error"},
          {"message", well_formed(diagnostic.text)},
          {"help", well_formed(diagnostic.help)},
          {"location", location(diagnostic.span)},
          {"notes", to_json(diagnostic.notes)}};
}

nlohmann::json to_json(const Diagnostics& diagnostics) {
  nlohmann::json all = nlohmann::json::array();
  for (const Diagnostic& diagnostic : diagnostics.all()) all.push_back(to_json(diagnostic));
  return all;
}

}  // namespace cocogen
