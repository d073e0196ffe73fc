#pragma once

#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "asking/reader.hpp"
#include "asking/session.hpp"
#include "asking/term.hpp"

namespace cocogen::asking {

struct Inductive {
  const Global* type = nullptr;
  bool coinductive = false;
  std::size_t param_count = 0;
  std::vector<const Global*> constructors;
  std::vector<const Global*> block;  // The types that are mutual with it, itself included.
};

// What Rocq knows at one point of a session. Each fact is asked for once, when it is first needed.
// It changes how Rocq prints, and the caller undoes that with `Session::back_to`.
class Environment : public Names {
 public:
  explicit Environment(Session& session);

  const Global* find(const std::string& name) override;
  std::size_t field_count(const Global& global) override;

  // These throw Unreadable.
  TermPtr type_of(const Global& global);
  // Null unless it is a transparent constant, or a section's `Let`.
  TermPtr body_of(const Global& global);
  // Of a type, or of a constructor's type.
  const Inductive& inductive(const Global& global);

  // These two throw Rejected. The clause needs no name, and gives the function of its binders.
  const Global& named(const Located& name);
  TermPtr elaborate(gallina::Clause clause, const Span& place);
  // A member of a library, which is loaded for it. Null if there is none.
  const Global* required(const std::string& library, const std::string& member);
  // A constant that is yet to be defined.
  const Global* invent(const std::string& name, const TermPtr& type);
  // The global of this name, or else those in the abbreviation of this name.
  std::vector<const Global*> globals_in(const std::string& name);

  bool is_class(const Global& global);
  bool has_implicit_arguments(const Global& global);
  bool is_polymorphic(const Global& global);
  // What a type with one constructor calls its fields. A record's projections have these names.
  std::vector<std::string> field_names(const Global& type);
  // The shortest name for it, of at least so many parts if it has them.
  std::string name_of(const Global& global, std::size_t parts = 1);

 private:
  struct Facts {
    std::optional<std::string> about;
    TermPtr type;
    std::optional<TermPtr> body;
  };

  std::string ask(const std::string& keywords, const std::string& name);
  const Global* locate(const std::string& name);
  const std::string& about(const Global& global);
  // The record of a primitive projection, or null.
  const Global* projected_by(const Global& global);

  Reply run_as_user(const gallina::Sentence& sentence);

  Session& session_;
  bool had_asymmetric_patterns_;
  std::size_t elaborated_ = 0;
  std::map<std::string, Global> globals_;  // By path.
  std::unordered_map<std::string, const Global*> found_;
  std::unordered_map<const Global*, Facts> facts_;
  std::unordered_map<const Global*, Inductive> inductives_;
};

}  // namespace cocogen::asking
