#include "rocq/types/scope.hpp"

#include <algorithm>
#include <cctype>
#include <stdexcept>
#include <utility>
#include <vector>

namespace cocogen::rocq::types {

struct Scope::Entry {
  std::string key;
  Code value;
  std::shared_ptr<const Entry> older;
};

Scope Scope::with(std::string key, Code value) const {
  Scope extended;
  extended.newest_ =
      std::make_shared<const Entry>(Entry{std::move(key), std::move(value), newest_});
  return extended;
}

const Code& Scope::find(std::string_view key) const {
  for (const Entry* entry = newest_.get(); entry != nullptr; entry = entry->older.get()) {
    if (entry->key == key) return entry->value;
  }
  throw std::logic_error("no piece is named $" + std::string(key));
}

Code Scope::operator()(std::string_view pattern) const {
  std::vector<Code> parts;
  bool started = false;
  for (std::size_t sign = pattern.find('$'); sign != std::string_view::npos;
       sign = pattern.find('$')) {
    std::size_t end = sign + 1;
    while (end < pattern.size() && std::isalpha(static_cast<unsigned char>(pattern[end])) != 0)
      ++end;
    const Code& value = find(pattern.substr(sign + 1, end - sign - 1));
    const bool spare_space = value.empty() && sign > 0 && pattern[sign - 1] == ' ';
    parts.emplace_back(std::string(pattern.substr(0, spare_space ? sign - 1 : sign)));
    parts.push_back(value);
    pattern.remove_prefix(end);
    started = started || sign > 0 || !value.empty();
    if (!started && pattern.starts_with(' ')) pattern.remove_prefix(1);
  }
  parts.emplace_back(std::string(pattern));
  return Code(std::move(parts));
}

}  // namespace cocogen::rocq::types
