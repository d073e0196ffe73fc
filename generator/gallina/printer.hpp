#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

#include "gallina/sentence.hpp"
#include "text/printed.hpp"

// The one place where Rocq text is written. Lines fit 100 columns unless a name or the user's own
// text does not, and none ends in a space.
namespace cocogen::gallina {

// The library's files that printed text names.
struct LibraryFiles {
  std::set<std::string_view> paths;
  // Writes `Rule.weaken` for `CHP.Certificate.Rule.weaken`. That is safe only where no other module
  // in scope can be called `Rule`.
  bool omits_folders = false;
  // The names of Rocq's prelude that need no qualifier, such as `nat` for `Datatypes.nat`.
  std::set<std::string_view> unqualified = {};
};

// Whether a file of the library is ever written without its folder. These are the ones that proofs
// name most, of those whose name is no keyword and no other file's.
bool has_short_name(std::string_view file);

// Each sentence ends its line. Adds the library's files that they name to `used`.
Printed print(const Sentences& all, LibraryFiles& used, std::size_t indent = 0);

// For messages: on one line, unless the term has a `let` or a `match` with several rows.
std::string to_string(const Term& term);

// The text, changed so that it cannot end a comment or open a string inside one.
std::string comment_text(std::string_view text);

}  // namespace cocogen::gallina
