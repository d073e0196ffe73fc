#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "typing/standard.hpp"

// What can be told of the host development without running Rocq.
namespace cocogen::typing {

struct HostDeclaration {
  std::string name;
  std::shared_ptr<const Family> family = nullptr;  // Of a constructor.
  bool predicate = false;                          // Its type ends in `Prop`.
  bool standard = false;   // It gives `name` back the meaning that `List` has for it.
  std::string alias = {};  // The text after `:=`, if it takes no argument.
};

// The names that Rocq sentences declare or import, in order. Text that it cannot read is skipped.
std::vector<HostDeclaration> scan_sentences(std::string_view text);

// The standard names that importing a well-known library takes over, or gives back.
std::vector<HostDeclaration> library_declarations(std::string_view library);

}  // namespace cocogen::typing
