#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <vector>

#include "diagnostics/source.hpp"

// The one model that YAML and XML are read into. Terms are still text.
namespace cocogen::spec {

// `name: value` in a binder list. A bare param has the value `Type`.
struct Entry {
  Located name;
  Located value;
  bool implicit = false;
};

struct Constructor {
  Located name;
  std::vector<Entry> fields;
  std::optional<Located> builds;  // For an indexed type: the type, with its indices.
};

struct Type {
  Located name;
  std::optional<Located> doc;
  std::vector<Entry> params;
  std::vector<Entry> indices;
  std::vector<Constructor> constructors;
  bool existing = false;
  bool inductive = false;                 // A finite layer inside a coinductive type.
  std::optional<Located> equality;        // Existing types: the relation of their equations.
  std::optional<Located> equality_lemma;  // Links `equality` with plain bisimilarity.
  std::optional<Located> extensionality;  // Turns `equality` into `=`.
};

// A type former that codata may nest through, beyond the standard ones.
struct Functor {
  Located name;                // The former, such as `stream`.
  Located instance;            // Its SPF in Rocq.
  std::optional<Located> map;  // Its map function, as bodies call it.
};

struct Definition {
  Located name;
  std::optional<Located> doc;
  std::vector<Entry> params;
  std::vector<Entry> args;
  Located type;
  Located body;
  std::optional<Located> structural;  // The key `struct`.
  std::optional<Located> measure;
  std::vector<Entry> demand;      // arg: layers of it that suffice for `level` layers.
  std::vector<Entry> assume;      // function arg: layers that it is assumed to read.
  std::vector<Entry> hypotheses;  // name: proposition over the args.
  std::optional<Located> domain;  // A proposition over the args.
  std::optional<Located> until;   // A bool over the args and `steps`.
  std::optional<Located> bound;   // A nat over the args, within which `until` holds.
  std::optional<Located> seed;
  std::optional<Located> lemmas;
  std::optional<Located> proof;
  bool existing = false;
  std::optional<Located> equation;  // Existing functions: the lemma that proves the equation.
};

struct Spec {
  std::filesystem::path path;
  Located module;
  std::optional<Located> doc;
  std::vector<Located> imports;
  std::vector<std::size_t> imported;  // For each import, its position among the loaded specs.
  bool named = false;                 // Named on the command line, and not only imported.
  std::vector<Located> libraries;     // The key `requires`.
  std::optional<Located> preamble;
  std::optional<Located> postamble;
  std::vector<Entry> context;  // Parameters and hypotheses shared by all definitions.
  std::vector<Functor> functors;
  std::vector<Type> types;
  std::vector<Definition> definitions;
  std::vector<Located> checks;
  // Reading lost nothing but whole definitions and checks, so typing the rest cannot mislead.
  bool typable = true;
};

}  // namespace cocogen::spec
