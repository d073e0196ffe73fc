#include "asking/rejection.hpp"

#include <sstream>

#include "diagnostics/suggest.hpp"

namespace cocogen::asking {
namespace {

constexpr DiagnosticKind kRejected{"rocq-rejects-text", Outcome::BadInput};

std::vector<std::string> words_in(const std::string& text) {
  std::istringstream stream(text);
  std::vector<std::string> words;
  for (std::string word; stream >> word;) words.push_back(word);
  return words;
}

std::vector<std::string> names_in_scope(Session& session) {
  const Session::State before = session.mark();
  session.run(gallina::command("Set Search Output Name Only"));
  std::vector<std::string> names = words_in(session.run(gallina::command("Search _")).text);
  session.back_to(before);
  std::erase_if(names, [](const std::string& name) { return name.starts_with("cocogen'"); });
  return names;
}

}  // namespace

Diagnostic rejection(const Reply& reply, const Span& place, Session& session,
                     const std::vector<std::string>& names) {
  Diagnostic diagnostic{kRejected, reply.where.value_or(place), "Rocq: " + reply.text,
                        "correct the marked text"};
  const std::vector<std::string> words = words_in(reply.text);
  const auto says = [&](const char* text) { return reply.text.find(text) != std::string::npos; };
  if (reply.text.starts_with("The reference") && words.size() > 2) {
    const std::string& name = words[2];
    diagnostic.help = did_you_mean(name, names);
    if (diagnostic.help.empty()) {
      diagnostic.help = did_you_mean(name, names_in_scope(session),
                                     "define it first, or import or require what defines it");
    }
  } else if (says("Cannot find a physical path") || says("Unable to locate library")) {
    diagnostic.help =
        "check the library's name; if it is yours, compile it and pass `-Q FOLDER NAME`";
  } else if (says("Syntax ") || says("Unknown interpretation for notation")) {
    diagnostic.help = "correct the marked text, or import its notation and open its scope";
  }
  return diagnostic;
}

bool is_rejection(const Diagnostic& diagnostic) {
  return diagnostic.kind.id == kRejected.id;
}

}  // namespace cocogen::asking
