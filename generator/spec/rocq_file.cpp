#include "spec/rocq_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "spec/decode.hpp"
#include "spec/hints.hpp"
#include "spec/limits.hpp"
#include "spec/located.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::spec {
namespace {

using source::Role;
using source::Token;

constexpr DiagnosticKind kFileNameNotModule{"file-name-not-module", Outcome::BadInput};
constexpr DiagnosticKind kNeverClosed{"never-closed", Outcome::BadInput};
constexpr DiagnosticKind kRocqFileLimit{"rocq-file-limit", Outcome::BadInput};

// Rocq takes a mark only at the very start, where the output has its header.
std::string_view without_mark(std::string_view bytes) {
  return bytes.substr(bytes.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
}

Spec named_after(const std::filesystem::path& path, std::shared_ptr<const RocqFile> rocq) {
  Spec spec;
  spec.path = path;
  const std::string name = path.stem();
  spec.module.value = name;
  spec.module.span = {rocq->file, 0, 0};
  spec.module.offsets.assign(name.size() + 1, 0);
  spec.rocq = std::move(rocq);
  return spec;
}

void check_name(const Located& name, Errors& errors) {
  if (syntax::is_identifier(name.value) && name.value.size() <= limits::kNameBytes) return;
  errors.report(
      {kFileNameNotModule, name.span,
       fmt::format("Rocq names a module after its file, and {} is not a name", quote(name.value)),
       "rename the file, with letters, digits and `_` only, starting with a letter"});
}

// `blocks` counts the sections and modules that are open.
void check_sentence(const Statement& statement, const std::shared_ptr<const SourceFile>& file,
                    std::size_t& blocks, Errors& errors) {
  const source::Sentence& sentence = statement.sentence;
  if (sentence.tokens.empty()) return;
  if (const Token& last = sentence.tokens.back(); last.kind == Token::Kind::Unclosed) {
    const bool comment = last.text.starts_with('(');
    errors.abandon({kNeverClosed,
                    {file, last.begin, last.begin + (comment ? 2 : 1)},
                    fmt::format("this {} is never closed", comment ? "comment" : "string"),
                    comment
                        ? "end it with `*)`; inside it, each `(*` and each `\"` needs its end too"
                        : "end it with `\"`; a quote inside a string is written twice"});
  }
  const Span start{file, sentence.begin(), sentence.tokens.front().end()};
  if (statement.role == Role::End && blocks > 0) --blocks;
  if ((statement.role == Role::Section || statement.role == Role::Module) &&
      ++blocks > limits::kBlockNesting) {
    errors.abandon(
        {kRocqFileLimit, start,
         fmt::format("sections and modules are nested more than {} deep", limits::kBlockNesting),
         "close each with its `End`"});
  }
  if (statement.role == Role::Corecursive && source::depth_of(sentence) > limits::kBracketNesting) {
    errors.abandon(
        {kRocqFileLimit, start,
         fmt::format("this definition is nested more than {} deep", limits::kBracketNesting),
         "give its inner parts definitions of their own"});
  }
}

}  // namespace

bool is_rocq_file(const std::filesystem::path& path, std::string_view bytes) {
  if (path.extension() != ".v") return false;
  if (bytes.substr(0, 4).find('\0') != std::string_view::npos) return false;  // UTF-16 or UTF-32.
  std::string_view text = without_mark(bytes);
  text.remove_prefix(std::min(text.find_first_not_of(kSpaces), text.size()));
  // A command starts with a capital or an attribute, and no spec does.
  if (text.empty() || text.starts_with("(*") || text.starts_with("#[")) return true;
  return (text.front() >= 'A' && text.front() <= 'Z') ||
         text.find("module") == std::string_view::npos;
}

Spec read_rocq_file(const std::filesystem::path& path, std::string_view bytes, Errors& errors) {
  check_size(path.string(), bytes, errors);
  const auto rocq = std::make_shared<RocqFile>();
  rocq->file =
      std::make_shared<const SourceFile>(SourceFile{path, std::string(without_mark(bytes))});
  std::size_t blocks = 0;
  for (source::Sentence& sentence : source::sentences(rocq->file->text)) {
    Statement& statement = rocq->statements.emplace_back(Statement{std::move(sentence)});
    statement.role = source::role_of(statement.sentence);
    check_sentence(statement, rocq->file, blocks, errors);
    read_hints(statement, rocq->file, errors);
    if (statement.sentence.tokens.empty()) rocq->statements.pop_back();
  }
  Spec spec = named_after(path, rocq);
  check_name(spec.module, errors);
  spec.typable = errors.count() == 0;
  return spec;
}

Spec read_theory(const std::filesystem::path& path, std::string_view bytes) {
  const auto file = std::make_shared<const SourceFile>(SourceFile{path, std::string(bytes)});
  return named_after(path, std::make_shared<const RocqFile>(RocqFile{file, {}}));
}

}  // namespace cocogen::spec
