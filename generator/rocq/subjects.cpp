#include "rocq/subjects.hpp"

#include "gallina/library.hpp"
#include "gallina/printer.hpp"
#include "rocq/types/emit_types.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using combinators::Local;
using combinators::Position;
using productivity::Location;

constexpr LibraryFile kLayer{"CHP.Certificate.Layer"};
constexpr LibraryFile kIndexed{"CHP.Type.Indexed"};

struct Pending {
  const Position* position;
  Location location;
};

class Splitter {
 public:
  Splitter(const Statements& statements, const productivity::Derivation& derivation,
           const SideConditions& side, const productivity::Step& step)
      : names_(statements.names()),
        derivation_(derivation),
        side_(side),
        step_(step),
        span_(step.node->span) {}

  // One after another, so that the script is linear. A case that an earlier position has decided
  // skips the rest, or there would be a goal for every combination of constructors.
  [[nodiscard]] Tactic split_all(const std::vector<Pending>& positions) const {
    Tactics tactics;
    for (const Pending& each : positions) {
      if (!each.position->inspected) continue;
      const Tactic own = split(*each.position, each.location);
      const char* const test = each.position->fields.size() > 1 ? "if_undecided" : "if_mentioned";
      tactics.push_back(tactics.empty() ? grouped(own)
                                        : run(chp::kCases[test], names_.left(*each.position->local),
                                              by_tactic(own)));
    }
    return then(tactics);
  }

 private:
  [[nodiscard]] Tactic split(const Position& position, const Location& location) const {
    Tactics after;
    for (const std::vector<Position>& fields : position.fields) {
      std::vector<Pending> inner;
      for (std::size_t i = 0; i < fields.size(); ++i) {
        if (!fields[i].local) continue;
        inner.push_back({&fields[i], field_location(location, i, fields[i].local->shape)});
      }
      after.push_back(
          then({location.shape.is(Shape::Kind::Functor) ? related_fields(inner) : Tactic(),
                run(chp::kCases["reduce"]), split_all(inner)}));
    }
    if (position.fields.empty()) after = {Tactic()};

    const Local& local = *position.local;
    Proof related{names_.related(local)};
    if (const std::optional<Proof> read = side_.is_read(location, derivation_, span_)) {
      related = by_lemma(chp::kRule["looked"], {related, *read});
    }
    if (local.shape.is(Shape::Kind::Leaf)) {
      const productivity::Depth depth = provided_depth(location, derivation_.inputs);
      related = by_lemma(chp::kRule["opened"](layered(local.shape)),
                         {related, side_.at_most(1, depth, span_)});
    }
    const Term copy = names_.unused("H's" + std::to_string(local.number));
    const Proof rest = Proof::by(by_cases(position, copy, std::move(after)));
    return by_lemma(chp::kRule["have"], {related, rest.assuming({copy})}).tactic();
  }

  // States what is known of each field of a layer.
  [[nodiscard]] Tactic related_fields(const std::vector<Pending>& fields) const {
    return then(each_of(fields, [&](const Pending& field) {
      const Local& local = *field.position->local;
      const Term level = side_.write(provided_depth(field.location, derivation_.inputs));
      return run(kLayer["field"], token("ipattern:(" + to_string(names_.related(local)) + ")"),
                 untyped(relation(local.shape, level)(names_.left(local), names_.right(local))));
    }));
  }

  using Name = Term (LocalNames::*)(const Local&) const;
  static constexpr Name kLeft = &LocalNames::left;
  static constexpr Name kRight = &LocalNames::right;
  static constexpr Name kRelated = &LocalNames::related;

  // `data` stands for a field that does not vary.
  [[nodiscard]] Terms names(const std::vector<Position>& fields, std::initializer_list<Name> which,
                            const Term& data = {}) const {
    Terms all;
    for (const Position& field : fields) {
      if (!field.local && !data.empty()) all.push_back(data);
      for (const Name each : which) {
        if (field.local) all.push_back((names_.*each)(*field.local));
      }
    }
    return all;
  }

  [[nodiscard]] Tactic destruct(const Term& value, const Position& position,
                                std::initializer_list<Name> which) const {
    return run(name("destruct"), value, token("as"),
               cases_pattern(each_of(position.fields, [&](const auto& fields) {
                 return names(fields, which, token("?"));
               })));
  }

  [[nodiscard]] Tactic into_layers(const Local& local, const Term& related) const {
    const core::Codata& type = *local.shape.codata;
    const Term left = names_.left(local);
    const Term right = names_.right(local);
    if (type.indices.empty()) return split_tactic(type, related, left, right);
    const Term goal = on_component(
        step_.path, relation(at(step_.node->shape, step_.path), side_.write(step_.depth)));
    const Terms given = {name(type.name + "_view_split")(related), number(std::ssize(type.indices)),
                         untyped(goal)};
    if (!type.existing) return run(kIndexed["on_views"], given);
    const Term heads = name(type.name + "'heads");
    return run(kIndexed["on_values"], given, name(type.name + "'rebuilt"), heads(left),
               heads(right));
  }

  // `related` is the hypothesis about the position. `after` has a tactic for each constructor.
  [[nodiscard]] Tactic by_cases(const Position& position, const Term& related,
                                Tactics after) const {
    const Local& local = *position.local;
    const Tactic each_side = then({destruct(names_.left(local), position, {kLeft}),
                                   destruct(names_.right(local), position, {kRight})});
    const auto with_fields = [&](const char* lemma, std::size_t constructor) {
      const Terms hypotheses = names(position.fields[constructor], {kRelated});
      return by_lemma(chp::kRule[lemma](related),
                      {Proof::by(after[constructor]).assuming(hypotheses)})
          .tactic();
    };
    switch (local.shape.kind) {
      case Shape::Kind::Leaf:
        for (std::size_t i = 0; i < after.size(); ++i) {
          const std::vector<Position>& fields = position.fields[i];
          after[i] = then(
              {intros(terms(names(fields, {kLeft, kRight}, token("?")), names(fields, {kRelated}))),
               after[i]});
        }
        return then_each(into_layers(local, related), after);
      case Shape::Kind::Pair:
        return then({each_side, with_fields("of_pair", 0)});
      case Shape::Kind::List:
        return then_each(each_side,
                         {after[0], refine(chp::kRule["nil_cons"](related)),
                          refine(chp::kRule["cons_nil"](related)), with_fields("of_cons", 1)});
      case Shape::Kind::Functor:
        return then_each(then({each_side, run(kLayer["same_constructor"], related)}), after);
      case Shape::Kind::Sum:
      case Shape::Kind::Option:
        return then_each(destruct(related, position, {kLeft, kRight, kRelated}), after);
      default:
        return then({run(name("destruct"), related), after.front()});
    }
  }

  const LocalNames& names_;
  const productivity::Derivation& derivation_;
  const SideConditions& side_;
  const productivity::Step& step_;
  const Span& span_;
};

}  // namespace

Tactic split_subjects(const productivity::Step& step, const Statements& statements,
                      const productivity::Derivation& derivation, const SideConditions& side) {
  const auto& subjects = std::get<combinators::Cases>(step.node->is).subjects;
  if (subjects.empty()) return {};
  const LocalNames& names = statements.names();
  Tactics tactics;
  std::vector<Pending> pending;
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    const Local& local = *subjects[i].position.local;
    if (subjects[i].variable != subjects[i].position.local) {
      tactics.push_back(run(chp::kCases["share_as"], names.related(*subjects[i].variable)));
      tactics.push_back(intros({names.left(local), names.right(local), names.related(local)}));
    }
    pending.push_back({&subjects[i].position, step.locations[i]});
  }
  const Splitter splitter(statements, derivation, side, step);
  return then(
      list_of<Tactic>(tactics, run(chp::kCases["reduce"]), grouped(splitter.split_all(pending))));
}

}  // namespace cocogen::rocq
