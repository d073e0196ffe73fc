#pragma once

#include <map>
#include <set>
#include <string>

#include "core/program.hpp"
#include "rocq/collisions.hpp"

namespace cocogen::rocq::laws {

// Chooses the names of equations. One that the user has defined gives way to an internal name.
class Names {
 public:
  Names(const core::Module& module, const DeclaredNames& declared, std::set<std::string> defined)
      : module_(module), declared_(declared), defined_(std::move(defined)) {}

  [[nodiscard]] bool is_generated(const std::string& name) const {
    return declared_.contains(name);
  }

  // `first_second`, for a new equation.
  std::string claim(const std::string& first, const std::string& second);
  // `d_C`. The type may be from another module.
  std::string field_equation(const core::Codata& type, const core::Binding& field);

 private:
  bool is_users(const core::Module& module, const std::string& name);

  const core::Module& module_;
  const DeclaredNames& declared_;
  std::set<std::string> defined_;
  std::set<std::string> claimed_;
  std::map<const core::Module*, std::set<std::string>> words_;
};

}  // namespace cocogen::rocq::laws
