#include "asking/corecursive_sentence.hpp"

#include <algorithm>

#include "asking/local_cofixes.hpp"
#include "asking/rejection.hpp"
#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "asking/user_text.hpp"
#include "source/sentences.hpp"
#include "spec/located.hpp"

namespace cocogen::asking {
namespace {

using source::Token;

constexpr DiagnosticKind kCofixForm{"cofix-form", Outcome::BadInput};

// The first of `wanted` from `at` on that is outside all brackets, matches and lets, or the last.
std::size_t find(const std::vector<Token>& tokens, std::size_t at,
                 std::initializer_list<std::string_view> wanted) {
  int depth = 0;
  int lets = 0;
  for (; at + 1 < tokens.size(); ++at) {
    const std::string_view text = tokens[at].text;
    if (depth == 0 && lets > 0 && text == ":=") {
      --lets;
    } else if (depth == 0 && std::ranges::count(wanted, text) > 0) {
      break;
    }
    lets += depth == 0 && text == "let" ? 1 : 0;
    depth += source::nesting(tokens[at]) + (text == "match" ? 1 : text == "end" ? -1 : 0);
    if (depth < 0) break;
  }
  return at;
}

// The names that the header binds without braces.
std::set<std::string_view> explicit_names(const std::vector<Token>& header) {
  std::set<std::string_view> names;
  std::vector<bool> binds{true};
  for (const Token& token : header) {
    if (source::nesting(token) > 0)
      binds.push_back(binds.size() == 1 && binds[0] && token.text == "(");
    if (source::nesting(token) < 0 && binds.size() > 1) binds.pop_back();
    if (token.text == ":") binds.back() = false;
    if (token.kind == Token::Kind::Word && binds.back()) names.insert(token.text);
  }
  return names;
}

// Rocq numbers a binder that has the name of a global.
std::string unnumbered(const std::string& name) {
  return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

// What follows the leading `fun`s, whose variables are added to `variables`.
TermPtr under_funs(TermPtr term, Variables& variables) {
  for (; as(Binding::Kind::Fun, term) != nullptr; term = TermPtr(as<Binding>(term)->body)) {
    variables.push_back(as<Binding>(term)->variable);
  }
  return term;
}

[[noreturn]] void refuse(const Span& place) {
  throw Rejected{{kCofixForm, place,
                  "a corecursion that `Program` or a tactic builds cannot be proved productive",
                  "write it as a plain `CoFixpoint`, with lemmas for the proofs in it"}};
}

// Members of one recursive group must have the same params, which a part and its whole do not.
void drop_params_if_entangled(std::vector<AskedDefinition>& all) {
  bool entangled = false;
  for (const AskedDefinition& asked : all) {
    for (const AskedDefinition* other = all.data(); other != &asked; ++other) {
      for_each_part(asked.equation.body, [&](const TermPtr& part) {
        entangled = entangled || as_global(part) == other->global;
      });
    }
  }
  for (AskedDefinition& asked : all) asked.params = entangled ? 0 : asked.params;
}

}  // namespace

CorecursiveSentence::CorecursiveSentence(const Located& sentence) : sentence_(sentence) {
  const std::vector<source::Sentence> all = source::sentences(sentence_.value);
  const std::vector<Token>& tokens = all.front().tokens;
  const auto text = [&](std::size_t begin, std::size_t end) {
    return spec::substring(sentence_, tokens[begin].begin,
                           tokens[std::max(end, begin + 1) - 1].end());
  };
  // Adds the function that is named there, and gives the position after its body.
  const auto add = [&](std::size_t name, std::initializer_list<std::string_view> ends,
                       std::vector<Function>& functions) -> std::optional<std::size_t> {
    const std::size_t assigns = find(tokens, name, {":="});
    if (assigns + 2 >= tokens.size() || tokens[assigns].text != ":=") return std::nullopt;
    const std::size_t end = find(tokens, assigns + 1, ends);
    functions.push_back(
        {text(name, name + 1), tokens[name].begin, tokens[assigns].end(), text(assigns + 1, end)});
    return end;
  };

  is_program_ = std::ranges::any_of(all.front().prefix(), [](const Token& token) {
    return token.text == "Program" || token.text == "program";
  });
  std::size_t keyword = all.front().command;
  if (all.front().word(1).ends_with("Fixpoint") && all.front().word(0) == "Let") ++keyword;
  if (tokens[keyword].text == "CoFixpoint") form_ = Form::CoFixpoint;
  if (tokens[keyword].text == "Fixpoint") form_ = Form::Fixpoint;
  for (std::size_t before = keyword; before == keyword || tokens[before].text == "with";) {
    const std::optional<std::size_t> end = form_ == Form::Definition
                                               ? add(before + 1, {}, members_)
                                               : add(before + 1, {"with", "where"}, members_);
    if (!end) refuse(text(before, before + 1).span);
    // A member may have a `where` of its own.
    has_notation_ = has_notation_ || tokens[*end].text == "where";
    before = tokens[*end].text == "where" ? find(tokens, *end, {"with"}) : *end;
  }
  for (std::size_t at = keyword + 1; at < tokens.size(); ++at) {
    if (tokens[at].text != "cofix" || tokens[at].begin < members_.front().body_begin) continue;
    std::optional<std::size_t> end = add(at + 1, {"with", "where"}, locals_);
    while (end && tokens[*end].text == "with" && tokens[at - 1].text != "let")
      end = add(*end + 1, {"with", "where"}, locals_);
  }
  if (form_ != Form::CoFixpoint && locals_.empty()) refuse(members_.front().name.span);
}

// A `cofix` inside the outermost corecursion stays one if the checker accepts it.
void CorecursiveSentence::run(Session& session) const {
  session.run(gallina::define("Axiom", {kAbsurd, {}, gallina::name("Logic.False")}));
  std::set<std::size_t> hidden;
  const auto attempt = [&] {
    std::vector<TextEdit> edits;
    edits.reserve(hidden.size());
    for (const std::size_t begin : hidden) edits.push_back({begin, begin, hiding_text()});
    return session.run(edited(sentence_, std::move(edits)));
  };
  if (form_ != Form::CoFixpoint) hidden.insert(locals_.front().body_begin);
  for (const Function& member : members_) {
    if (form_ == Form::CoFixpoint) hidden.insert(member.body_begin);
  }
  Reply reply = attempt();
  const std::size_t outermost = hidden.size();
  for (const Function& local : locals_) hidden.insert(local.body_begin);
  if (!reply.ok && hidden.size() > outermost) reply = attempt();
  // An error that shows the hiding is one that the user's own text has too.
  if (!reply.ok && reply.text.find(kAbsurd) != std::string::npos) reply = session.run(sentence_);
  if (!reply.ok) throw Rejected{rejection(reply, members_.front().name.span, session)};
  if (is_program_) refuse(members_.front().name.span);
}

std::vector<AskedDefinition> CorecursiveSentence::read(
    Translation& translation, const std::vector<spec::Definition>& hints) const {
  std::vector<const Global*> group;
  group.reserve(members_.size());
  for (const Function& member : members_)
    group.push_back(&translation.environment.named(member.name));
  std::vector<AskedDefinition> all;
  while (all.size() < members_.size()) all.push_back(read_member(translation, group, all.size()));

  for (std::size_t i = 0; i < members_.size(); ++i) {
    const std::string& name = members_[i].name.value;
    std::vector<NamedFunction> lifted;
    all[i].equation.body = lift_hidden_cofixes(translation, name, all[i].equation.body, lifted);
    all[i].keeps_text = all[i].keeps_text && lifted.empty();
    for (const NamedFunction& function : lifted) {
      all.push_back(local_definition(translation, function, members_[i]));
      group.push_back(function.constant);
    }
    const auto hinted = std::ranges::find(hints, name, [](auto& each) { return each.name.value; });
    if (hinted == hints.end()) continue;
    // A definition that does not call itself has hints only for the sake of its `cofix`.
    spec::Definition& entry =
        all[all[i].equation.recursive || lifted.empty() ? i : all.size() - lifted.size()].entry;
    spec::Definition with_hints = *hinted;
    with_hints.name = entry.name;
    with_hints.body = entry.body;
    entry = std::move(with_hints);
  }
  for (AskedDefinition& asked : all) asked.group = group;
  if (all.size() > members_.size()) drop_params_if_entangled(all);
  return all;
}

AskedDefinition CorecursiveSentence::read_member(Translation& translation,
                                                 const std::vector<const Global*>& group,
                                                 std::size_t position) const {
  const Global& global = *group[position];
  const Function& member = members_[position];
  AskedDefinition asked{&global, {}, {}};
  asked.entry.name = member.name;
  asked.entry.body = member.body;
  asked.group = group;

  Equation& equation = asked.equation;
  equation.body =
      under_funs(Substitution()(translation.environment.body_of(global)), equation.variables);
  const Variables outer = equation.variables;
  const auto* const block = as<Recursion>(equation.body);
  equation.recursive = block != nullptr && block->functions.size() == members_.size() &&
                       (form_ == Form::Fixpoint || hidden_in(block->functions.front().body));
  if (!equation.recursive && form_ != Form::Definition) refuse(member.name.span);
  if (equation.recursive) {
    Substitution selves;
    for (std::size_t i = 0; i < group.size(); ++i) {
      selves.add(block->functions[i].self, apply_to(make(group[i]), uses_of(outer)));
    }
    const Recursion::Function& own = block->functions[block->chosen];
    if (!block->corecursive) equation.decreasing = outer.size() + own.decreasing;
    const TermPtr body =
        under_funs(selves(bind_all(Binding::Kind::Fun, own.args, own.body)), equation.variables);
    equation.body = form_ == Form::Fixpoint ? body : hidden_in(body);
    if (!equation.body) throw Unreadable("the body of a cofix");
  }
  equation.result = translation.typer.applied(translation.environment.type_of(global),
                                              uses_of(equation.variables));
  const bool is_one_cofix = equation.recursive && form_ == Form::Definition;
  name_variables(position, is_one_cofix, asked, translation);
  if (!is_one_cofix) return asked;

  std::string call = member.name.value;
  for (const VariablePtr& each : outer) {
    if (each->passed == Variable::Passed::Explicitly) call += " " + each->name;
  }
  asked.entry.body = with_words_replaced(
      locals_.front().body,
      {{locals_.front().name.value, call == member.name.value ? call : "(" + call + ")"}});
  return asked;
}

void CorecursiveSentence::name_variables(std::size_t position, bool is_one_cofix,
                                         AskedDefinition& asked, Translation& translation) const {
  const Function& member = members_[position];
  const Located header = spec::substring(sentence_, member.begin,
                                         (is_one_cofix ? locals_.front() : member).body_begin);
  const std::set<std::string_view> in_parentheses = explicit_names(tokens_of(header));
  const std::set<std::string> words = words_of(header);
  const Variables& variables = asked.equation.variables;
  const Variables declared =
      translation.typer.open(translation.environment.type_of(*asked.global), variables.size())
          .variables;
  bool keeps_text = !has_notation_;
  std::set<std::string> used = words_of(member.body);
  used.insert(words.begin(), words.end());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    std::string& name = variables[i]->name;
    if (!words.contains(name) && words.contains(unnumbered(name)) &&
        std::ranges::count(variables, unnumbered(name), &Variable::name) == 0) {
      name = unnumbered(name);
    }
    const bool is_implicit = declared[i]->passed != Variable::Passed::Explicitly;
    // `Set Implicit Arguments` has made it implicit, which the text may rely on.
    const bool is_automatic = is_implicit && in_parentheses.contains(name);
    keeps_text = keeps_text && !is_automatic;
    variables[i]->passed =
        is_implicit && !is_automatic ? Variable::Passed::Implicitly : Variable::Passed::Explicitly;
  }
  name_apart(asked, translation.naming, std::move(used));
  asked.params = count_uniform(variables, asked.equation.body, asked.group);
  for (std::size_t i = 0; i < asked.params; ++i) {
    if (variables[i]->passed == Variable::Passed::Explicitly) asked.params = i;
  }
  asked.keeps_text = keeps_text;
}

AskedDefinition CorecursiveSentence::local_definition(Translation& translation,
                                                      const NamedFunction& function,
                                                      const Function& member) const {
  const auto found = std::ranges::find_if(locals_, [&](const Function& local) {
    return local.body_begin > member.body_begin &&
           unnumbered(local.name.value) == unnumbered(function.own_name);
  });
  const Function& written = found != locals_.end() ? *found : member;
  AskedDefinition asked{function.constant, {}, function.equation};
  const std::string& name = function.constant->path;
  const Span& place = written.name.span;
  asked.entry.name = {name, place, std::vector(name.size() + 1, place.begin)};
  asked.entry.body = written.body;
  asked.keeps_text = false;
  asked.params = count_params(translation.typer, asked.equation, {function.constant});
  const std::set<std::string> words = words_of(sentence_);
  for (const VariablePtr& variable : asked.equation.variables) {
    variable->passed = Variable::Passed::Explicitly;
    if (!words.contains(variable->name) && words.contains(unnumbered(variable->name)))
      variable->name = unnumbered(variable->name);
  }
  name_apart(asked, translation.naming, words);
  return asked;
}

}  // namespace cocogen::asking
