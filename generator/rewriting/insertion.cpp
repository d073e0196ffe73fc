#include "rewriting/insertion.hpp"

#include <algorithm>

#include "asking/module_text.hpp"
#include "gallina/in_section.hpp"
#include "gallina/library.hpp"

namespace cocogen::rewriting {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

constexpr std::size_t kInSection = 2;

void add(const Printed& text, Insertion& insertion) {
  insertion.text.append(text);
  insertion.trusting.append(text);
}

bool defines_any(const Sentence& sentence, const std::vector<std::string>& names) {
  return std::ranges::any_of(declared_names({sentence}), [&](const Declared& declared) {
    return std::ranges::count(names, declared.name) > 0;
  });
}

// The lemmas pass every argument that the user did not put in braces.
Sentence as_written(const core::Definition& definition) {
  Terms places(definition.params.size(), bracketed("{", "", "}", {hole()}));
  bool has_implicit = !places.empty();
  for (const core::Binding& arg : definition.args) {
    places.push_back(arg.implicit ? bracketed("{", "", "}", {hole()}) : hole());
    has_implicit = has_implicit || arg.implicit;
  }
  if (!has_implicit) places = {token(": clear implicits")};
  return command("Local Arguments", terms(name(definition.name), places));
}

}  // namespace

InsertionWriter::InsertionWriter(const Context& context, const core::Module& module,
                                 asking::Taken taken)
    : emitter_(context.emitter),
      names_(module),
      laws_(module, context.analysis, names_),
      options_(context.options),
      taken_(std::move(taken)) {
  for (const Context::Spec& spec : context.specs) names_.add_import(*spec.names);
}

Insertion InsertionWriter::write(const std::vector<core::Declaration>& declarations,
                                 const std::optional<Replaced>& replaced) {
  const std::vector<std::string> own = replaced ? replaced->names : std::vector<std::string>();
  Sentences all;
  Sentences hints;
  std::map<std::string, Sentence> arguments;
  for (const core::Declaration& declaration : declarations) {
    const rocq::Sections sections = emitter_.emit(declaration, options_);
    const Sentences emitted = sentences(sections.before, sections.impl);
    Diagnostics ignored;  // Here generated names give way, and may come again in another module.
    names_.add(declaration, sections, ignored);
    const rocq::LawSentences laws = laws_.of(declaration);
    all = sentences(all, emitted, laws.laws);
    hints = sentences(hints, laws.hints);
    const auto* const group = std::get_if<core::Group>(&declaration);
    if (group == nullptr || !replaced || !replaced->has_automatic_implicits) continue;
    for (const core::Definition* const member : group->members) {
      if (std::ranges::count(own, member->name) > 0) arguments[member->name] = as_written(*member);
    }
  }
  give_way(all, own);

  Insertion insertion;
  if (all.empty()) return insertion;
  const std::string section =
      std::visit([](const auto& group) { return group.members.front()->name; },
                 declarations.back()) +
      "'proof";
  Sentences body;
  Sentences settings;  // What the next section needs of this one.
  std::size_t defined = 0;
  for (const Sentence& sentence : all) {
    if (!defines_any(sentence, own)) {
      body.push_back(sentence);
      if (ends_with_section(sentence)) settings.push_back(sentence);
      continue;
    }
    if (body.size() > defined) add_section(section, body, insertion);
    add_definition(sentence, *replaced, insertion);
    for (const Declared& declared : declared_names({sentence}))
      settings = sentences(settings, arguments[declared.name]);
    body = settings;
    defined = body.size();
  }
  add_section(section, body, insertion);
  if (replaced) {
    for (const Printed& clause : replaced->notations) {
      add({"Notation ", {}}, insertion);
      add(clause, insertion);
      add({".\n", {}}, insertion);
    }
  }
  insertion.hints = print(hints, insertion);
  return insertion;
}

void InsertionWriter::give_way(const Sentences& sentences, const std::vector<std::string>& own) {
  for (const Declared& declared : declared_names(sentences)) {
    if (!taken_(declared.name) || std::ranges::count(own, declared.name) > 0) continue;
    std::string other = declared.name;
    while (taken_(other)) other += '\'';
    renaming_[declared.name] = other;
  }
}

Printed InsertionWriter::print(const Sentences& sentences, Insertion& insertion,
                               std::size_t indent) const {
  return renamed(gallina::print(sentences, insertion.libraries, indent), renaming_);
}

void InsertionWriter::add_section(const std::string& name, const Sentences& body,
                                  Insertion& insertion) const {
  const Sentences opening = {
      command("Import", {chp::kGenerated[""]}),
      command("Local Set Warnings", {token("\"-notation-for-abbreviation,-register-all,"
                                           "-redundant-canonical-projection,-auto-template\"")})};
  add(print({command("Section", {gallina::name(name)})}, insertion), insertion);
  const Printed text = print(sentences(opening, body), insertion, kInSection);
  insertion.text.append(text);
  insertion.trusting.append(asking::as_module_body(text, options_.prefix, {}));
  add(print({command("End", {gallina::name(name)})}, insertion), insertion);
}

void InsertionWriter::add_definition(const Sentence& sentence, const Replaced& replaced,
                                     Insertion& insertion) const {
  add(replaced.prefix, insertion);
  add(print({replaced.is_let ? as_let(sentence) : sentence}, insertion), insertion);
}

}  // namespace cocogen::rewriting
