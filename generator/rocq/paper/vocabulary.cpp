#include "rocq/paper/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <stdexcept>
#include <utility>

namespace cocogen::rocq::paper {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Groups = Operator::Groups;

struct File {
  LibraryFile file;
  std::string_view members;  // With a space on both sides of each.
};

constexpr LibraryFile kCtt{"CHP.Type.CTT"};
constexpr LibraryFile kCombinators{"CHP.Productivity.Combinators"};

constexpr auto kFiles = std::to_array<File>({
    {{"CHP.Functor.Nodes"}, " listF optionF "},
    {kCtt, " CTT sem cfun constC prodC sumC listC optionC expC ctt_of_space "},
    {{"CHP.Type.STT"}, " STT slot plug constS prodS sumS listS optionS expS "},
    {{"CHP.Level.Equality"}, " Extensional "},
    {{"CHP.Productivity.Productivity"}, " productive so_productive pcase "},
    {{"CHP.Productivity.Pruning"}, " prune "},
    {{"CHP.Productivity.Uniform"}, " uniform uniform_Z "},
    {kCombinators,
     " cid cconst ccompose cany cdata cdata2 cflat fmap cwhen cnif cfst csnd fpair fproduct"
     " cuncurry ccons cinl cinr fcopair ceapp cecurry ceswap ceproj sfself sfindep sfcompose"
     " sfmap sfwhen sfnif sfpair sfecurry ppair "},
    {{"CHP.Productivity.FirstOrder"},
     " productive_id productive_fst productive_snd productive_inl productive_inr"
     " productive_eapp "},
    {{"CHP.Productivity.Layers"}, " productive_cons "},
    {{"CHP.Productivity.Stability"}, " asc_uniform asc_case "},
    {{"CHP.Fixpoint.Seed"}, " Seed "},
    {{"CHP.Fixpoint.Productive"},
     " cfixpoint cfixpoint_fix cfixpoint_unique cfixpoint_rounds cfixpoint_rounds_fix"
     " cfixpoint_rounds_unique cfixpoint2 cfixpoint2_fix cfixpoint2_productive "},
    {{"CHP.Paper.Principles"},
     " pruned productive_const productive_all productive_data productive_data2 productive_eproj"
     " productive_compose productive_pair productive_product productive_when productive_nif"
     " productive_map productive_uncurry productive_ecurry productive_eswap productive_iter"
     " so_pruned so_self so_indep so_compose so_pair so_when so_nif so_map so_ecurry "},
    {{"CHP.Paper.Obligation"},
     " productive_within productive_like so_productive_within inclusion cfixpoint2_unique_at "},
    {{"CHP.Paper.Agreement"},
     " levels_of own_levels data_levels prod_levels sum_levels list_levels option_levels"
     " exp_levels extensional_by constructor_productive destructor_productive field_productive"
     " by_view reads_nothing reads_depth reads_later reads_after reads_ahead reads_along"
     " reads_behind reads_case productive_by_levels productive_at_levels productive_components "},
    {{"CHP.Paper.Presentation"}, " presentation_of presented presented_levels "},
});

// An import by name does not reach tactics.
bool is_tactic(std::string_view member) {
  return member == "inclusion" || member == "ctt_of_space" || member == "by_view";
}

const std::map<std::string_view, Operator>& symbols() {
  static const std::map<std::string_view, Operator> kSymbols = {
      {"cfun", {"-->", 55, Groups::Right}},  {"prodC", {"×", 40, Groups::Left}},
      {"ccompose", {"∘", 40, Groups::Left}}, {"sfcompose", {"∘²", 40, Groups::Left}},
      {"fpair", {"⊗", 50, Groups::Left}},    {"sfpair", {"⊗²", 50, Groups::Left}},
      {"fproduct", {"⊠", 50, Groups::Left}}, {"fcopair", {"⊕", 50, Groups::Left}}};
  return kSymbols;
}

// A constant does not tell its CTT, so each combinator must pass its own on to its operands.
Sentences from_context() {
  constexpr auto kArguments =
      std::to_array<std::pair<const char*, const char*>>({{"cnif", "{A C1 C2} & P f g _"},
                                                          {"cecurry", "{A C1 C2} & f _ _"},
                                                          {"ceswap", "{A C1 C2} & f _ _"},
                                                          {"fmap", "F {C1 C2} & f _"},
                                                          {"sfindep", "{X C1 C2} & f _ _"},
                                                          {"sfcompose", "{X C1 C2 C3} & G F _ _"},
                                                          {"sfpair", "{X C1 C2 C3} & F G _ _"},
                                                          {"sfmap", "{X} N {C1 C2} & F _ _"},
                                                          {"sfecurry", "{X A C1 C2} & F _ _"}});
  Sentences all;
  all.reserve(kArguments.size());
  for (const auto& each : kArguments) {
    all.push_back(command("Local Arguments", {kCombinators[each.first], token(each.second)}));
  }
  return all;
}

// Whether a name that is generated for one of the user's, as `f_fix` is for `f`, could be `wanted`.
bool may_generate(const core::Module& module, std::string_view wanted) {
  const auto is_stem = [&](const std::string& own) {
    if (!wanted.starts_with(own)) return false;
    const std::string_view suffix = wanted.substr(own.size());
    return suffix.starts_with('_') || suffix == "C" || suffix == "S" || suffix == "F";
  };
  const auto in_constructor = [&](const core::Constructor& each) {
    return is_stem(each.name) || std::ranges::any_of(each.fields, is_stem, &core::Binding::name);
  };
  const auto in_type = [&](const core::Codata& each) {
    return is_stem(each.name) || std::ranges::any_of(each.constructors, in_constructor);
  };
  return std::ranges::any_of(module.definitions, is_stem, &core::Definition::name) ||
         std::ranges::any_of(module.types, in_type) ||
         std::ranges::any_of(module.imports,
                             [&](auto* each) { return may_generate(*each, wanted); });
}

bool mentions_symbol(const std::string& text) {
  constexpr auto kTaken = std::to_array({"-->", "<[", "]>", "×", "∘", "⊗", "⊠", "⊕", "⊞"});
  return std::ranges::any_of(kTaken,
                             [&](auto used) { return text.find(used) != std::string::npos; });
}

// Calls `visit` on each name and each piece of unparsed text in the module's declarations.
void for_each_text(const core::Module& module,
                   const std::function<void(const std::string&)>& visit) {
  std::function<void(const core::TermPtr&)> in_term = [&](const core::TermPtr& term) {
    if (!term) return;
    visit(term->variable.name);
    if (term->global) visit(term->global->name);
    if (term->verbatim) visit(term->verbatim->value);
    core::for_each_part(*term, in_term);
    core::for_each_pattern(*term, in_term);
  };
  const auto in_bindings = [&](const std::vector<core::Binding>& bindings) {
    for (const core::Binding& binding : bindings) {
      visit(binding.name());
      in_term(binding.shown());
    }
  };
  for (const core::Codata& type : module.types) {
    visit(type.name);
    in_bindings(type.params);
    in_bindings(type.indices);
    for (const core::Constructor& constructor : type.constructors) {
      visit(constructor.name);
      in_bindings(constructor.fields);
    }
  }
  for (const core::Definition& definition : module.definitions) {
    visit(definition.name);
    in_bindings(definition.params);
    in_bindings(definition.args);
    in_term(definition.body);
    in_term(definition.written_body);
    for (const core::TermPtr& term : core::terms_outside_body(definition)) in_term(term);
    if (definition.proof) visit(definition.proof->value);
  }
  for (const core::TermPtr& check : module.checks) in_term(check);
  for (const std::optional<Located>& text : {module.preamble, module.postamble}) {
    if (text) visit(text->value);
  }
}

// Another library may give a symbol another level, and then Rocq refuses to import both.
bool may_have_notations(const core::Module& module) {
  const auto is_foreign = [](const Located& library) {
    return !library.value.starts_with("Coq.") && !library.value.starts_with("Stdlib.");
  };
  const std::string preamble = module.preamble ? module.preamble->value : "";
  return std::ranges::any_of(module.libraries, is_foreign) || mentions_symbol(preamble) ||
         preamble.find("Require") != std::string::npos ||
         preamble.find("Load") != std::string::npos ||
         std::ranges::any_of(module.imports,
                             [](auto* other) { return may_have_notations(*other); });
}

}  // namespace

Vocabulary::Vocabulary(const core::Module& module)
    : module_(module), has_symbols_(!may_have_notations(module)) {
  for_each_text(module, [&](const std::string& text) {
    has_symbols_ = has_symbols_ && !mentions_symbol(text);
  });
}

const Vocabulary::Names& Vocabulary::names_in(const core::Module& module) {
  if (const auto found = names_.find(&module); found != names_.end()) return found->second;
  Names names;
  for (const core::Module* imported : module.imports) {
    const Names& inherited = names_in(*imported);
    names.insert(inherited.begin(), inherited.end());
  }
  const auto in_name = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_' || letter == '\'' || letter >= 0x80;
  };
  for_each_text(module, [&](const std::string& text) {
    for (auto start = std::ranges::find_if(text, in_name); start != text.end();) {
      const auto end = std::find_if_not(start, text.end(), in_name);
      names.emplace(start, end);
      start = std::find_if(end, text.end(), in_name);
    }
  });
  return names_[&module] = std::move(names);
}

Term Vocabulary::operator[](std::string_view member) {
  const std::string word = " " + std::string(member) + " ";
  const auto* const home = std::ranges::find_if(
      kFiles, [&](const File& each) { return each.members.find(word) != std::string_view::npos; });
  if (home == kFiles.end()) throw std::logic_error("no file has" + word);
  if (is_tactic(member) || names_in(module_).contains(member) || may_generate(module_, member))
    return home->file[member];
  short_[home->file.path].emplace(member);
  return name(std::string(member));
}

Term Vocabulary::binary(std::string_view member, const Term& left, const Term& right) {
  const auto symbol = symbols().find(member);
  if (!has_symbols_ || symbol == symbols().end()) return (*this)[member](left, right);
  used_symbols_ = true;
  return infix(symbol->second, left, right);
}

Term Vocabulary::uniform_z(long long gain) {
  if (has_symbols_) {
    used_symbols_ = true;
    const std::string digits = std::to_string(gain);
    return (*this)["uniform_Z"](token(gain < 0 ? "(" + digits + ")" : digits));
  }
  const Term size = name("BinInt.Z.of_nat")(number(gain < 0 ? -gain : gain));
  return (*this)["uniform_Z"](gain < 0 ? name("BinInt.Z.opp")(size) : size);
}

Sentences Vocabulary::imports() const {
  Sentences all;
  for (const auto& [path, members] : short_) {
    Terms names;
    for (const std::string& member : members) names.push_back(name(member));
    all.push_back(command("Import", {LibraryFile{path}[""], bracketed("(", ",", ")", names)}));
  }
  all = sentences(all, from_context());
  if (used_symbols_) {
    all.push_back(command("Import (notations)", {name("BinInt"), kCtt[""], kCombinators[""]}));
    all.push_back(command("Local Open Scope coco_scope"));
  }
  return all;
}

std::string Vocabulary::spelled(const core::Module& owner, const std::string& wanted) {
  const Names& taken = names_in(owner);
  std::string chosen = wanted;
  while (taken.contains(chosen)) chosen += '_';
  return chosen;
}

Term Vocabulary::generated(const core::Module& owner, const std::string& wanted) {
  const std::string own = spelled(owner, wanted);
  return name(names_in(module_).contains(own) ? owner.name + "." + own : own);
}

std::string Vocabulary::fresh(const std::string& stem) {
  std::string chosen = stem;
  for (int i = 1; names_in(module_).contains(chosen) || !fresh_.insert(chosen).second; ++i) {
    chosen = stem + std::to_string(i);
  }
  return chosen;
}

}  // namespace cocogen::rocq::paper
