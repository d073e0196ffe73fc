#include "asking/reasons.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "asking/free_term.hpp"
#include "asking/type_finder.hpp"
#include "asking/user_text.hpp"
#include "source/sentences.hpp"
#include "syntax/identifier.hpp"
#include "typing/standard.hpp"

namespace cocogen::asking {
namespace {

constexpr auto kSyntaxErrors = std::to_array<std::string_view>(
    {"unexpected-token", "unclosed-bracket", "forbidden-in-term", "sentence-in-term",
     "unknown-operator", "stray-character-in-term"});
constexpr auto kTypingErrors = std::to_array<std::string_view>(
    {"too-many-arguments", "not-a-pattern", "pattern-arity", "unknown-constructor", "type-clash",
     "type-arity", "missing-case", "repeated-variable", "existing-nesting", "unknown-nesting",
     "hidden-recursion"});

bool is_syntax_error(const Diagnostic& error) {
  return std::ranges::count(kSyntaxErrors, error.kind.id) > 0;
}

bool overlap(const Span& one, const Span& other) {
  return one.file == other.file && one.begin <= other.end && other.begin <= one.end;
}

std::string quoted(const char* kind, const std::string& name) {
  return fmt::format("the {} `{}`", kind, name);
}

// A type that our typing takes for data, although it may be codata.
const core::Type* foreign_part(const core::Type& type) {
  if (type.former == core::Former::Arrow) return foreign_part(*type.args[1]);
  if (type.former == core::Former::Unknown) return &type;
  if (type.former == core::Former::Host) {
    return typing::is_base_type(type.name) || type.is_sort() ? nullptr : &type;
  }
  if (type.former == core::Former::Codata || type.former == core::Former::Parameter) return nullptr;
  for (const core::TypePtr& part : type.args) {
    if (const core::Type* const found = foreign_part(*part)) return found;
  }
  return nullptr;
}

// Whether the preamble gives the function an implicit argument after an explicit one.
bool has_late_implicit(const Located& preamble, const std::string& function) {
  for (const source::Sentence& sentence : source::sentences(preamble.value)) {
    if (sentence.word(1) != function) continue;
    bool after_explicit = false;
    int depth = 0;
    for (std::size_t i = sentence.command + 2; i < sentence.tokens.size(); ++i) {
      const source::Token& token = sentence.tokens[i];
      if (depth == 0 && (token.text == ":" || token.text == ":=")) break;
      if (depth == 0 && (token.text == "{" || token.text == "[") && after_explicit) return true;
      after_explicit =
          after_explicit ||
          (depth == 0 && (token.text == "(" || token.kind == source::Token::Kind::Word));
      depth += source::nesting(token);
    }
  }
  return false;
}

// Whether the preamble declares the type, and none of the projections that its description implies.
bool lacks_projections(const Located& preamble, const spec::Type& type) {
  if (!type.existing || type.constructors.size() != 1) return false;
  const std::set<std::string> words = words_of(preamble);
  const auto is_named = [&](const spec::Entry& field) { return words.contains(field.name.value); };
  const auto declares = [&](const source::Sentence& sentence) {
    return sentence.word(0) == "CoInductive" && sentence.word(1) == type.name.value;
  };
  return std::ranges::any_of(source::sentences(preamble.value), declares) &&
         std::ranges::none_of(type.constructors.front().fields, is_named);
}

}  // namespace

std::optional<Reason> reason_in_keys(const std::vector<spec::Spec>& specs, std::size_t position) {
  const spec::Spec& spec = specs[position];
  for (const std::size_t needed : spec.needs) {
    if (!spec.definitions.empty() && specs[needed].rocq && specs[needed].library.empty()) {
      return Reason{spec.module.span, quoted("Rocq file", specs[needed].path.filename()), true};
    }
  }
  for (const spec::Type& type : spec.types) {
    if (type.existing && (type.constructors.empty() || !syntax::is_identifier(type.name.value))) {
      return Reason{type.name.span, quoted("type", type.name.value)};
    }
  }
  for (const spec::Definition& each : spec.definitions) {
    if (each.existing && (each.body.value.empty() || !syntax::is_identifier(each.name.value))) {
      return Reason{each.name.span, quoted("function", each.name.value)};
    }
  }
  std::set<std::size_t> reached{position};
  std::map<std::string, std::size_t> owners;
  for (std::vector<std::size_t> pending{position}; !pending.empty();) {
    const std::size_t next = pending.back();
    pending.pop_back();
    for (const spec::Type& type : specs[next].types) {
      if (type.existing && owners.try_emplace(type.name.value, next).first->second != next) {
        return Reason{spec.module.span,
                      quoted("type", type.name.value) + ", which two specs set up"};
      }
    }
    for (const std::size_t imported : specs[next].imported) {
      if (imported < specs.size() && reached.insert(imported).second) pending.push_back(imported);
    }
  }
  return std::nullopt;
}

std::optional<Reason> reason_in_errors(const spec::Spec& spec, const Diagnostics& diagnostics) {
  std::vector<Diagnostic> errors;
  for (const Diagnostic& each : diagnostics.all()) {
    if (each.kind.outcome != Outcome::BadInput || each.span.file != spec.module.span.file) continue;
    if (!is_syntax_error(each) && std::ranges::count(kTypingErrors, each.kind.id) == 0)
      return std::nullopt;
    errors.push_back(each);
  }
  if (errors.empty()) return std::nullopt;
  return Reason{errors.front().span, "this term", false, errors};
}

std::optional<Reason> reason_for_doubt(const spec::Spec& spec, const core::Module& module) {
  for (const spec::Definition& each : spec.definitions) {
    if (each.existing && !each.params.empty() && spec.preamble &&
        has_late_implicit(*spec.preamble, each.name.value)) {
      return Reason{each.name.span, quoted("function", each.name.value), true};
    }
  }
  for (const spec::Type& type : spec.types) {
    if (spec.preamble && lacks_projections(*spec.preamble, type)) {
      return Reason{type.name.span, quoted("type", type.name.value), true};
    }
  }
  // A fixed point is taken in the type at its params, which an alias hides.
  for (const core::Definition& definition : module.definitions) {
    const core::Codata* const result = definition.result.type->codata;
    const core::TermPtr head = core::as_application(core::bare(definition.result.term)).head;
    if (result != nullptr && !result->params.empty() && head->global &&
        head->global->kind == core::Global::Kind::Host) {
      return Reason{definition.result.span, quoted("type", head->global->name), true};
    }
  }
  // An entry that no definition has may be an instance that one needs.
  std::set<std::size_t> kept;
  for (const core::Definition& definition : module.definitions) {
    for (const auto* const bindings :
         {&definition.params, &definition.args, &definition.hypotheses}) {
      for (const core::Binding& binding : *bindings) kept.insert(binding.span.begin);
    }
  }
  for (const spec::Entry& entry : spec.context) {
    if (!kept.contains(entry.name.span.begin) && words_of(entry.value).size() > 1) {
      return Reason{entry.name.span, quoted("entry", entry.name.value), true};
    }
  }
  return std::nullopt;
}

std::optional<Reason> reason_in_refusal(const productivity::GroupAnalysis& group) {
  if (group.rule != productivity::GroupAnalysis::Rule::Refused) return std::nullopt;
  std::optional<Reason> reason;
  const auto blame = [&](const core::TermPtr& head) {
    if (!reason)
      reason = {head->span,
                head->global ? quoted("function", head->global->name) : "this function"};
  };
  for (const core::Definition* const member : group.group.members) {
    if (const core::Type* const foreign = foreign_part(*member->result.type)) {
      return Reason{member->result.span,
                    foreign->name.empty() ? "this type" : quoted("type", foreign->name)};
    }
  }
  std::ranges::for_each(group.unknown_functions, blame);
  // What a function gives first may guard the calls after it.
  for (const core::Definition* const member : group.group.members) {
    core::for_each_node(member->body, [&](const core::TermPtr& node) {
      const bool is_host = node->global && node->global->kind == core::Global::Kind::Host &&
                           node->global->standard == nullptr && !node->global->builds_data;
      if (is_host && holds_codata(node->type)) blame(node);
    });
  }
  return reason;
}

std::vector<Diagnostic> clearest(const Diagnostic& error, const Reason& reason,
                                 const spec::Spec& spec) {
  const bool is_unparsed =
      error.text.starts_with("Rocq: Syntax") || error.kind.id == "not-one-term";
  const auto in_one_term = [&](const Diagnostic& ours) {
    return std::ranges::any_of(terms_of(spec), [&](const Located* term) {
      return overlap(term->span, error.span) && overlap(term->span, ours.span);
    });
  };
  // If Rocq reads further than we do, what stopped us is a notation.
  const auto is_same = [&](const Diagnostic& ours) {
    if (is_syntax_error(ours))
      return is_unparsed && error.span.begin <= ours.span.end && in_one_term(ours);
    return !is_unparsed && (overlap(error.span, ours.span) || error.kind.id == ours.kind.id);
  };
  const bool agree = std::ranges::any_of(reason.errors, is_same);
  std::vector<Diagnostic> shown;
  for (const Diagnostic& ours : reason.errors) {
    if (is_same(ours) || (agree && !is_syntax_error(ours) && in_one_term(ours)))
      shown.push_back(ours);
  }
  if (shown.empty()) shown.push_back(error);
  return shown;
}

}  // namespace cocogen::asking
