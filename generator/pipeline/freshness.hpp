#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "pipeline/prover.hpp"
#include "pipeline/unit.hpp"

namespace cocogen::pipeline {

// Knows which files Rocq has verified with nothing changed since.
//
// A hidden stamp holds a digest of a file's text, the files that it `Load`s, and the command. For
// the libraries that it rests on, directly or not, Rocq is the judge: it refuses to load a `.vo` if
// any of them has changed. The stamp then lists those libraries, so that Rocq is asked again only
// after one of them has been touched.
class Freshness {
 public:
  // Stamps are kept in `folder`, where Rocq also runs.
  Freshness(const std::vector<Unit>& units, std::filesystem::path folder, const Prover& prover);

  // Asks about all units at once, which saves starting Rocq for each.
  void confirm_together() const;
  [[nodiscard]] bool up_to_date(const Unit& unit) const;

  // A digest of what the unit is compiled from. Nothing if a file that it loads is not found.
  [[nodiscard]] std::optional<std::string> inputs(const Unit& unit) const;
  void record(const Unit& unit, const std::string& inputs) const;
  // Also removes the compiled files, so that nothing loads an old or a partial one.
  void forget(const Unit& unit) const;

 private:
  enum class Verdict { Stale, Unconfirmed, Fresh };

  [[nodiscard]] Verdict from_stamp(const Unit& unit) const;
  [[nodiscard]] bool confirm(const std::vector<const Unit*>& units) const;
  bool add_text(const std::string& text, std::string& inputs,
                std::set<std::filesystem::path>& loaded) const;
  [[nodiscard]] std::filesystem::path stamp(const Unit& unit) const;

  const std::vector<Unit>& units_;
  std::filesystem::path folder_;
  const Prover& prover_;
  std::string command_;
  // The `.v` and `.vo` files of the load path by name, but for those that this run compiles.
  std::map<std::string, std::set<std::filesystem::path>> files_;
};

}  // namespace cocogen::pipeline
