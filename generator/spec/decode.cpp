#include "spec/decode.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "diagnostics/utf8.hpp"
#include "spec/limits.hpp"
#include "spec/located.hpp"

namespace cocogen::spec {
namespace {

using namespace std::string_view_literals;

constexpr DiagnosticKind kFileTooLarge{"file-too-large", Outcome::BadInput};
constexpr DiagnosticKind kUnknownEncoding{"unknown-encoding", Outcome::BadInput};
constexpr DiagnosticKind kWrongEncoding{"wrong-encoding", Outcome::BadInput};
constexpr DiagnosticKind kControlCharacter{"control-character", Outcome::BadInput};

constexpr std::string_view kUtf8 = "UTF-8";
constexpr char kDosEndOfFile = '\x1A';

// How a file can start. `?` is any byte: with no mark, the first character is taken to be ASCII.
struct Signature {
  std::string_view start;
  std::string_view encoding;
};

constexpr std::array<Signature, 9> kSignatures{{
    {kByteOrderMark, kUtf8},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\0?"sv, "UTF-32BE"},
    {"?\0\0\0"sv, "UTF-32LE"},
    {"\xFE\xFF"sv, "UTF-16BE"},
    {"\xFF\xFE"sv, "UTF-16LE"},
    {"\0?"sv, "UTF-16BE"},
    {"?\0"sv, "UTF-16LE"},
}};

std::optional<std::string_view> evident_encoding(std::string_view bytes) {
  for (const auto& [start, encoding] : kSignatures) {
    bool matches = bytes.size() >= start.size();
    for (std::size_t i = 0; matches && i < start.size(); ++i) {
      matches = start[i] == '?' || start[i] == bytes[i];
    }
    if (matches) return encoding;
  }
  return std::nullopt;
}

// The value of `encoding` in an XML declaration, as a part of `bytes`.
std::optional<std::string_view> declared_encoding(std::string_view bytes) {
  const std::size_t start = bytes.find_first_not_of(" \t\r\n");
  if (start == std::string_view::npos) return std::nullopt;
  // `<?xml-stylesheet` and `<?xml-model` are other instructions.
  const std::string_view head = bytes.substr(start, 6);
  if (!head.starts_with("<?xml") || !is_space(head.back())) return std::nullopt;
  const std::string_view declaration = bytes.substr(0, bytes.find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return std::nullopt;
  const std::string_view name =
      declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
  // The declaration was just read as bytes, so a claim of UTF-16 is left over from a conversion.
  const std::string lower = utf8::lowercase(name);
  if (lower.starts_with("utf-16") || lower.starts_with("utf-32")) return std::nullopt;
  return name;
}

struct Converted {
  std::string text;
  bool complete = true;
};

std::optional<Converted> to_utf8(std::string_view encoding, std::string_view bytes) {
  if (utf8::lowercase(encoding) == "utf-8") return Converted{std::string(bytes)};
  // iconv reads what follows a slash as options, and no name as the locale's encoding.
  if (encoding.empty() || encoding.find('/') != std::string_view::npos) return std::nullopt;
  iconv_t converter = iconv_open("UTF-8", std::string(encoding).c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string input(bytes);
  std::string output(4 * input.size(), '\0');
  char* in = input.data();
  char* out = output.data();
  std::size_t unread = input.size();
  std::size_t room = output.size();
  iconv(converter, &in, &unread, &out, &room);
  iconv_close(converter);
  output.resize(output.size() - room);
  return Converted{std::move(output), unread == 0};
}

// By the letter, Shift_JIS and its relatives have a currency sign and an overline in place of `\`
// and `~`. Those who type Rocq in them mean the ASCII characters.
void restore_ascii(std::string_view encoding, std::string& text) {
  for (const std::string_view ascii : {"\\", "~"}) {
    const std::string read = to_utf8(encoding, ascii).value_or(Converted{}).text;
    if (read == "¥" || read == "₩" || read == "‾") text = replaced(text, read, ascii);
  }
}

std::shared_ptr<const SourceFile> normalise(const std::string& path, std::string_view text) {
  while (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  if (text.ends_with(kDosEndOfFile)) text.remove_suffix(1);
  std::string clean;
  for (std::size_t end = text.find('\r'); end != std::string_view::npos; end = text.find('\r')) {
    clean.append(text.substr(0, end)) += '\n';
    text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  return std::make_shared<const SourceFile>(SourceFile{path, std::move(clean.append(text))});
}

void check_characters(const std::shared_ptr<const SourceFile>& file, Errors& errors) {
  const std::string_view text = file->text;
  for (std::size_t i = 0; i < text.size();) {
    const utf8::Character c = utf8::at(text, i);
    if (!c.valid) {
      errors.abandon({kWrongEncoding,
                      {file, i, i + 1},
                      fmt::format("this file is not UTF-8: it has the byte 0x{:02X} here",
                                  static_cast<unsigned char>(text[i])),
                      "it may be in Latin-1 or Windows-1252; save it as UTF-8"});
    }
    if (utf8::is_control(c.code)) {
      errors.abandon({kControlCharacter,
                      {file, i, i + c.size},
                      fmt::format("the control character U+{:04X} cannot be part of a spec",
                                  static_cast<std::uint32_t>(c.code)),
                      "delete it, or check that this is a text file"});
    }
    i += c.size;
  }
}

}  // namespace

void check_size(const std::string& path, std::string_view bytes, Errors& errors) {
  if (bytes.size() > limits::kFileBytes) {
    const Span start{normalise(path, ""), 0, 0};
    errors.abandon({kFileTooLarge, start,
                    fmt::format("this file is larger than {} MiB", limits::kFileMebibytes),
                    path.ends_with(".v") ? "split it into several files"
                                         : "split it into several specs, joined by `imports`"});
  }
}

std::shared_ptr<const SourceFile> decode(const std::string& path, std::string_view bytes,
                                         Errors& errors) {
  check_size(path, bytes, errors);
  const std::string_view encoding =
      evident_encoding(bytes).value_or(declared_encoding(bytes).value_or(kUtf8));
  std::optional<Converted> converted = to_utf8(encoding, bytes);
  if (!converted) {
    const auto file = normalise(path, bytes);
    const std::size_t begin = std::min(file->text.find(encoding), file->text.size());
    errors.abandon({kUnknownEncoding,
                    {file, begin, std::min(begin + encoding.size(), file->text.size())},
                    fmt::format("the encoding {} is not known", quote(encoding)),
                    "save the file as UTF-8, and declare that"});
  }
  restore_ascii(encoding, converted->text);
  auto file = normalise(path, converted->text);
  if (!converted->complete) {
    errors.abandon({kWrongEncoding,
                    {file, file->text.size(), file->text.size()},
                    fmt::format("from here on, this file is not {}", encoding),
                    "it may be cut short or in another encoding; save it as UTF-8"});
  }
  check_characters(file, errors);
  return file;
}

}  // namespace cocogen::spec
