#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "typing/host.hpp"
#include "typing/program.hpp"

namespace cocogen::typing {

// The global names that a spec sees. A later one hides an earlier one, as in Rocq.
class Scope {
 public:
  void include(const Scope& imported);
  void add(const std::vector<HostDeclaration>& declarations);
  void add_library(const std::string& library);
  void add(const Module& owner, const std::string& name, const Reference& value);
  void add(const Module& owner, const Codata& type);
  void add(const spec::Functor& functor);

  // A definition, constructor or destructor; else Standard if nothing hides it; else Host.
  [[nodiscard]] Reference value(const std::string& name) const;
  // The full name of a described `Streams.hd` that `List` hides as `hd`. Empty if there is none.
  [[nodiscard]] std::string hidden_by_standard(const std::string& name) const;
  [[nodiscard]] const Codata* type(const std::string& name) const;
  [[nodiscard]] const HostDeclaration* host(const std::string& name) const;
  // Whether a spec or the host gives the name a meaning other than the standard library's.
  [[nodiscard]] bool redefines(const std::string& name) const;
  // The constructors of the host type that has this one, if they are known.
  [[nodiscard]] const Family* host_family(const std::string& constructor) const;
  // The specs whose `map`, `filter` and so on are the ones in scope. There may be repeats.
  [[nodiscard]] std::vector<const Module*> owners_of_standard_names() const;
  // The libraries whose `hd`, `tl` and so on are in scope as parts of an existing type.
  [[nodiscard]] std::vector<const Located*> libraries_of_standard_names() const;
  // The names of the definitions, constructors and destructors, sorted.
  [[nodiscard]] std::vector<std::string> value_names() const;
  [[nodiscard]] bool is_functor(const std::string& name) const { return functors_.contains(name); }
  // The SPF of a named functor or of an inductive layer.
  [[nodiscard]] std::string instance_of(const std::string& name) const;
  [[nodiscard]] const spec::Functor* functor_mapped_by(const std::string& name) const;
  [[nodiscard]] const std::unordered_map<std::string, const Codata*>& types() const {
    return types_;
  }

 private:
  // `Streams.hd` gives `hd`, if `Streams` is required. Any other name is given back.
  [[nodiscard]] std::string without_library(const std::string& name) const;

  std::unordered_map<std::string, Reference> values_;
  std::unordered_map<std::string, const Codata*> types_;
  std::unordered_map<std::string, const Codata*> qualified_types_;
  std::unordered_map<std::string, HostDeclaration> host_;
  std::unordered_map<std::string, const spec::Functor*> functors_;
  std::vector<std::string> libraries_;
};

}  // namespace cocogen::typing
