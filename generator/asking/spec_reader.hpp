#pragma once

#include <string>
#include <vector>

#include "asking/asked_definition.hpp"
#include "asking/session.hpp"
#include "asking/views.hpp"
#include "spec/spec.hpp"

namespace cocogen::asking {

// Gives a spec's terms to Rocq, and reads them back. Each function may throw Rejected.
class SpecReader {
 public:
  SpecReader(const spec::Spec& spec, const std::vector<spec::Functor>& functors,
             const std::vector<const core::Module*>& imports);

  // Declares the stand-ins, and defines each body as a function of the definition's variables. Of
  // several errors, all but the last are reported.
  void run(Session& session, Diagnostics& diagnostics);
  void translate(Translation& translation) const;

 private:
  [[nodiscard]] gallina::Term quoted(const Located& text) const;
  Reply run_definition(const spec::Definition& definition, std::size_t position,
                       Session& session) const;
  [[nodiscard]] AskedDefinition read_definition(Translation& translation,
                                                std::size_t position) const;

  const spec::Spec& spec_;
  const std::vector<spec::Functor>& functors_;
  ViewedTypes imported_views_;
  std::vector<std::string> names_;  // Those that specs define, to suggest for a misspelt one.
};

// The names that the spec declares.
std::vector<std::string> declared_names(const spec::Spec& spec);

}  // namespace cocogen::asking
