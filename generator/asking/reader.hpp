#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "asking/term.hpp"

// Reads what Rocq prints under `Set Printing All` and `Set Asymmetric Patterns`.
namespace cocogen::asking {

struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// What the reader needs to know of the names in a text.
class Names {
 public:
  Names() = default;
  Names(const Names&) = delete;
  Names& operator=(const Names&) = delete;
  virtual ~Names() = default;

  // Null if there is none.
  virtual const Global* find(const std::string& name) = 0;
  // How many fields a constructor has, or how many indices a type has.
  virtual std::size_t field_count(const Global& global) = 0;
};

// Casts are left out, since an explicit term needs none.
TermPtr read_term(std::string_view text, Names& names);

// What `Print` says of an inductive type and those that are mutual with it.
struct PrintedBlock {
  struct Member {
    std::string name;
    std::vector<std::string> constructors;
  };

  bool coinductive = false;
  std::size_t param_count = 0;
  std::vector<Member> members;
};
PrintedBlock read_block(std::string_view text);

// The names in the `Arguments` line of what `About` says.
std::vector<std::string> read_argument_names(std::string_view about);

}  // namespace cocogen::asking
