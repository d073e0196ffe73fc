#pragma once

#include <string>
#include <vector>

#include "typing/program.hpp"

namespace cocogen::typing::test {

// A spec with the given keys, which imports `stream`, `colist` and `smap`.
class Elaborated {
 public:
  explicit Elaborated(const std::string& keys);

  // The ids of the errors, with spaces between them.
  [[nodiscard]] std::string errors() const;
  [[nodiscard]] const Module& module() const { return *program_.modules.back(); }
  // Each of these requires that there was no error.
  [[nodiscard]] const Definition& definition(const std::string& name = "f") const;
  [[nodiscard]] std::string body(const std::string& name = "f") const;
  // Of the first node in the body of `f` with this text.
  [[nodiscard]] const Fact& fact(const std::string& text) const;

 private:
  Diagnostics diagnostics_;
  std::vector<spec::Spec> specs_;
  Program program_;
};

// An entry of `definitions`. `more` is further keys, in flow style.
std::string entry(const std::string& name, const std::string& args, const std::string& type,
                  const std::string& body, const std::string& more = "");
// The key `definitions` with one entry, `f`.
std::string only(const std::string& args, const std::string& type, const std::string& body,
                 const std::string& more = "");

std::string one_line(std::string text);

}  // namespace cocogen::typing::test
