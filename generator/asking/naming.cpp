#include "asking/naming.hpp"

#include <algorithm>

#include "syntax/identifier.hpp"

namespace cocogen::asking {
namespace {

// Generated names add suffixes to a stem, and keep primes inside for themselves.
std::string without_primes(std::string name) {
  std::erase(name, '\'');
  return name;
}

}  // namespace

core::Global Naming::reference(const Global& global) {
  const std::string base = base_name(global);
  const bool looks_generated = base.ends_with('F') || base.find_first_of("_'") != std::string::npos;
  return {.name = environment_.name_of(global, looks_generated || taken_(base) ? 2 : 1),
          .builds_data = global.kind == Global::Kind::Constructor,
          .is_explicit = environment_.has_implicit_arguments(global)};
}

bool Naming::is_free(const std::string& stem, std::initializer_list<const char*> suffixes) {
  return !chosen_.contains(stem) && !catalogue_.has_stem(stem) && !syntax::is_keyword(stem) &&
         std::ranges::none_of(suffixes, [&](const char* suffix) {
           return taken_(stem + suffix) || environment_.find(stem + suffix) != nullptr;
         });
}

std::string Naming::stem(const Global& global, std::initializer_list<const char*> suffixes) {
  // A generating function has a section variable named after it, and none may hide another.
  const bool is_local = global.kind == Global::Kind::SectionVariable;
  const std::string base = without_primes(base_name(global)) + (is_local ? "_local" : "");
  const std::string parent(syntax::unqualified(parent_path(global)));
  const std::string qualified = without_primes(parent.empty() ? base : parent + "_" + base);
  std::string stem = is_free(base, suffixes) ? base : qualified;
  for (int count = 2; !is_free(stem, suffixes); ++count) stem = qualified + std::to_string(count);
  reserve(stem);
  return stem;
}

std::string Naming::new_name(const std::string& wanted) {
  const std::string base = without_primes(wanted);
  std::string name = base;
  for (int count = 2; !is_free(name, {"", "F", "_eq", "_productive"}); ++count) {
    name = base + std::to_string(count);
  }
  reserve(name);
  return name;
}

std::string Naming::variable(const std::string& wanted, std::set<std::string>& used) {
  const std::string base = wanted == "_" ? "x" : without_primes(wanted);
  std::string name = base;
  for (int count = 0; used.contains(name) || syntax::is_keyword(name) || chosen_.contains(name) ||
                      taken_(name) || environment_.find(name) != nullptr;
       ++count) {
    name = base + std::to_string(count);
  }
  used.insert(name);
  return name;
}

bool Naming::is_section_variable(const std::string& name) {
  const Global* const global = environment_.find(name);
  return global != nullptr && global->kind == Global::Kind::SectionVariable;
}

}  // namespace cocogen::asking
