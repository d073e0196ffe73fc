#pragma once

#include <functional>
#include <initializer_list>
#include <set>
#include <string>

#include "asking/catalogue.hpp"
#include "asking/environment.hpp"
#include "core/term.hpp"

namespace cocogen::asking {

// Whether the input declares this name, perhaps further on.
using Taken = std::function<bool(const std::string&)>;

// Chooses the names that generated text has for what Rocq was asked about.
class Naming {
 public:
  Naming(Environment& environment, const Catalogue& catalogue, Taken taken)
      : environment_(environment), catalogue_(catalogue), taken_(std::move(taken)) {}

  // A host constant, written so that no generated name can hide it and it takes every argument.
  core::Global reference(const Global& global);

  // What its lemmas are named after: its own name, unless one of them would then hide another name.
  std::string stem(const Global& global, std::initializer_list<const char*> suffixes);
  // The same for something that is to be defined under that name.
  std::string new_name(const std::string& wanted);
  void reserve(const std::string& stem) { chosen_.insert(stem); }

  // A name for a param, an arg or a field, which hides no global and is added to `used`.
  std::string variable(const std::string& wanted, std::set<std::string>& used);
  // A proof cannot bind such a name again.
  bool is_section_variable(const std::string& name);

 private:
  bool is_free(const std::string& stem, std::initializer_list<const char*> suffixes);

  Environment& environment_;
  const Catalogue& catalogue_;
  Taken taken_;
  std::set<std::string> chosen_;
};

}  // namespace cocogen::asking
